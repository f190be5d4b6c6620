package jp.genba.demo.bench;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import jp.genba.cli.Terminal;
import jp.genba.cli.WrongUsage;
import jp.genba.demo.local.ScratchFolder;
import jp.genba.text.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures real devices and a real server, checks what they come to, and prints one JSON line. */
public record BenchCommand(Terminal terminal) {
  enum Part {
    SYNC,
    TOTALS,
    DEVICE,
    LINK,
    MAP,
    PLACES,
    IMPORT,
    SCALE,
    HOSTING,
    HALL,
    CONSOLES
  }

  private static final int FEWEST_RECORDS = 100;

  @Command(name = "bench")
  void bench(
      @Parameters(paramLabel = "PART", arity = "0..*") @Nullable List<Part> parts,
      @Option(names = "--records", paramLabel = "N") @Nullable Integer records,
      @Option(names = "--runs", paramLabel = "N", defaultValue = "5") int runs,
      @Option(names = "--in", paramLabel = "DIR") @Nullable Path parent,
      @Option(names = "--db", paramLabel = "URL") @Nullable String postgres) {
    if (runs < 1 || (records != null && records < FEWEST_RECORDS)) {
      throw new WrongUsage("bench.too-few", FEWEST_RECORDS);
    }
    JsonObject figures =
        Json.of(
            "java", System.getProperty("java.version"),
            "cores", Runtime.getRuntime().availableProcessors(),
            "runs", runs);
    try (ScratchFolder scratch =
        parent == null ? ScratchFolder.create() : ScratchFolder.in(parent)) {
      for (Part part : requireNonNullElse(parts, List.of(Part.values()))) {
        String name = part.name().toLowerCase(Locale.ROOT);
        terminal.say("bench.running", name);
        figures.add(name, run(part, scratch.path(), records, runs, postgres));
      }
    }
    terminal.print(figures);
  }

  private static JsonObject run(
      Part part, Path folder, @Nullable Integer records, int runs, @Nullable String postgres) {
    return switch (part) {
      case SYNC -> new SyncBench(folder, requireNonNullElse(records, 10_000)).run(runs);
      case TOTALS -> new ServerBench(folder, runs).totals(requireNonNullElse(records, 100_000));
      case DEVICE -> new DeviceBench(folder, requireNonNullElse(records, 100_000)).run(runs);
      case LINK ->
          new LinkBench(folder, requireNonNullElse(records, 10_000), LinkBench.SLIVER).run();
      case MAP -> new MapBench(folder, runs).run(requireNonNullElse(records, 100_000));
      case PLACES -> new PlaceBench(folder).run(runs);
      case IMPORT -> new ImportBench(folder, requireNonNullElse(records, 100_000)).run(runs);
      case SCALE ->
          new ServerBench(folder, runs).scale(requireNonNullElse(records, 1_000_000), postgres);
      case HOSTING ->
          new HostingBench(folder, requireNonNullElse(records, 10_000), runs).run(postgres);
      case HALL -> new HallBench(folder, requireNonNullElse(records, 10_000), runs).run();
      case CONSOLES ->
          new ConsolesBench(
                  folder, requireNonNullElse(records, 100_000), 200, Duration.ofSeconds(40))
              .run();
    };
  }
}
