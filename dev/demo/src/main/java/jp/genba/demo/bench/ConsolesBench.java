package jp.genba.demo.bench;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.text.Json;

/** Many open overviews, each asking at its real pace, while devices send. */
record ConsolesBench(Path folder, int records, int consoles, Duration length) {
  private static final Duration PACE = Duration.ofSeconds(4);

  /** Each part of the overview, and how many turns pass between its requests. */
  private static final Map<String, Integer> PARTS =
      Map.of("/overview/state", 1, "/overview/devices", 1, "/overview/field", 4);

  private static final int RECORDS_A_SECOND = 200;

  JsonObject run() {
    Workload workload = new Workload();
    try (ServerProcess server =
        new ServerProcess(folder, Hokkaido.bureau("ishikari"), workload.start())) {
      SimulatedDevices crowd =
          new SimulatedDevices(server, workload, Hokkaido.municipalities(), 500);
      crowd.fill(records);
      server.awaitReview();
      List<Browser> browsers = offices().map(server::console).toList();
      List<Double> polls = Collections.synchronizedList(new ArrayList<>());
      long start = System.nanoTime();
      CompletableFuture<?> watching =
          CompletableFuture.runAsync(
              () ->
                  Measures.together(
                      consoles,
                      IntStream.range(0, consoles).boxed().toList(),
                      each ->
                          watch(
                              browsers.get(each),
                              PACE.multipliedBy(each).dividedBy(consoles),
                              start,
                              polls)));
      List<Double> pushes = new ArrayList<>();
      do {
        List<SimulatedDevices.Parcel> parcels = crowd.prepare(RECORDS_A_SECOND);
        pushes.add(Measures.millis(() -> crowd.send(parcels)));
        Measures.pause(Duration.ofSeconds(1));
      } while (!watching.isDone());
      watching.join();
      Measures.check("stored", server.stored(), records + (long) pushes.size() * RECORDS_A_SECOND);
      return Json.of(
          "records",
          records,
          "consoles",
          consoles,
          "polls",
          polls.size(),
          "poll",
          Measures.spread(polls),
          "push",
          Measures.spread(pushes));
    }
  }

  /** Every bureau and every municipality has one, and then the bureaus have more. */
  private Stream<Office> offices() {
    List<Office> all = new ArrayList<>(Hokkaido.bureaus());
    all.addAll(Hokkaido.municipalities());
    return IntStream.range(0, consoles).mapToObj(each -> all.get(each % all.size()));
  }

  private void watch(Browser browser, Duration delay, long start, List<Double> polls) {
    Measures.pause(delay);
    for (int turn = 0; turn == 0 || Measures.since(start) < length.toMillis(); turn++) {
      long began = System.nanoTime();
      for (Map.Entry<String, Integer> part : PARTS.entrySet()) {
        if (turn % part.getValue() == 0) {
          polls.add(browser.time(part.getKey(), ""));
        }
      }
      if (Measures.since(start) < length.toMillis()) {
        Measures.pause(PACE.minusNanos(System.nanoTime() - began));
      }
    }
  }
}
