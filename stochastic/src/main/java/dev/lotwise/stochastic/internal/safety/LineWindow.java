package dev.lotwise.stochastic.internal.safety;

import dev.lotwise.model.Lot;
import dev.lotwise.model.PlanRequest;
import dev.lotwise.model.State;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One line's part of a request. A sequence lists, for each of its periods, products by number. */
final class LineWindow {
  final LineSample sample;
  final List<Product> products;
  final int first;
  final int firstFree;
  final int last;

  /** One period past the window, if there is one, so that its last lots have a next run. */
  final int end;

  final int openingSetup;
  final double[] netStock;
  final List<State.Job> unfinished;

  /** By product, the shortage that earlier periods were allowed and were not expected to use. */
  final double[] saved;

  /** They come first among the lots of every sequence. */
  final List<Lot> frozen;

  private final List<List<LineSample.Change>> changes = new ArrayList<>();
  private final double[] spans;

  LineWindow(LineSample sample, PlanRequest request, double[] saved) {
    this.saved = saved;
    this.sample = sample;
    products = sample.products;
    first = request.firstPeriod();
    firstFree = request.firstFreePeriod();
    last = request.lastPeriod();
    end = Math.min(sample.plant.periods(), last + 1);
    String line = sample.line.id();
    State state = request.state();
    State.Setup setup = state.setups().get(line);
    openingSetup = setup == null ? LineSample.NOTHING : setupAfter(sample.numberOf(setup.item()));
    netStock = products.stream().mapToDouble(made -> state.netStockOf(made.item.id())).toArray();
    unfinished = state.unfinished().stream().filter(job -> job.line().equals(line)).toList();
    frozen = request.frozen().stream().filter(lot -> lot.line().equals(line)).toList();
    IntStream.rangeClosed(first, end).forEach(period -> changes.add(sample.changes(period)));
    spans = IntStream.rangeClosed(first, end).mapToDouble(sample::span).toArray();
  }

  int periods() {
    return end - first + 1;
  }

  double span(int period) {
    return spans[period - first];
  }

  LineSample.Change change(int period, int from, int to) {
    return changes.get(period - first).get(sample.place(from, to));
  }

  /** What the line is set up for once it has turned to a product. */
  int setupAfter(int product) {
    return sample.line.setups().keepsState() ? product : LineSample.NOTHING;
  }

  /** What it is set up for once the unfinished lots are done. */
  int setupAfterUnfinished() {
    return unfinished.isEmpty()
        ? openingSetup
        : setupAfter(sample.numberOf(unfinished.get(unfinished.size() - 1).item()));
  }

  /** Each product's stock less backlog, plus its unfinished lots. */
  double[] positions() {
    double[] positions = netStock.clone();
    unfinished.forEach(job -> positions[sample.numberOf(job.item())] += job.quantity());
    return positions;
  }

  double frozenLevel(int lot) {
    return ((Lot.OrderUpTo) frozen.get(lot).size()).level();
  }

  int[] productsIn(List<Lot> lots, int period) {
    return lots.stream()
        .filter(lot -> lot.period() == period && lot.line().equals(sample.line.id()))
        .mapToInt(lot -> sample.numberOf(lot.item()))
        .toArray();
  }
}
