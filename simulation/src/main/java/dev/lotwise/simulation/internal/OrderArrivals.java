package dev.lotwise.simulation.internal;

import java.util.Arrays;
import umontreal.ssj.simevents.Event;

/** An item's demand as equal orders within the period. As an event, it is the next order. */
final class OrderArrivals extends Event {
  private final Floor floor;
  private final Flow flow;
  private final int item;
  private final double[] times;
  private int period;
  private int next;

  OrderArrivals(Floor floor, Flow flow, int item, int perPeriod) {
    super(floor.clock());
    this.floor = floor;
    this.flow = flow;
    this.item = item;
    times = new double[perPeriod];
  }

  void open(int newPeriod) {
    period = newPeriod;
    next = 0;
    if (demand() > 0) {
      double span = floor.layout().longestCapacity(period);
      Arrays.setAll(times, order -> span * floor.draws().orderMoment(item, period, order));
      Arrays.sort(times);
      schedule(times[0]);
    }
  }

  private double demand() {
    return floor.draws().demand(floor.layout().cell(item, period));
  }

  @Override
  public void actions() {
    flow.catchUp();
    floor.warehouse().serveOrder(item, period, demand() / times.length, floor.held().of(item));
    if (floor.layout().bill().isComponent(item)) {
      flow.reconsider();
    }
    if (++next < times.length) {
      schedule(Math.max(0, times[next] - sim.time()));
    }
  }
}
