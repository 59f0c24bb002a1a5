package dev.lotwise.stochastic.internal.policy;

import dev.lotwise.model.State;
import java.util.ArrayList;
import java.util.List;

/**
 * What an item has, and has coming, at the start of a period.
 *
 * @param receipts with the unfinished lots, which a line with time to spare finishes at once
 * @param unfinishedCost what those lots have yet to pay
 */
record Pipeline(int period, double netStock, List<State.Receipt> receipts, double unfinishedCost) {
  static Pipeline of(Product product, State state) {
    int period = state.period();
    List<State.Receipt> receipts = new ArrayList<>();
    state.receipts().stream().filter(due -> due.item().equals(product.id())).forEach(receipts::add);
    double cost = 0;
    for (State.Job job : state.unfinished()) {
      if (job.item().equals(product.id())) {
        int arrival = period + Math.min(product.leadTime(), product.horizon());
        receipts.add(new State.Receipt(job.item(), arrival, job.quantity()));
        cost += job.started() ? 0 : product.routing().setupCost().at(period);
        cost += job.quantity() * product.routing().unitCost().at(period);
      }
    }
    return new Pipeline(period, state.netStockOf(product.id()), List.copyOf(receipts), cost);
  }

  double position() {
    return netStock + dueAfter(Integer.MIN_VALUE);
  }

  /** The part of the position that cannot yet serve a period's demand. */
  double dueAfter(int served) {
    double sum = 0;
    for (State.Receipt receipt : receipts) {
      sum += receipt.period() > served ? receipt.quantity() : 0;
    }
    return sum;
  }
}
