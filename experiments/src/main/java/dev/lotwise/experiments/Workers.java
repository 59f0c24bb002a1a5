package dev.lotwise.experiments;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/** Threads whose results, and whose failures, come back in the order of their tasks. */
final class Workers implements AutoCloseable {
  /** Enough to keep threads busy behind a slow task, and few enough to bound memory. */
  private static final int TASKS_AHEAD_PER_THREAD = 8;

  private final ExecutorService pool;
  private final long tasksAhead;

  Workers(int threads) {
    tasksAhead = (long) TASKS_AHEAD_PER_THREAD * threads;
    pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "lotwise-worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Works on the tasks in parallel, and hands over the results on the calling thread. */
  <T, R> void inOrder(Iterator<T> tasks, Function<T, R> work, Consumer<R> results) {
    Deque<Future<R>> pending = new ArrayDeque<>();
    while (tasks.hasNext() || !pending.isEmpty()) {
      while (tasks.hasNext() && pending.size() < tasksAhead) {
        T task = tasks.next();
        pending.add(pool.submit(() -> work.apply(task)));
      }
      results.accept(await(pending.remove()));
    }
  }

  private static <R> R await(Future<R> result) {
    try {
      return result.get();
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The run was interrupted");
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (failure.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IllegalStateException(failure);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
