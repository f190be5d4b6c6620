package jp.genba.cli;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import jp.genba.change.Draft;
import jp.genba.change.Recorder;
import jp.genba.change.Replica;
import jp.genba.display.RecordWords;
import jp.genba.flood.Plausibility;
import jp.genba.flood.TownAdvice;
import jp.genba.importing.Imported;
import jp.genba.importing.Intake;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.intake.ShownTable;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.plan.Plans;
import jp.genba.plan.StaffGauges;
import jp.genba.record.FieldRecord;
import jp.genba.record.GaugeReading;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.survey.Assessment;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that save records, on a device or on the server. */
public record EntryCommands(Terminal terminal, Supplier<? extends Replica> replica) {
  /** What every way of typing a record may add to it. */
  static final class Extras {
    @Option(names = "--at", paramLabel = "TIME")
    @Nullable String at;

    @Option(names = "--municipality", paramLabel = "CODE")
    @Nullable String municipality;

    @Option(names = "--place", paramLabel = "TEXT")
    @Nullable String place;

    @Option(names = "--note", paramLabel = "TEXT")
    @Nullable String note;

    @Option(names = "--drill")
    boolean drill;

    JsonObject addTo(JsonObject given) {
      JsonObject options =
          Json.of(
              "at",
              at,
              "municipality",
              municipality,
              "place",
              place,
              "note",
              note,
              "drill",
              drill ? true : null);
      options.asMap().values().removeIf(JsonElement::isJsonNull);
      given.asMap().putAll(options.asMap());
      return given;
    }
  }

  @Command(name = "import")
  int importFiles(
      @Parameters(paramLabel = "FILE", arity = "1..*") List<Path> files,
      @Mixin FileOptions given,
      @Option(names = "--changed", paramLabel = "[ROW=]correct|add|skip")
          @Nullable List<String> decisions,
      @Option(names = "--known-gauges") boolean knownGaugesOnly,
      @Option(names = "--dry-run") boolean dryRun) {
    Options options =
        given.options(requireNonNullElse(decisions, List.of())).knownGaugesOnly(knownGaugesOnly);
    given.saveMapping(terminal, options);
    Replica store = replica.get();
    int status = 0;
    for (Path path : files) {
      try {
        InputFile file = InputFile.read(path);
        Intake intake = FileOptions.intake(terminal, path);
        report(
            dryRun
                ? intake.preview(file, options, store)
                : intake.saveIfClear(file, options, store));
        if (dryRun) {
          terminal.say("intake.dry-run");
        }
      } catch (Refusal refusal) {
        terminal.say(refusal.text());
        terminal.say(Text.of("text.at", path, Text.of("intake.nothing-stored")));
        status = 1;
      }
    }
    return status;
  }

  private void report(Imported outcome) {
    outcome.findings().tables().stream().map(ShownTable::summary).distinct().forEach(terminal::say);
    if (!outcome.obstacles().isEmpty()) {
      outcome.notes().stream()
          .filter(note -> !outcome.obstacles().contains(note))
          .forEach(terminal::say);
      throw new Refusal(outcome.obstacles());
    }
    outcome.summary().forEach(terminal::say);
    outcome.findings().gains().forEach(gain -> terminal.say("intake.gain", gain.text()));
  }

  @Command(name = "gauge")
  void gauge(
      @Parameters(paramLabel = "GAUGE") String gauge,
      @Parameters(paramLabel = "LEVEL") String level,
      @Option(names = "--new") boolean isNew,
      @Option(names = "--lat", paramLabel = "DEGREES") @Nullable String lat,
      @Option(names = "--lon", paramLabel = "DEGREES") @Nullable String lon,
      @Mixin Extras extras) {
    JsonObject reading =
        extras.addTo(Json.of("gauge", gauge, "level", level, "lat", lat, "lon", lon));
    if (!isNew) {
      save(Draft.of(RecordType.GAUGE, reading));
      return;
    }
    Office office =
        extras.municipality == null ? replica.get().office() : Hokkaido.office(extras.municipality);
    if (!(office instanceof Municipality town)) {
      throw new Refusal("record.needs-municipality");
    }
    if (replica.get().read(Plans::in).hasGauge(town, gauge, extras.drill)) {
      terminal.say("cli.gauge-exists", gauge, town.name());
      save(Draft.of(RecordType.GAUGE, reading));
      return;
    }
    JsonObject where =
        Json.of("lat", lat, "lon", lon, "place", extras.place, "drill", extras.drill ? true : null);
    reading.addProperty("gauge", StaffGauges.idOf(town, gauge));
    save(
        Draft.of(RecordType.GAUGE, reading),
        Draft.of(RecordType.GAUGE_POSITION, StaffGauges.adding(town, gauge, where)));
  }

