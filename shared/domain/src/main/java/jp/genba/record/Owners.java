package jp.genba.record;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.List;
import jp.genba.office.Municipality;
import jp.genba.office.Office;

/** Whose record it is: its municipality's or, where it names none, the bureau's that made it. */
public final class Owners {
  private Owners() {}

  /** The office's id. */
  public static String of(FieldRecord record) {
    return record.municipality().isEmpty() ? record.office() : record.municipality();
  }

  /** The query's records that are this very office's, oldest first. */
  public static List<FieldRecord> own(Office office, Records records, Query query) {
    List<FieldRecord> found = within(office, records, query);
    found.removeIf(record -> !of(record).equals(office.id()));
    return found;
  }

  /** The query's records that are this office's or its municipalities', oldest first. */
  public static List<FieldRecord> within(Office office, Records records, Query query) {
    return records
        .find(office instanceof Municipality ? query.in(office) : query.inOrOf(office))
        .stream()
        .filter(record -> office.covers(of(record)))
        .sorted(Query.BY_TIME)
        .collect(toCollection(ArrayList::new));
  }

  /** What an office must act on: its own affairs, and all that is seen in its municipalities. */
  public static List<FieldRecord> concerning(
      Office office, RecordType type, Records records, Query query) {
    return type.isOfficeWide() ? own(office, records, query) : within(office, records, query);
  }
}
