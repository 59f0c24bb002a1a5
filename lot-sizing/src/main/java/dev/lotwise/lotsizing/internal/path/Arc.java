package dev.lotwise.lotsizing.internal.path;

import dev.lotwise.lotsizing.internal.curve.Curve;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A replenishment cycle, or several at one level, with its cost as a convex function of that level.
 */
final class Arc {
  private static final int MAX_EVALUATIONS = 300;

  private final List<Part> parts;
  private final double fixedCost;
  private final double unitCost;
  private final double least;
  private final double top;

  /** The level of least cost, and that cost. */
  final double level;

  final double cost;

  /** The first so many of a start's curves, each with the supply that there is at level 0. */
  @SuppressWarnings("ArrayRecordComponent")
  record Part(Curve[] curves, double[] bases, int count) {}

  /**
   * Finds the best level from {@code least} to {@code top}.
   *
   * @param guess a level near it
   * @param step about how far off the guess may be
   */
  Arc(
      List<Part> parts,
      double fixedCost,
      double unitCost,
      double least,
      double top,
      double guess,
      double step) {
    this.parts = parts;
    this.fixedCost = fixedCost;
    this.unitCost = unitCost;
    this.least = least;
    this.top = Math.max(least, top);
    level =
        snapped(
            minimiser(
                Math.max(least, Math.min(this.top, guess)), Math.max(step, 1e-9 * top + 1e-12)));
    cost = costAt(level);
  }

  /** This cycle and the next at one level. */
  Arc joinedWith(Arc next) {
    List<Part> both = Stream.concat(parts.stream(), next.parts.stream()).toList();
    return new Arc(
        both,
        fixedCost + next.fixedCost,
        unitCost + next.unitCost,
        Math.max(least, next.least),
        Math.max(top, next.top),
        next.level,
        level - next.level);
  }

  private double minimiser(double guess, double firstStep) {
    double near = guess;
    double nearSlope = slopeAt(near);
    double way = nearSlope < 0 ? 1 : -1;
    for (double step = firstStep; ; step *= 2) {
      double far = Math.max(least, Math.min(top, near + way * step));
      if (far == near) {
        return near;
      }
      double farSlope = slopeAt(far);
      if (farSlope < 0 != nearSlope < 0) {
        double accuracy = 1e-7 * firstStep + 1e-13 * top;
        return new BrentSolver(accuracy)
            .solve(MAX_EVALUATIONS, this::slopeAt, Math.min(near, far), Math.max(near, far));
      }
      near = far;
    }
  }

  /** A root search only comes near a kink, where the best level of a discrete demand lies. */
  private double snapped(double found) {
    for (Part part : parts) {
      for (int k = 0; k < part.count; k++) {
        double kink = part.curves[k].kinkNear(part.bases[k] + found) - part.bases[k];
        double distance = Math.abs(kink - found);
        if (distance > 1e-14 * top
            && distance < 1e-6 * top
            && kink >= least
            && costAt(kink) <= costAt(found) + 1e-9) {
          return kink;
        }
      }
    }
    return found;
  }

  private double costAt(double at) {
    double sum = fixedCost + unitCost * at;
    for (Part part : parts) {
      for (int k = 0; k < part.count; k++) {
        sum += part.curves[k].at(part.bases[k] + at);
      }
    }
    return sum;
  }

  private double slopeAt(double at) {
    double sum = unitCost;
    for (Part part : parts) {
      for (int k = 0; k < part.count; k++) {
        sum += part.curves[k].slope(part.bases[k] + at);
      }
    }
    return sum;
  }
}
