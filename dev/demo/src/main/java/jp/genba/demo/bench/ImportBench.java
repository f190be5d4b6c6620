package jp.genba.demo.bench;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import jp.genba.demo.local.ScratchFolder;
import jp.genba.text.Json;
import jp.genba.text.Refusal;

/**
 * Imports a ledger into a new server, by the command and in 256 MB: its new rows, then the same
 * rows in another file, then every row corrected. It uses only commands that every release has, so
 * {@code -Dgenba.launcher} may name another release's launcher.
 */
record ImportBench(Path folder, int houses) {
  private static final int HEAP_MEGABYTES = 256;

  JsonObject run(int runs) {
    return Json.of("rows", houses, "numbered", run(true, runs), "unnumbered", run(false, runs));
  }

  private JsonObject run(boolean numbered, int runs) {
    Map<String, List<Double>> times = new LinkedHashMap<>();
    for (int i = 0; i < runs; i++) {
      once(
          new SeededLedger(houses, numbered),
          (name, millis) -> times.computeIfAbsent(name, first -> new ArrayList<>()).add(millis));
    }
    JsonObject figures = new JsonObject();
    times.forEach(
        (name, all) ->
            figures.add(
                name,
                Json.of(
                    "firstMs",
                    all.get(0),
                    "medianMs",
                    Measures.percentile(all, 50),
                    "bestMs",
                    Collections.min(all))));
    return figures;
  }

  private void once(SeededLedger ledger, BiConsumer<String, Double> timed) {
    try (ScratchFolder scratch = ScratchFolder.in(folder)) {
      Path data = scratch.path().resolve("server");
      Path file = scratch.path().resolve("ledger.csv");
      server(data, "init", "--bureau", "ishikari");
      SeededLedger.Totals totals = ledger.write(file, 0);
      timed.accept("new", timedImport(data, file, houses + " new, 0 edited, 0 unchanged"));
      // The very same bytes would be known by their digest, and no row would be read.
      Files.writeString(file, "\n", StandardOpenOption.APPEND);
      timed.accept(
          "unchanged", timedImport(data, file, "0 new, 0 edited, " + houses + " unchanged"));
      check(data, totals);
      totals = ledger.write(file, 1);
      timed.accept(
          "corrected", timedImport(data, file, "0 new, " + houses + " edited, 0 unchanged"));
      check(data, totals);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double timedImport(Path data, Path file, String counts) {
    long start = System.nanoTime();
    String said = server(data, "import", "--changed", "correct", file.toString());
    double millis = Measures.since(start);
    if (!said.contains(": " + counts)) {
      throw new Refusal("bench.not-shown", Refusal.quote(said), counts);
    }
    return millis;
  }

  private void check(Path data, SeededLedger.Totals expected) {
    String said = server(data, "report", "--format", "json");
    JsonObject report = Json.object(said.substring(said.indexOf('{'), said.lastIndexOf('}') + 1));
    JsonObject all = report.getAsJsonObject("subtotals").getAsJsonObject("dwelling.total");
    JsonObject destroyed = report.getAsJsonObject("rows").getAsJsonObject("dwelling.destroyed");
    Measures.check("houses", Json.requiredLong(all, "count"), houses);
    Measures.check(
        "totals",
        new SeededLedger.Totals(
            Json.requiredLong(destroyed, "count"),
            Json.requiredLong(all, "households"),
            Json.requiredLong(all, "persons"),
            Json.requiredLong(all, "amount")),
        expected);
  }

  private static String server(Path data, String... arguments) {
    String launcher = System.getProperty("genba.launcher");
    ProcessBuilder program =
        launcher == null ? Programs.server(HEAP_MEGABYTES) : new ProcessBuilder(launcher, "server");
    program.command().addAll(List.of("--data", data.toString()));
    program.command().addAll(List.of(arguments));
    program.environment().remove("GENBA_DB");
    program.environment().put("GENBA_LANG", "en");
    program.environment().put("GENBA_JAVA_OPTS", "-Xmx" + HEAP_MEGABYTES + "m");
    return Programs.output(program);
  }
}
