package jp.genba.server.store;

import java.util.Set;
import java.util.function.Supplier;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import org.jspecify.annotations.Nullable;

/**
 * Whose records someone may read. {@link ServerTransaction#within} enforces it.
 *
 * @param office null for every office
 * @param personal whether they may read the personal details of that office's own records
 */
public record Reach(@Nullable Office office, boolean personal) {
  public static final Reach EVERYTHING = new Reach(null, true);

  boolean covers(String officeId) {
    return office == null || office.covers(officeId);
  }

  boolean showsPersonal(FieldRecord record) {
    return personal && covers(Owners.of(record));
  }

  /**
   * Whether the record is this office's business. That includes another town's reading of a gauge
   * in this office's plan.
   */
  boolean isConcernedBy(FieldRecord record, Supplier<Set<String>> audiences) {
    return covers(Owners.of(record))
        || record.municipalities().stream().anyMatch(this::covers)
        || (record.subject() != null && audiences.get().contains(record.subject()));
  }
}
