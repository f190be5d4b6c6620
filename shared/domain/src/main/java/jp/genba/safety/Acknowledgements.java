package jp.genba.safety;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.genba.change.Draft;
import jp.genba.compatibility.Internal;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Json;
import jp.genba.text.Spelling;

/**
 * Who has received a task, a recall or a call for help. Each acknowledges one edition, so an edit
 * must reach everyone anew.
 */
@Internal
public record Acknowledgements(FieldRecord subject, List<FieldRecord> all) {
  /** A device writes this by itself. */
  public static final String DELIVERED = "delivered";

  /** A person said so. */
  public static final String READ = "read";

  public static Acknowledgements of(FieldRecord subject, Records records) {
    List<FieldRecord> all =
        new ArrayList<>(
            records.find(
                Query.of(RecordType.ACKNOWLEDGEMENT)
                    .about("of", subject.id())
                    .drill(subject.drill())));
    all.sort(Query.BY_TIME);
    return new Acknowledgements(subject, all);
  }

  /** Those of the edition that stands, oldest first. */
  public List<FieldRecord> current() {
    return all.stream()
        .filter(each -> subject.version().equals(each.text("edition")))
        .collect(toList());
  }

  /** This person's acknowledgement of the edition that stands, at this stage. */
  public Optional<FieldRecord> by(String name, String stage) {
    return current().stream()
        .filter(
            each ->
                stage.equals(each.text("stage"))
                    && Spelling.key(Person.nameIn(each)).equals(Spelling.key(name)))
        .findFirst();
  }

  public Draft draft(String name, String stage) {
    return Draft.of(
        RecordType.ACKNOWLEDGEMENT,
        Json.of(
            "of",
            subject.id(),
            "stage",
            stage,
            "member",
            name,
            "edition",
            subject.version(),
            "municipality",
            subject.text("municipality"),
            "drill",
            subject.drill() ? true : null));
  }
}
