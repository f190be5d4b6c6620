package jp.genba.server.plan;

import jp.genba.change.Recorder;
import jp.genba.office.Municipality;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Digests;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The version of a town's plan that is in force. A confirmation belongs to one version, so any
 * later change is unconfirmed again.
 *
 * @param record null while the town has saved none
 */
public record PlanVersion(String yaml, @Nullable FieldRecord record) {
  public static PlanVersion of(Municipality town, Records records) {
    return records.find(Query.of(RecordType.PLAN)).stream()
        .filter(each -> town.id().equals(each.text("office")))
        .max(Query.BY_TIME)
        .map(latest -> new PlanVersion(latest.text("yaml", ""), latest))
        .orElseGet(() -> new PlanVersion(PlanFile.first(town), null));
  }

  /** Stands for the text, in a form that must act on no other. */
  public static String digest(String yaml) {
    return Digests.sha256(yaml);
  }

  public boolean isConfirmed() {
    return record != null && record.text("confirmedBy") != null;
  }

  public Text confirmation() {
    return record != null && isConfirmed()
        ? Text.of("planning.confirmed", record.show("confirmedBy"), record.show("confirmedAt"))
        : Text.of("planning.unconfirmed");
  }

  public Text saved() {
    return record == null
        ? Text.of("planning.never-saved")
        : Text.of("planning.saved-by", record.by(), record.at());
  }

  /** Records that someone has checked the version with this digest against the town's document. */
  public void confirm(String digest, String by, Recorder recorder) {
    if (!digest(yaml).equals(digest)) {
      throw new Refusal("planning.changed-since-shown");
    }
    PlanUpload.save("plan", yaml, Typed.required(by, "planning.confirmer"), recorder);
  }
}
