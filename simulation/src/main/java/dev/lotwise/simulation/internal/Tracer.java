package dev.lotwise.simulation.internal;

import dev.lotwise.model.Line;
import dev.lotwise.simulation.TraceEvent;
import dev.lotwise.simulation.TraceEvent.Kind;
import dev.lotwise.simulation.internal.Layout.Route;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.simevents.Simulator;

/** Reports events to a listener, and costs next to nothing without one. */
final class Tracer {
  private final Layout layout;
  private final Simulator clock;
  private final @Nullable Consumer<TraceEvent> listener;
  private int period;

  Tracer(Layout layout, Simulator clock, @Nullable Consumer<TraceEvent> listener) {
    this.layout = layout;
    this.clock = clock;
    this.listener = listener;
  }

  boolean isOn() {
    return listener != null;
  }

  void enter(int next) {
    period = next;
  }

  void plan() {
    if (listener != null) {
      listener.accept(new TraceEvent(period, 0, Kind.PLAN, null, null, 0, null));
    }
  }

  void stock(Kind kind, int item, double quantity, double netStock) {
    if (listener != null) {
      String id = layout.item(item).id();
      listener.accept(new TraceEvent(period, clock.time(), kind, null, id, quantity, netStock));
    }
  }

  void lot(Kind kind, Route route, double quantity, double netStock) {
    if (listener != null) {
      String line = layout.line(route.line()).id();
      String item = route.routing().item();
      listener.accept(new TraceEvent(period, clock.time(), kind, line, item, quantity, netStock));
    }
  }

  void use(Route route, int component, double quantity, double netStock) {
    if (listener != null) {
      String line = layout.line(route.line()).id();
      String item = layout.item(component).id();
      listener.accept(
          new TraceEvent(period, clock.time(), Kind.USE, line, item, quantity, netStock));
    }
  }

  void line(Kind kind, Line line, double time) {
    if (listener != null) {
      listener.accept(new TraceEvent(period, clock.time(), kind, line.id(), null, time, null));
    }
  }
}
