package jp.genba.record;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import org.jspecify.annotations.Nullable;

/** The merged records of one replica, for reading. */
public interface Records {
  /** The record with this id, even if it is withdrawn. */
  @Nullable FieldRecord get(String id);

  /** The ids that have this part; a few of them, if there are many. */
  List<String> idsContaining(String part);

  void each(Query query, Consumer<FieldRecord> reader);

  /** Like {@link #each}, the oldest first. */
  default void eachInOrder(Query query, Consumer<FieldRecord> reader) {
    find(query).stream().sorted(Query.BY_TIME).forEachOrdered(reader);
  }

  /**
   * The next page of the query's records, the latest first.
   *
   * @param phrases if there are any, records whose JSON has none of them may be left out
   * @param after the last record of the page before; null for the first page
   */
  default List<FieldRecord> page(
      Query query, Collection<String> phrases, @Nullable FieldRecord after, int size) {
    return find(query).stream()
        .filter(record -> after == null || Query.BY_TIME.compare(record, after) < 0)
        .sorted(Query.BY_TIME.reversed())
        .limit(size)
        .collect(toList());
  }

  /** Like {@link #page}, but the oldest first. */
  default List<FieldRecord> pageForward(Query query, @Nullable FieldRecord after, int size) {
    return find(query).stream()
        .filter(record -> after == null || Query.BY_TIME.compare(record, after) > 0)
        .sorted(Query.BY_TIME)
        .limit(size)
        .collect(toList());
  }

  default List<FieldRecord> find(Query query) {
    List<FieldRecord> found = new ArrayList<>();
    each(query, found::add);
    return found;
  }

  /** Those of the query's records that have a field in dispute, oldest first. */
  default List<FieldRecord> conflicts(Query query) {
    return find(query.only(Query.Only.FLAGGED)).stream()
        .filter(record -> !record.conflicts().isEmpty() && !record.withdrawn())
        .sorted(Query.BY_TIME)
        .collect(toList());
  }

  /** The record that a user names by its id, or by enough of it. */
  default FieldRecord named(String written) {
    List<String> ids = written.length() < 4 ? List.of() : idsContaining(Spelling.key(written));
    if (ids.size() != 1) {
      throw ids.isEmpty()
          ? new Refusal("record.no-such-record", Refusal.quote(written))
          : new Refusal("record.several-records", written, ids);
    }
    return requireNonNull(get(ids.get(0)));
  }

  /**
   * Whether this replica has lost the time of day and counts on from the last time that it knew.
   * The age of every record is then unknown.
   */
  default boolean isTimeGuessed() {
    return false;
  }
}
