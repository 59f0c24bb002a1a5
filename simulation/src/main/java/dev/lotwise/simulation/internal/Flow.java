package dev.lotwise.simulation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import umontreal.ssj.simevents.Event;

/**
 * The runs that take or feed stock as they go. Stock is a fluid, so between two events every run
 * has a constant speed. As an event, this is the next moment at which a speed may change.
 */
final class Flow extends Event {
  private static final Comparator<FlowingRun> COMPONENTS_FIRST =
      Comparator.comparingInt(FlowingRun::depth).thenComparingInt(FlowingRun::lineNumber);

  private final List<FlowingRun> runs = new ArrayList<>();
  private final Speeds speeds;

  /** The runs are booked up to this time. */
  private double bookedAt;

  /** From then until this event. The clock would round a very short time to none. */
  private double ahead = Double.POSITIVE_INFINITY;

  Flow(Floor floor) {
    super(floor.clock());
    speeds = new Speeds(floor);
  }

  void reset() {
    runs.clear();
    ahead = Double.POSITIVE_INFINITY;
  }

  void join(FlowingRun run) {
    catchUp();
    runs.add(run);
    runs.sort(COMPONENTS_FIRST);
    reconsider();
  }

  /** Brings stock up to date. */
  void catchUp() {
    advance(Math.min(ahead, sim.time() - bookedAt));
  }

  /** Has the speeds set anew, after a change to stock that was up to date. */
  void reconsider() {
    if (ahead < Double.POSITIVE_INFINITY) {
      cancel();
    }
    actIn(0);
  }

  private void actIn(double time) {
    ahead = time;
    if (time < Double.POSITIVE_INFINITY) {
      schedule(time);
    }
  }

  private void advance(double time) {
    if (time > 0) {
      for (FlowingRun run : runs) {
        run.advance(time);
      }
      ahead -= time;
    }
    bookedAt = sim.time();
  }

  @Override
  public void actions() {
    advance(ahead);
    ahead = Double.POSITIVE_INFINITY;
    for (int place = 0; place < runs.size(); place++) {
      FlowingRun run = runs.get(place);
      boolean leapt = run.leap();
      if (leapt || run.isOver()) {
        actIn(0);
        if (run.isOver()) {
          runs.remove(place).end();
        }
        return;
      }
    }
    speeds.set(runs);
    actIn(speeds.duration(runs));
  }

  /** Ends the runs that are still waiting when nothing more can happen in the period. */
  void close() {
    catchUp();
    while (!runs.isEmpty()) {
      runs.remove(0).abandon();
    }
  }
}
