package jp.genba.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import jp.genba.change.Author;
import jp.genba.change.Ids;
import jp.genba.change.MemoryLedger;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.intake.table.Workbooks;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;

/** An office that imports files into a ledger in memory. */
final class Desk {
  static final Path ROOT = Path.of(System.getProperty("genba.root"));
  static final Instant NOW = JapanTime.parse("2026-09-01T12:00");
  static final Intake INTAKE = new Intake(Workbooks.NONE);

  final MemoryLedger ledger = new MemoryLedger();
  final Recorder recorder;

  Desk(String office) {
    Office at = Hokkaido.office(office);
    recorder =
        new Recorder(
            ledger,
            new Author("職員A", at, at instanceof Bureau),
            new Ids(new Random()),
            Moment.of(NOW));
  }

  static String fixture(String name) {
    return InputFile.read(ROOT.resolve("fixtures/files/" + name)).text();
  }

  static InputFile file(String text) {
    return new InputFile("file", text.getBytes(UTF_8));
  }

  static List<JsonObject> read(InputFile file, Options options) {
    return INTAKE.read(file, options).lines().stream().map(Json::object).toList();
  }

  static List<JsonObject> read(String text) {
    return read(file(text), new Options());
  }

  /** The given fields of each record, with spaces between. */
  static List<String> values(List<JsonObject> records, String... fields) {
    return records.stream()
        .map(
            record ->
                Stream.of(fields)
                    .filter(record::has)
                    .map(field -> Json.typed(record.get(field)))
                    .collect(joining(" ")))
        .toList();
  }

  static String notes(String text) {
    return Text.plain(INTAKE.read(file(text), new Options()).notes()).in(Language.EN);
  }

  Imported save(String text) {
    return save(text, new Options());
  }

  Imported save(String text, Options options) {
    return INTAKE.save(file(text), options, recorder);
  }

  List<FieldRecord> records() {
    return ledger.find(Query.of()).stream().sorted(Query.BY_TIME).toList();
  }

  List<String> held(String... fields) {
    return values(records().stream().map(FieldRecord::toJson).toList(), fields);
  }

  /** Gets the other's changes, as a sync would bring them. */
  void pull(Desk other) {
    for (FieldRecord record : other.records()) {
      other
          .ledger
          .history(record.id())
          .changes()
          .forEach(change -> ledger.append(change, ledger.history(record.id())));
    }
  }
}
