package dev.lotwise.lotsizing.internal.decomposition;

import java.util.BitSet;

/** The setups of an item that a search has decided. */
final class Fixings {
  final BitSet open = new BitSet();
  final BitSet closed = new BitSet();

  void fix(int source, boolean isOpen) {
    open.set(source, isOpen);
    closed.set(source, !isOpen);
  }

  void free(int source) {
    open.clear(source);
    closed.clear(source);
  }

  boolean allow(Column column) {
    return !open.intersects(column.closed) && !closed.intersects(column.open);
  }
}
