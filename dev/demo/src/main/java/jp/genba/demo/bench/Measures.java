package jp.genba.demo.bench;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import jp.genba.text.Json;
import jp.genba.text.Refusal;

/** Timing, and the check that no figure is reported for work that came out wrong. */
final class Measures {
  private Measures() {}

  static double millis(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return since(start);
  }

  /** Milliseconds since a reading of {@link System#nanoTime}. */
  static double since(long start) {
    return Math.round((System.nanoTime() - start) / 1e5) / 10.0;
  }

  static List<Double> repeat(int times, DoubleSupplier measure) {
    return DoubleStream.generate(measure).limit(times).boxed().toList();
  }

  static double percentile(List<Double> samples, int percent) {
    int rank = (int) Math.ceil(samples.size() * percent / 100.0);
    return samples.stream().sorted().toList().get(Math.max(1, rank) - 1);
  }

  static JsonObject spread(List<Double> samples) {
    return Json.of("medianMs", percentile(samples, 50), "worstMs", percentile(samples, 100));
  }

  /** Records a second in the first, the median and the best of these runs. */
  static JsonObject rates(int records, List<Double> millis) {
    return Json.of(
        "firstPerSecond", Math.round(records * 1_000 / millis.get(0)),
        "medianPerSecond", Math.round(records * 1_000 / percentile(millis, 50)),
        "perSecond", Math.round(records * 1_000 / Collections.min(millis)));
  }

  static void check(String what, Object found, Object expected) {
    if (!found.toString().equals(expected.toString())) {
      throw new Refusal("bench.wrong", what, found.toString(), expected.toString());
    }
  }

  /** Does the work on each item, with the given number running at once. */
  static <T> void together(int threads, List<T> items, Consumer<T> work) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      items.stream()
          .map(item -> CompletableFuture.runAsync(() -> work.accept(item), pool))
          .toList()
          .forEach(CompletableFuture::join);
    } catch (CompletionException e) {
      throw e.getCause() instanceof Refusal refusal ? refusal : e;
    } finally {
      pool.shutdownNow();
    }
  }

  static void pause(Duration time) {
    try {
      TimeUnit.NANOSECONDS.sleep(time.toNanos());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
