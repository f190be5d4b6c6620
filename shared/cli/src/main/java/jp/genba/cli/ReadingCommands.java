package jp.genba.cli;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import jp.genba.change.Change;
import jp.genba.change.Ledger;
import jp.genba.change.Replica;
import jp.genba.display.RecordWords;
import jp.genba.flood.SiteAdvice;
import jp.genba.flood.TownAdvice;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.staffing.Staffing;
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that show records and what follows from them, on a device or on the server. */
public record ReadingCommands(Terminal terminal, Supplier<? extends Replica> replica) {
  @Command(name = "records")
  void records(
      @Option(names = "--json") boolean json,
      @Option(names = "--type", paramLabel = "TYPE") @Nullable String type,
      @Option(names = "--municipality", paramLabel = "CODE") @Nullable String municipality,
      @Option(names = "--drill") boolean drill,
      @Option(names = "--all") boolean all) {
    Query typed = (type == null ? Query.of() : Query.of(RecordType.parse(type))).drill(drill);
    Query placed = municipality == null ? typed : typed.in(Hokkaido.office(municipality));
    Query query = all ? placed.only(Query.Only.STANDING_AND_WITHDRAWN) : placed;
    Table table = new Table();
    show(
        records -> {
          RecordWords words = RecordWords.of(records);
          records.eachInOrder(
              query,
              record -> {
                if (type == null && !record.isObservation()) {
                  return;
                }
                if (json) {
                  terminal.print(record.toJson());
                } else {
                  table.row(row(record, words));
                }
              });
        });
    if (!json) {
      terminal.list(table);
    }
  }

  private List<String> row(FieldRecord record, RecordWords words) {
    return List.of(
        record.shortId(),
        JapanTime.display(record.at()),
        terminal.words(record.show("municipality")),
        terminal.words(record.typeLabel()),
        terminal.words(words.title(record)),
        record.text("place", ""),
        terminal.words(Text.plain(words.marks(record))));
  }

  @Command(name = "history")
  void history(@Parameters(paramLabel = "ID") String id, @Option(names = "--json") boolean json) {
    show(
        ledger -> {
          FieldRecord record = ledger.named(id);
          RecordWords words = RecordWords.of(ledger);
          for (Change change : ledger.history(record.id()).changes()) {
            if (json) {
              terminal.print(change.sealed(null).toJson());
              continue;
            }
            terminal.print(
                Text.of(
                    "cli.change",
                    requireNonNullElse(change.time(), ""),
                    change.by(),
                    Hokkaido.nameOf(change.from())));
            Table table = new Table();
            words
                .details(record, change.set())
                .forEach(
                    each ->
                        table.row("", terminal.words(each.label()), terminal.words(each.value())));
            terminal.print(table);
          }
        });
  }

  @Command(name = "conflicts")
  void conflicts(@Option(names = "--json") boolean json, @Option(names = "--drill") boolean drill) {
    show(
        records -> {
          RecordWords words = RecordWords.of(records);
          List<FieldRecord> disputed = records.conflicts(Query.of().drill(drill));
          for (FieldRecord record : disputed) {
            if (json) {
              terminal.print(record.toJson());
              continue;
            }
            terminal.print(new Table().row(row(record, words)));
            record
                .conflicts()
                .forEach(
                    (field, values) ->
                        terminal.print(
                            Text.of(
                                "cli.disputed",
                                record.label(field),
                                field,
                                values.stream()
                                    .map(value -> words.value(record, field, value))
                                    .toList())));
          }
          terminal.say(disputed.isEmpty() ? "cli.no-conflicts" : "cli.how-to-settle");
        });
  }

  @Command(name = "triggers")
  void triggers(@Mixin ViewOptions view) {
    advise(
        view,
        TownAdvice::rivers,
        advice -> {
          List<SiteAdvice> sites = advice.all();
          sites.removeIf(site -> site.hazard() != null && !site.isGrave());
          return sites;
        });
  }

  @Command(name = "hazards")
  void hazards(@Mixin ViewOptions view) {
    advise(view, TownAdvice::hazards, TownAdvice::hazards);
  }

  /** Prints the whole office's advice as JSON, or each town's in words. */
  private void advise(
      ViewOptions view,
      Function<TownAdvice, List<SiteAdvice>> asJson,
      Function<TownAdvice, List<SiteAdvice>> inWords) {
    Office office = view.office(replica.get());
    Instant now = view.time(replica.get());
    view.banner(terminal);
    show(
        records -> {
          Plans plans = Plans.in(records);
          office.municipalities().forEach(town -> plans.outdated(town).ifPresent(terminal::say));
          if (view.json) {
            terminal.print(
                TownAdvice.toJson(
                    asJson.apply(new TownAdvice(plans, office, records, now, view.drill)),
                    terminal.language()));
            return;
          }
          for (Municipality town : office.municipalities()) {
            List<SiteAdvice> sites =
                inWords.apply(new TownAdvice(plans, town, records, now, view.drill));
            if (!sites.isEmpty() || town.equals(office)) {
              new AdviceText(terminal).overview(plans.of(town), sites);
            }
          }
        });
  }

  @Command(name = "staffing")
  void staffing(@Mixin ViewOptions view) {
    Office office = view.office(replica.get());
    Instant now = view.time(replica.get());
    Staffing staffing =
        replica
            .get()
            .read(records -> Staffing.of(Plans.in(records).of(office), records, now, view.drill));
    view.banner(terminal);
    if (view.json) {
      terminal.print(staffing.toJson(terminal.language()));
    } else {
      new AdviceText(terminal).staffingInFull(staffing);
    }
  }

  private void show(Consumer<Ledger> printer) {
    replica
        .get()
        .read(
            ledger -> {
              printer.accept(ledger);
              return true;
            });
  }
}
