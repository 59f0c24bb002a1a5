package dev.lotwise.simulation.internal;

import dev.lotwise.model.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/**
 * The crews, each of which does one setup at a time. As an event, it sends free crews to waiting
 * lines, after everything else that happens at the same moment, so that it sees every tie.
 */
final class Crews extends Event {
  /** SSJ's default priority is 1, and higher ones come later. */
  private static final double LAST = 2;

  private record Request(LineProcess line, int period, double time) {}

  /** One crew, and the lines that have asked for it. */
  final class Crew {
    /** First come first; a line keeps its place from one period to the next. */
    private final List<Request> requests = new ArrayList<>();

    private @Nullable LineProcess holder;
    private @Nullable LineProcess offeredTo;

    /** Whether the line may have the crew now. If not, it joins the queue. */
    boolean isThereFor(LineProcess line, int period) {
      if (line.equals(offeredTo)) {
        return true;
      }
      if (requests.stream().noneMatch(request -> request.line().equals(line))) {
        int place = requests.size();
        while (place > 0 && winsTie(line, period, requests.get(place - 1))) {
          place--;
        }
        requests.add(place, new Request(line, period, sim.time()));
      }
      dispatchSoon();
      return false;
    }

    private boolean winsTie(LineProcess line, int period, Request earlier) {
      return earlier.period() == period
          && sim.time() - earlier.time() <= Layout.NOISE * sim.time()
          && line.number() < earlier.line().number();
    }

    /** Notes that a line's setup has begun; only one that takes time keeps the crew. */
    void begin(LineProcess line, double setupTime) {
      requests.removeIf(request -> request.line().equals(line));
      if (setupTime > 0 && holder == null) {
        holder = line;
      }
    }

    void release(LineProcess line) {
      if (line.equals(holder)) {
        holder = null;
        dispatchSoon();
      }
    }

    private void dispatch() {
      for (Request request : List.copyOf(requests)) {
        if (holder == null && request.line().isWaitingForCrew()) {
          offeredTo = request.line();
          request.line().meetCrew();
          offeredTo = null;
        }
      }
    }
  }

  private final Map<String, Crew> byName = new TreeMap<>();
  private boolean due;

  Crews(Simulator clock) {
    super(clock);
    setPriority(LAST);
  }

  @Nullable Crew of(Line line) {
    String name = line.setups().crew();
    return name == null ? null : byName.computeIfAbsent(name, unused -> new Crew());
  }

  void reset() {
    due = false;
    for (Crew crew : byName.values()) {
      crew.requests.clear();
      crew.holder = null;
    }
  }

  private void dispatchSoon() {
    if (!due) {
      due = true;
      schedule(0);
    }
  }

  @Override
  public void actions() {
    Event next = sim.getEventList().isEmpty() ? null : sim.getEventList().getFirst();
    if (next != null && next.time() - sim.time() <= Layout.NOISE * sim.time()) {
      schedule(next.time() - sim.time());
      return;
    }
    due = false;
    byName.values().forEach(Crew::dispatch);
  }
}