  @Command(name = "finding")
  void finding(
      @Parameters(paramLabel = "FINDING") String finding,
      @Option(names = "--site", paramLabel = "SITE") @Nullable String site,
      @Mixin Extras extras) {
    save(Draft.of(RecordType.FINDING, extras.addTo(Json.of("finding", finding, "site", site))));
  }

  @Command(name = "signal")
  void signal(
      @Parameters(paramLabel = "SIGNAL") String signal,
      @Parameters(paramLabel = "VALUE") String value,
      @Option(names = "--site", paramLabel = "SITE") @Nullable String site,
      @Mixin Extras extras) {
    save(
        Draft.of(
            RecordType.SIGNAL,
            extras.addTo(Json.of("signal", signal, "value", value, "site", site))));
  }

  @Command(name = "add")
  void add(
      @Parameters(index = "0", paramLabel = "TYPE") String type,
      @Parameters(index = "1..*", paramLabel = "FIELD=VALUE") @Nullable List<String> fields,
      @Mixin Extras extras) {
    save(Draft.of(RecordType.parse(type), extras.addTo(Assignments.parse(fields))));
  }

  @Command(name = "edit")
  void edit(
      @Parameters(index = "0", paramLabel = "ID") String id,
      @Parameters(index = "1..*", arity = "1..*", paramLabel = "FIELD=VALUE") List<String> fields) {
    save(Draft.edit(idOf(id), Assignments.parse(fields)));
  }

  @Command(name = "withdraw")
  void withdraw(@Parameters(paramLabel = "ID") String id) {
    save(Draft.edit(idOf(id), Json.of("withdrawn", true)));
  }

  private String idOf(String written) {
    return replica.get().read(records -> records.named(written).id());
  }

  /** Saves, and only then answers with the advice that the record bears on. */
  private void save(Draft draft, Draft... alongside) {
    Replica store = replica.get();
    List<Text> doubts = new ArrayList<>();
    Recorder.Saved saved =
        store.write(
            recorder -> {
              List.of(alongside).forEach(recorder::save);
              doubt(draft, recorder).ifPresent(doubts::add);
              return recorder.save(draft);
            });
    FieldRecord record = saved.record();
    Instant now = store.now();
    store.read(
        records -> {
          RecordWords words = RecordWords.of(records);
          terminal.say(
              saved.effect() == Recorder.Effect.UNCHANGED ? "cli.unchanged" : "cli.saved",
              record.shortId(),
              words.title(record));
          doubts.forEach(doubt -> terminal.say("cli.unlikely", doubt, record.shortId()));
          if (record.is(RecordType.BUILDING)) {
            Assessment.remarks(record).forEach(terminal::say);
          }
          if (record.at().isAfter(now.plusSeconds(60)) && !records.isTimeGuessed()) {
            terminal.say("intake.in-future", 1);
          }
          if (record.drill()) {
            terminal.print(Text.of("display.drill"));
          }
          new AdviceText(terminal).after(record, records, now);
          return record;
        });
  }

  /** A command cannot ask, so an unlikely level is saved and then pointed out. */
  private static Optional<Text> doubt(Draft draft, Recorder recorder) {
    if (draft.type() != RecordType.GAUGE) {
      return Optional.empty();
    }
    JsonObject given = Json.of("at", recorder.now());
    given.asMap().putAll(draft.given().asMap());
    FieldRecord reading;
    try {
      reading =
          new FieldRecord(
              "",
              RecordType.GAUGE.id(),
              recorder.parse(RecordType.GAUGE, given),
              "",
              "",
              "",
              Map.of());
    } catch (Refusal leftToTheSave) {
      return Optional.empty();
    }
    Records records = recorder.ledger();
    Plans plans = Plans.in(records);
    return plans
        .about(reading)
        .flatMap(
            plan ->
                new TownAdvice(plans, plan.office(), records, recorder.now(), reading.drill())
                    .concerning(reading).stream())
        .flatMap(place -> Plausibility.doubt(new GaugeReading(reading), place).stream())
        .findFirst();
  }
}
