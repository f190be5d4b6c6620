package jp.genba.importing;

import java.nio.charset.Charset;
import java.security.SecureRandom;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import jp.genba.change.Author;
import jp.genba.change.Ids;
import jp.genba.change.Ledger;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.change.Replica;
import jp.genba.compatibility.Internal;
import jp.genba.intake.InputFile;
import jp.genba.intake.Interview;
import jp.genba.intake.JsonLines;
import jp.genba.intake.Options;
import jp.genba.intake.Reading;
import jp.genba.intake.Row;
import jp.genba.intake.jma.Notice;
import jp.genba.intake.jma.Telegram;
import jp.genba.intake.table.GeoJson;
import jp.genba.intake.table.Ledgers;
import jp.genba.intake.table.RiverFile;
import jp.genba.intake.table.Workbooks;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.place.PlaceFile;
import jp.genba.plan.Plans;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The way in for every file of records, whatever its format. A file is stored whole or not at all,
 * and nothing is counted twice however often it is sent. {@code docs/files.md} has the rules.
 */
public final class Intake {
  /** A file's records as JSON, one to a line, with what was left out or assumed. */
  public record Contents(List<String> lines, List<Text> notes) {}

  private record Rehearsed(Imported outcome, PreparedFile file) {}

  private static final int MOST_TRIES = 4;

  private final Workbooks workbooks;
  private final LongConsumer progress;
  private final LongConsumer storing;

  public Intake(Workbooks workbooks) {
    this(workbooks, rows -> {});
  }

  /** Takes a listener that hears, after each row, how many have been read. */
  public Intake(Workbooks workbooks, LongConsumer progress) {
    this(workbooks, progress, percent -> {});
  }

  /** Takes a second listener, which hears what per cent of the records has been stored. */
  @Internal
  public Intake(Workbooks workbooks, LongConsumer progress, LongConsumer storing) {
    this.storing = storing;
    this.workbooks = workbooks;
    this.progress = progress;
  }

  /** Every record in the file, for any municipality and any gauge. Refuses with every fault. */
  public Contents read(InputFile given, Options options) {
    InputFile file = decoded(given, options);
    Format format = Format.of(file);
    UnstoredRows listing = new UnstoredRows(options, progress);
    Reading reading = new Reading(file, options, Plans.bundled(), listing::take);
    parse(format, reading);
    reading.finish();
    return new Contents(listing.lines(), reading.notes());
  }

  /**
   * Hands over each row as the file has it, and stores nothing. Refuses with every fault.
   *
   * @return what was left out or assumed
   */
  @Internal
  public List<Text> eachRow(
      InputFile given, Options options, Plans plans, Office office, Consumer<Row> taker) {
    InputFile file = decoded(given, options);
    Reading reading = new Reading(file, options, plans, office, new Interview(), taker);
    parse(Format.of(file), reading);
    reading.finish();
    return reading.notes();
  }

  /** What {@link #save} would do. It only reads, and never refuses the file. */
  public Imported preview(InputFile file, Options options, Replica replica) {
    return rehearse(file, options, replica).outcome;
  }

  /** Stores the file, or refuses with its {@link Imported#obstacles} and stores nothing. */
  public Imported save(InputFile file, Options options, Replica replica) {
    return unlessHindered(saveIfClear(file, options, replica));
  }

  /** Stores the file within the caller's transaction, which a refusal must roll back. */
  public Imported save(InputFile file, Options options, Recorder recorder) {
    return unlessHindered(run(file, options, recorder));
  }

  /** Stores the file, unless the outcome has {@link Imported#obstacles}. */
  @Internal
  public Imported saveIfClear(InputFile file, Options options, Replica replica) {
    for (int tries = 1; ; tries++) {
      Rehearsed rehearsed = rehearse(file, options, replica);
      if (!rehearsed.outcome.obstacles().isEmpty()) {
        return rehearsed.outcome;
      }
      if (rehearsed.outcome.format() == Format.TELEGRAM) {
        // A telegram is small, and what it withdraws depends on every one that came before it.
        return replica.write(recorder -> save(file, options, recorder));
      }
      try {
        store(rehearsed.file, replica);
        return rehearsed.outcome;
      } catch (PreparedFile.Overtaken overtaken) {
        if (tries == MOST_TRIES) {
          throw overtaken;
        }
      }
    }
  }

