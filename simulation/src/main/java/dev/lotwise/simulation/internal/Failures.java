package dev.lotwise.simulation.internal;

import dev.lotwise.simulation.TraceEvent.Kind;

/**
 * A line's breakdowns. The exponential law has no memory, so each period draws afresh, and
 * strategies meet the same failures whatever they ran before.
 */
final class Failures {
  private final Floor floor;
  private final int line;
  private final boolean happen;
  private int period;
  private int count;

  /** In running time. */
  private double untilNext = Double.POSITIVE_INFINITY;

  private double noise;
  private double repairLeft;

  Failures(Floor floor, int line) {
    this.floor = floor;
    this.line = line;
    happen = floor.layout().line(line).operation().breakdowns() != null;
  }

  void reset() {
    repairLeft = 0;
  }

  void open(int next) {
    if (happen) {
      period = next;
      count = 0;
      drawNext();
    }
  }

  private void drawNext() {
    untilNext = floor.draws().timeToFailure(line, period, count);
    noise = Double.isFinite(untilNext) ? Layout.NOISE * untilNext : 0;
  }

  /** How many of so many units a run makes before the next failure. */
  double unitsBeforeNext(double units, double unitTime) {
    return units * unitTime > untilNext ? Math.min(units, untilNext / unitTime) : units;
  }

  void wear(double runningTime) {
    untilNext -= runningTime;
  }

  /** Breaks the line down, if it has run long enough. */
  void strikeIfDue() {
    if (untilNext <= noise) {
      repairLeft = floor.draws().repairTime(line, period, count++);
      floor.tracer().line(Kind.BREAKDOWN, floor.layout().line(line), repairLeft);
      drawNext();
    }
  }

  double repairLeft() {
    return repairLeft;
  }

  void repair(double time) {
    repairLeft -= time;
  }
}
