package dev.lotwise.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A machine that makes one item at a time.
 *
 * @param capacity regular time per period; may be infinite
 */
public record Line(
    String id,
    Series capacity,
    Overtime overtime,
    List<Routing> makes,
    Setups setups,
    Operation operation) {
  public Line {
    makes = List.copyOf(makes);
  }

  /** A line that is set up anew for every lot. */
  public Line(String id, Series capacity, Overtime overtime, List<Routing> makes) {
    this(id, capacity, overtime, makes, Setups.PER_PERIOD, Operation.PLAIN);
  }

  public Line withMakes(List<Routing> others) {
    return new Line(id, capacity, overtime, others, setups, operation);
  }

  public Line withSetups(Setups others) {
    return new Line(id, capacity, overtime, makes, others, operation);
  }

  public Line withOperation(Operation other) {
    return new Line(id, capacity, overtime, makes, setups, other);
  }

  public Optional<Routing> routing(String item) {
    return makes.stream().filter(routing -> routing.item().equals(item)).findFirst();
  }

  /** Whether a lot needs a setup when the line is set up for an item, or for nothing. */
  public boolean needsSetup(@Nullable String from, String to) {
    return !setups.keepsState() || !to.equals(from);
  }

  /** The setup before a lot, when the line is set up for an item, or for nothing. */
  public Setups.Changeover changeover(@Nullable String from, Routing to) {
    if (!needsSetup(from, to.item())) {
      return Setups.Changeover.NONE;
    }
    Setups.Changeover given =
        from == null ? null : setups.changeovers().get(new Setups.Pair(from, to.item()));
    return given != null ? given : new Setups.Changeover(to.setupCost(), to.setupTime());
  }

  /** Regular time and all the overtime allowed. */
  public double maxTime(int period) {
    return capacity.at(period) + overtime.max().at(period);
  }
}