  private Rehearsed rehearse(InputFile file, Options options, Replica replica) {
    Author author =
        replica instanceof ImportTarget target ? target.author() : replica.write(Recorder::author);
    Moment moment = Moment.of(replica.now());
    Ids ids = new Ids(new SecureRandom());
    PreparedFile prepared = new PreparedFile(StoredRecords.runOf(ids.change()), storing);
    BiFunction<Ledger, HeldKeys.@Nullable Source, Rehearsed> rehearsal =
        (held, keys) -> {
          Ledger pending = new PendingLedger(held, new HeldKeys(keys), prepared);
          return new Rehearsed(
              run(file, options, new Recorder(pending, author, ids, moment)), prepared);
        };
    return replica instanceof ImportTarget target
        ? target.readWithKeys(rehearsal)
        : replica.read(held -> rehearsal.apply(held, null));
  }

  private static void store(PreparedFile file, Replica replica) {
    if (replica instanceof ImportTarget target) {
      target.store(file);
    } else {
      replica.write(
          recorder -> {
            file.storeAtOnce(recorder.ledger());
            return true;
          });
    }
  }

  private static Imported unlessHindered(Imported outcome) {
    if (!outcome.obstacles().isEmpty()) {
      throw new Refusal(outcome.obstacles());
    }
    return outcome;
  }

  private Imported run(InputFile given, Options options, Recorder recorder) {
    Format format = null;
    Importer importer = null;
    try {
      InputFile file = decoded(given, options);
      format = Format.of(file);
      if (format == Format.PLACE_NAMES) {
        return savePlaceNames(file, options, recorder);
      }
      importer = new Importer(file, format, options, recorder, progress);
      if (importer.isRepeat()) {
        return new Imported(
            file.name(),
            format,
            true,
            Imported.Counts.NONE,
            List.of(),
            List.of(),
            List.of(),
            List.of());
      }
      importer.finish(parse(format, importer.reading()));
      return importer.outcome(List.of());
    } catch (Refusal refusal) {
      return importer != null
          ? importer.outcome(refusal.reasons())
          : new Imported(
              given.name(),
              format,
              false,
              Imported.Counts.NONE,
              List.of(),
              refusal.reasons(),
              List.of(),
              List.of());
    }
  }

  private static Imported savePlaceNames(InputFile file, Options options, Recorder recorder) {
    Office own = recorder.author().office();
    String named = options.defaults().get("municipality");
    Office wanted = named == null ? own : Hokkaido.municipality(named);
    if (!own.covers(wanted.id())) {
      throw new Refusal("place.other-office", wanted.name(), own.name());
    }
    List<Text> said = PlaceFile.read(file, wanted).saveTo(recorder);
    return new Imported(
        file.name(),
        Format.PLACE_NAMES,
        false,
        Imported.Counts.NONE,
        said,
        List.of(),
        List.of(),
        List.of());
  }

  private static InputFile decoded(InputFile file, Options options) {
    Charset encoding = options.encoding();
    return encoding == null || file.isWorkbook() ? file : file.in(encoding);
  }

  /** Returns which telegram it was, if it was one. */
  private Optional<Notice> parse(Format format, Reading reading) {
    switch (format) {
      case JSON_LINES -> JsonLines.read(reading);
      case RIVER -> RiverFile.read(reading);
      case CSV -> Ledgers.readCsv(reading);
      case XLSX -> Ledgers.readWorkbook(reading, workbooks);
      case GEOJSON -> GeoJson.read(reading);
      case PLACE_NAMES -> throw new Refusal("place.no-records", reading.file().name());
      case TELEGRAM -> {
        return Telegram.read(reading);
      }
    }
    return Optional.empty();
  }
}
