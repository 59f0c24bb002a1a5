package dev.lotwise.lotsizing.internal.formulation;

import dev.lotwise.lotsizing.internal.mip.Expr;
import java.util.List;

/** The changeovers of a carry-over line within one period, from a known state to another. */
interface Tour {
  /** By item, how often the line changes over to it. */
  List<Expr> visits();

  /** The items that it changes over to, in order, from the first state to the last. */
  List<Integer> order(int first, int last, double[] values);
}
