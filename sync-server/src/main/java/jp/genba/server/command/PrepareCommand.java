package jp.genba.server.command;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import jp.genba.cli.Terminal;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.server.prepare.Preparation;
import jp.genba.server.prepare.Progress;
import jp.genba.server.prepare.Source;
import jp.genba.server.store.ServerDatabase;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Downloads what a town needs for work with no network, or takes it from files. */
record PrepareCommand(Terminal terminal, ServerFolder folder) {
  private static final long BYTES_BETWEEN_LINES = 10 << 20;

  @Command(name = "prepare")
  int prepare(
      @Option(names = "--municipality", paramLabel = "CODE") @Nullable String town,
      @Option(names = "--map", paramLabel = "[URL|FILE]", arity = "0..1") @Nullable String map,
      @Option(names = "--places", paramLabel = "[URL|FILE...]", arity = "0..*")
          @Nullable List<String> places,
      @Option(names = "--shelters", paramLabel = "[URL|FILE...]", arity = "0..*")
          @Nullable List<String> shelters) {
    ServerDatabase database = folder.database();
    Office office = town == null ? database.office() : Hokkaido.municipality(town);
    if (!database.office().covers(office.id())) {
      throw new Refusal("prepare.other-office", office.name(), database.office().name());
    }
    Map<Source, List<String>> from = new EnumMap<>(Source.class);
    Optional.ofNullable(map)
        .ifPresent(given -> from.put(Source.MAP, given.isEmpty() ? List.of() : List.of(given)));
    Optional.ofNullable(places).ifPresent(given -> from.put(Source.PLACES, given));
    Optional.ofNullable(shelters).ifPresent(given -> from.put(Source.SHELTERS, given));
    if (from.isEmpty()) {
      Stream.of(Source.values()).forEach(source -> from.put(source, List.of()));
    }
    from.replaceAll(
        (source, given) ->
            given.isEmpty()
                ? List.of(
                    database.<String>read(transaction -> source.address(transaction.settings())))
                : given);
    AtomicLong shown = new AtomicLong(-1);
    boolean whole =
        new Preparation(database, folder.storage().folder(), folder.replica(), office)
            .run(from, progress -> show(progress, shown));
    terminal.say(whole ? "prepare.ready" : "prepare.not-ready");
    return whole ? 0 : 1;
  }

  private void show(Progress progress, AtomicLong shown) {
    long step = progress.done() / BYTES_BETWEEN_LINES;
    if (progress.stage() != Progress.Stage.DOWNLOADING || shown.getAndSet(step) != step) {
      terminal.say(progress.headline());
      progress.words().forEach(words -> terminal.say(Text.plain("  " + terminal.words(words))));
    }
  }
}
