package dev.lotwise.model;

import java.util.List;
import java.util.Optional;

/**
 * A machine that makes one item at a time and is set up anew for every lot.
 *
 * @param capacity regular time per period; may be infinite
 */
public record Line(String id, Series capacity, Overtime overtime, List<Routing> makes) {
  public Line {
    makes = List.copyOf(makes);
  }

  public Optional<Routing> routing(String item) {
    return makes.stream().filter(routing -> routing.item().equals(item)).findFirst();
  }

  /** Regular time and all the overtime allowed. */
  public double maxTime(int period) {
    return capacity.at(period) + overtime.max().at(period);
  }
}
