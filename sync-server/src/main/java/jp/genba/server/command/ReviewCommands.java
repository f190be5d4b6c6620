package jp.genba.server.command;

import java.util.List;
import java.util.function.BiConsumer;
import jp.genba.cli.Table;
import jp.genba.cli.Terminal;
import jp.genba.cli.WrongUsage;
import jp.genba.display.RecordWords;
import jp.genba.record.FieldRecord;
import jp.genba.record.Records;
import jp.genba.server.review.DuplicateDecisions;
import jp.genba.server.review.Pair;
import jp.genba.server.review.PairFinder;
import jp.genba.server.review.ReviewBacklog;
import jp.genba.server.store.ServerDatabase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands about records that may be the same thing. */
record ReviewCommands(Terminal terminal, ServerFolder folder) {
  @Command(name = "duplicates")
  void duplicates(@Mixin ScopeOptions scope, @Option(names = "--json") boolean json) {
    ServerDatabase database = folder.database();
    PairFinder.catchUp(database);
    RecordWords words = database.read(RecordWords::of);
    Table table = new Table();
    for (Pair pair :
        database.read(
            transaction ->
                new ReviewBacklog(transaction, scope.in(transaction)).pairs(Integer.MAX_VALUE))) {
      if (json) {
        terminal.print(pair.toJson());
        continue;
      }
      for (FieldRecord record : List.of(pair.one(), pair.other())) {
        table.row(
            record.shortId(),
            terminal.words(words.title(record)),
            record.text("place", ""),
            record.by(),
            terminal.words(pair.reason().label()));
      }
      table.rule();
    }
    if (!json) {
      terminal.list(table);
    }
  }

  @Command(name = "merge")
  void merge(
      @Parameters(paramLabel = "KEEP") String keep,
      @Parameters(paramLabel = "DROP") String drop,
      @Option(names = "--carry-graver") boolean carry,
      @Option(names = "--allow-lower") boolean lower) {
    if (carry && lower) {
      throw new WrongUsage("decision.carry-or-lower");
    }
    DuplicateDecisions.Graver answer =
        carry
            ? DuplicateDecisions.Graver.CARRIED_OVER
            : lower ? DuplicateDecisions.Graver.GIVEN_UP : DuplicateDecisions.Graver.UNASKED;
    decide(
        (decisions, records) -> decisions.merge(records.named(keep), records.named(drop), answer));
  }

  @Command(name = "unmerge")
  void unmerge(@Parameters(paramLabel = "ID") String id) {
    decide((decisions, records) -> decisions.unmerge(records.named(id)));
  }

  @Command(name = "dismiss")
  void dismiss(
      @Parameters(paramLabel = "ID") String one, @Parameters(paramLabel = "ID") String other) {
    decide((decisions, records) -> decisions.dismiss(records.named(one), records.named(other)));
  }

  private void decide(BiConsumer<DuplicateDecisions, Records> decision) {
    folder.write(recorder -> decision.accept(new DuplicateDecisions(recorder), recorder.ledger()));
    terminal.say("command.done");
  }
}
