package jp.genba.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import jp.genba.change.Author;
import jp.genba.change.Ids;
import jp.genba.change.Ledger;
import jp.genba.change.MemoryLedger;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.change.Replica;
import jp.genba.damage.Entry;
import jp.genba.damage.Figure;
import jp.genba.damage.Sheet;
import jp.genba.importing.Imported;
import jp.genba.importing.Intake;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.intake.Question;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;

/** An office that imports ledgers into memory, and keeps nothing of a file that is refused. */
final class LedgerDesk implements Replica {
  static final Path ROOT = Path.of(System.getProperty("genba.root"));

  private final Office office;
  private final MemoryLedger ledger = new MemoryLedger();

  LedgerDesk(String office) {
    this.office = Hokkaido.office(office);
  }

  static InputFile fixture(String name) {
    return InputFile.read(ROOT.resolve("fixtures/ledgers/" + name));
  }

  static InputFile text(String text) {
    return new InputFile("file", text.getBytes(UTF_8));
  }

  static Options answers(String... answers) {
    Options options = new Options();
    Stream.of(answers).forEach(options::answer);
    return options;
  }

  @Override
  public Office office() {
    return office;
  }

  @Override
  public Instant now() {
    return JapanTime.parse("2026-09-01T12:00");
  }

  @Override
  public <T> T read(Function<Ledger, T> reader) {
    return reader.apply(ledger);
  }

  @Override
  public <T> T write(Function<Recorder, T> work) {
    Author author = new Author("職員A", office, office instanceof Bureau);
    return work.apply(new Recorder(ledger, author, new Ids(new Random()), Moment.of(now())));
  }

  /** What importing would come to. */
  Imported preview(InputFile file, Options options) {

    return new Intake(new ExcelWorkbooks()).preview(file, options, this);
  }

  /** The keys of the questions that the file leaves open. */
  List<String> asks(InputFile file, String... answers) {
    return preview(file, answers(answers)).findings().questions().stream()
        .filter(Question::isOpen)
        .map(Question::key)
        .toList();
  }

  Imported save(InputFile file, String... answers) {
    return save(file, answers(answers));
  }

  Imported save(InputFile file, Options options) {
    return new Intake(new ExcelWorkbooks()).save(file, options, this);
  }

  List<FieldRecord> records() {
    return ledger.find(Query.of());
  }

  /** The given fields of each record, with spaces between. */
  List<String> held(String... fields) {
    return records().stream()
        .map(FieldRecord::toJson)
        .map(
            record ->
                Stream.of(fields)
                    .filter(record::has)
                    .map(field -> Json.typed(record.get(field)))
                    .collect(joining(" ")))
        .toList();
  }

  /** Each row of a town's report: its key, its count, and any households/persons and 千円. */
  List<String> report(String town) {
    Sheet sheet =
        Sheet.of(
            records().stream()
                .filter(record -> record.municipality().equals(town))
                .map(Entry::of)
                .filter(Objects::nonNull)
                .toList());
    return new TreeMap<>(sheet.rows())
        .entrySet().stream()
            .map(
                row -> {
                  Figure figure = row.getValue();
                  return row.getKey()
                      + " "
                      + figure.count().toPlainString()
                      + (figure.households() + figure.persons() == 0
                          ? ""
                          : " " + figure.households() + "/" + figure.persons())
                      + (figure.amount() == 0 ? "" : " ¥" + figure.amount());
                })
            .toList();
  }

  List<String> report() {
    return report(office.id());
  }

  static String words(List<Text> texts) {
    return Text.plain(texts).in(Language.EN);
  }
}
