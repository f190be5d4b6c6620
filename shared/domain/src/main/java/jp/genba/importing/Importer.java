package jp.genba.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import jp.genba.change.Author;
import jp.genba.change.Draft;
import jp.genba.change.KnownNames;
import jp.genba.change.Ledger;
import jp.genba.change.Recorder;
import jp.genba.export.Mangling;
import jp.genba.intake.InputFile;
import jp.genba.intake.Interview;
import jp.genba.intake.Options;
import jp.genba.intake.Reading;
import jp.genba.intake.Row;
import jp.genba.intake.jma.Notice;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.plan.Plans;
import jp.genba.record.Amount;
import jp.genba.record.Field;
import jp.genba.record.FieldRecord;
import jp.genba.record.Names;
import jp.genba.record.RecordType;
import jp.genba.record.Reference;
import jp.genba.record.Words;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Saves the rows of one file.
 *
 * <ul>
 *   <li>A file that was imported before changes nothing, so it cannot undo later edits.
 *   <li>A row with an id makes or edits that record. {@link RowMatcher} places the others.
 *   <li>Of a telegram or a shelter list, an office keeps only its own municipalities, and the
 *       stations that they watch.
 * </ul>
 */
final class Importer {
  private final Format format;
  private final Options options;
  private final Ledger ledger;
  private final Office office;
  private final LongConsumer progress;
  private final String fileKey;
  private final Reading reading;
  private final ImportCounter counter;
  private final StoredRecords stored;
  private final RowEdits edits;
  private final RowMatcher matcher;
  private final Withdrawals withdrawals;
  private final Author author;
  private final RowPlaces places;
  private final DroppedShelters dropped = new DroppedShelters();
  private long rows;

  Importer(
      InputFile file, Format format, Options options, Recorder recorder, LongConsumer progress) {
    this.format = format;
    this.options = options;
    this.ledger = recorder.ledger();
    this.author = recorder.author();
    this.office = author.office();
    this.progress = progress;
    String series = Digests.sha256(Digests.sha256(file.bytes()) + options.meaning());
    this.fileKey =
        "file:"
            + Digests.sha256(
                series + office.id() + (options.answers().isEmpty() ? "" : options.answers()));
    Interview interview = new Interview(layout -> ledger.recall(layoutKey(layout)), recorder.now());
    this.reading = new Reading(file, options, Plans.in(ledger), office, interview, this::take);
    this.places = new RowPlaces(reading);
    this.stored = new StoredRecords(ledger);
    this.counter = new ImportCounter(recorder, reading, stored::load);
    Names names = new KnownNames(ledger, office, true, reading.plans());
    this.edits = new RowEdits(ledger, counter, names);
    this.matcher =
        new RowMatcher(
            recorder, reading, counter, stored, edits, series, format != Format.JSON_LINES);
    this.withdrawals = new Withdrawals(recorder, reading, counter, stored, edits, names);
    reading.onTakenBack(this::takeBack);
  }

  private String layoutKey(String layout) {
    return "layout:" + Digests.sha256(office.id() + layout);
  }

  Reading reading() {
    return reading;
  }

  boolean isRepeat() {
    return ledger.recall(fileKey) != null;
  }

  /** Gives a new record what the options say of every row. */
  static void fill(Draft draft, RecordType type, Options options) {
    JsonObject given = draft.given();
    options
        .defaults()
        .forEach(
            (field, value) -> {
              if (type.field(field) != null && isAbsent(given, field)) {
                given.addProperty(field, value);
              }
            });
    if (options.drill()) {
      given.addProperty("drill", true);
    }
  }

  private static boolean isAbsent(JsonObject given, String field) {
    return !given.has(field) || given.get(field).isJsonNull();
  }

  private void take(Row row) {
    progress.accept(++rows);
    Draft draft = row.draft();
    RecordType type = draft.type();
    FieldRecord held = draft.id() == null ? null : ledger.get(draft.id());
    if (type == RecordType.SHELTER && draft.id() == null) {
      dropped.see(draft.given());
    }
    if (held != null) {
      places.identify(
          draft.given(),
          requireNonNullElse(Json.string(draft.given(), "municipality"), held.municipality()));
      edit(draft, held);
    } else if (type == null) {
      counter.save(draft);
    } else {
      fill(draft, type, options);
      places.identify(draft.given(), Json.string(draft.given(), "municipality"));
      String why = format == Format.JSON_LINES ? null : reasonToSkip(type, draft.given());
      if (why != null) {
        counter.skip(why);
      } else if (draft.id() != null) {
        counter.save(draft);
      } else {
        matcher.take(row, type, rows);
      }
    }
  }

  private void takeBack(Row row) {
    RecordType type = requireNonNull(row.draft().type());
    fill(row.draft(), type, options);
    withdrawals.take(row, type);
  }

