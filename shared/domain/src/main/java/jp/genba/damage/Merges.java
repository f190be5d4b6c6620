package jp.genba.damage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import jp.genba.record.FieldRecord;
import jp.genba.record.Records;

/** Decides whether a record that staff merged into another is left out of the count. */
public final class Merges {
  private Merges() {}

  /**
   * True only while some other record counts in its place. If that one is withdrawn or moved, this
   * one counts again, so that no merge can drop a house or a person from the report.
   */
  public static boolean isCovered(FieldRecord record, Records records) {
    List<String> chain = new ArrayList<>(List.of(record.id()));
    FieldRecord link = record;
    while (true) {
      String into = link.text("duplicateOf");
      FieldRecord next = into == null ? null : records.get(into);
      if (next == null || !canStandFor(next, record)) {
        return chain.size() > 1;
      }
      if (chain.contains(next.id())) {
        // Two people merged a pair in opposite directions: of the records in the cycle, the one
        // with the least id counts.
        return !record
            .id()
            .equals(Collections.min(chain.subList(chain.indexOf(next.id()), chain.size())));
      }
      chain.add(next.id());
      link = next;
    }
  }

  /** Whether the one record could count in place of the other. */
  public static boolean canStandFor(FieldRecord other, FieldRecord record) {
    return !other.withdrawn()
        && other.type().equals(record.type())
        && other.municipality().equals(record.municipality())
        && other.drill() == record.drill();
  }
}