  private void edit(Draft draft, FieldRecord held) {
    RecordType type = RecordType.find(held.type());
    if (format == Format.TELEGRAM) {
      counter.unchanged();
      return;
    }
    if (format != Format.JSON_LINES) {
      // A device's export has no personal details of others' records, and must not clear them.
      draft
          .given()
          .entrySet()
          .removeIf(
              each ->
                  each.getValue().isJsonNull() && type != null && type.isPersonal(each.getKey()));
    }
    String version = draft.version();
    if (type != null && (format == Format.CSV || format == Format.XLSX)) {
      undoMangling(draft.given(), type, held);
    }
    boolean plainEdit =
        version == null
            ? format == Format.JSON_LINES
            : ledger.history(held.id()).ids().containsAll(List.of(version.trim().split(" +")));
    if (plainEdit || type == null || (draft.type() != null && draft.type() != type)) {
      counter.save(draft, held);
    } else {
      edits.update(held, type, draft.given());
    }
    stored.claim(held.id());
  }

  /** Drops each cell that is only what a spreadsheet made of a value which the record has had. */
  private void undoMangling(JsonObject given, RecordType type, FieldRecord held) {
    for (Field field : type.fields()) {
      JsonElement returned = given.get(field.name());
      if (returned == null
          || !returned.isJsonPrimitive()
          || returned.equals(held.fields().get(field.name()))) {
        continue;
      }
      List<JsonElement> had =
          ledger.history(held.id()).changes().stream()
              .map(change -> change.set().get(field.name()))
              .filter(value -> value != null && value.isJsonPrimitive())
              .collect(toList());
      if (!had.contains(returned)
          && had.stream().anyMatch(value -> isMangled(field, value, returned))) {
        given.remove(field.name());
        reading.count("intake.mangled");
      }
    }
  }

  private static boolean isMangled(Field field, JsonElement exported, JsonElement returned) {
    if (field.kind() instanceof Amount amount && amount.decimals() > 2) {
      return Mangling.isRounding(exported.getAsBigDecimal(), returned.getAsBigDecimal());
    }
    return field.kind() instanceof Words
        && Mangling.explains(exported.getAsString(), returned.getAsString());
  }

  /** The key of the note that says why this new row is not for this office; null if it is. */
  private @Nullable String reasonToSkip(RecordType type, JsonObject given) {
    boolean published = format == Format.TELEGRAM || type == RecordType.SHELTER;
    String town = Json.string(given, "municipality");
    if (published
        && town != null
        && !office.covers(Hokkaido.municipality(town).id())
        && !isWatched(given)) {
      return "intake.other-offices";
    }
    String site = Json.string(given, "site");
    if (published && site != null && places.ids(Reference.SITE, site, town).isEmpty()) {
      return "intake.other-gauges";
    }
    String gauge = Json.string(given, "gauge");
    if (gauge == null) {
      return null;
    }
    int fitting = places.ids(Reference.GAUGE, gauge, town).size();
    if (fitting == 1) {
      if (town == null && office instanceof Bureau) {
        places.townOf(gauge, office).ifPresent(code -> given.addProperty("municipality", code));
      }
      return null;
    }
    if (fitting > 1 || (!published && !options.knownGaugesOnly())) {
      places.refuseOnce(gauge, town);
    }
    return fitting > 1 ? "intake.undecided-gauges" : "intake.other-gauges";
  }

  /**
   * Whether one of the office's towns is advised by the gauge or the site that this row is about.
   */
  private boolean isWatched(JsonObject given) {
    for (String field : List.of("gauge", "site")) {
      String id = Json.string(given, field);
      if (id != null
          && office.municipalities().stream()
              .anyMatch(
                  town ->
                      reading
                          .plans()
                          .of(town)
                          .subjects()
                          .contains(FieldRecord.subject(field, id)))) {
        return true;
      }
    }
    return false;
  }

  /** Takes the telegram that the file was, if it was one. Refuses with every fault. */
  void finish(Optional<Notice> notice) {
    matcher.finish();
    withdrawals.finish(matcher.lastTime());
    reading.finish();
    dropped.note(ledger, reading);
    reading
        .interview()
        .lessons()
        .forEach((layout, answers) -> ledger.remember(layoutKey(layout), answers));
    notice.ifPresent(each -> Amendments.apply(each, ledger, author, reading.plans(), counter));
    // A telegram may have more to withdraw by now, and skipped rows may be wanted next time.
    if (format != Format.TELEGRAM
        && counter.counts().skipped() + counter.counts().undecided() == 0) {
      ledger.remember(fileKey, reading.file().name());
    }
  }

  Imported outcome(List<Text> faults) {
    return counter.outcome(format, faults);
  }
}
