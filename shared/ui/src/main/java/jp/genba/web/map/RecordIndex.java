package jp.genba.web.map;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.genba.change.Ledger;
import jp.genba.damage.Merges;
import jp.genba.damage.Scope;
import jp.genba.incident.Incidents;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.record.Shape;
import jp.genba.web.record.Search;
import jp.genba.web.screen.ScreenContext;
import org.jspecify.annotations.Nullable;

/**
 * The little that the map needs of each record of one scope, kept in memory so that a move reads no
 * record. Before each use it takes in the records that have changed, so it is never behind the
 * database.
 */
final class RecordIndex {
  /** Past this many changes it is quicker to read everything again. */
  private static final int MOST_CHANGES = 20_000;

  /** These are drawn by how their gauge, place or gate now stands, and not one by one. */
  private static final Set<RecordType> DRAWN_OTHERWISE =
      Set.of(
          RecordType.GAUGE,
          RecordType.SHELTER,
          RecordType.PLACARD,
          RecordType.NO_DAMAGE,
          RecordType.GATE_STATE,
          RecordType.SHELTER_STATE,
          RecordType.RESIDENT_CALL,
          RecordType.ROSTER);

  private static final Query DRAWN =
      Query.of(
          RecordType.observed().stream()
              .map(RecordType::parse)
              .filter(type -> !DRAWN_OTHERWISE.contains(type))
              .toArray(RecordType[]::new));

  /**
   * One record.
   *
   * @param position null for a record that should have one and has none
   */
  record Mark(
      String id,
      RecordType type,
      Look look,
      int rank,
      long at,
      @Nullable Position position,
      boolean approximate,
      @Nullable Shape shape) {
    /** The same on every replica. */
    static final Comparator<Mark> GRAVEST_FIRST =
        Comparator.comparingInt(Mark::rank)
            .thenComparingLong(Mark::at)
            .thenComparing(Mark::id)
            .reversed();
  }

  private final Map<String, Mark> marks = new HashMap<>();
  private final Map<Look, Look> looks = new HashMap<>();

  /** Whether one of these counts depends on another record, so any change may bear on it. */
  private final Set<String> merged = new HashSet<>();

  private @Nullable Incidents incidents;
  private String revision = "";

  /** Hands over the marks as they now stand. The reader must not keep the collection. */
  synchronized <T> T read(ScreenContext context, Function<Collection<Mark>, T> reader) {
    Scope scope = context.scope();
    revision = context.read(ledger -> catchUp(ledger, scope));
    return reader.apply(marks.values());
  }

  private String catchUp(Ledger ledger, Scope scope) {
    String last = revision;
    // A failure half way must leave it to be read afresh.
    revision = "";
    Incidents now = Incidents.in(ledger);
    List<String> changed =
        last.isEmpty() || !now.equals(incidents) ? null : ledger.changedSince(last, MOST_CHANGES);
    incidents = now;
    Query query = scope.narrow(DRAWN);
    Consumer<FieldRecord> taker =
        record -> {
          if (query.matches(record) && scope.takes(record, now)) {
            take(record, ledger);
          }
        };
    if (changed == null) {
      marks.clear();
      merged.clear();
      ledger.each(query, taker);
    } else if (!changed.isEmpty()) {
      Set<String> ids = new HashSet<>(changed);
      ids.addAll(merged);
      merged.clear();
      ids.forEach(marks::remove);
      ids.forEach(id -> Optional.ofNullable(ledger.get(id)).ifPresent(taker));
    }
    return ledger.revision();
  }

  private void take(FieldRecord record, Records records) {
    if (record.text("duplicateOf") != null) {
      merged.add(record.id());
      if (Merges.isCovered(record, records)) {
        return;
      }
    }
    Shape shape = Shape.of(record);
    Position position = positionOf(record, shape);
    if (position != null || Search.lacksPosition(record)) {
      Look look = looks.computeIfAbsent(Look.of(record), same -> same);
      marks.put(
          record.id(),
          new Mark(
              record.id(),
              requireNonNull(RecordType.find(record.type())),
              look,
              look.rank(),
              record.at().toEpochMilli(),
              position,
              Position.isApproximate(record),
              shape));
    }
  }

  static @Nullable Position positionOf(FieldRecord record, @Nullable Shape shape) {
    Position given = Position.of(record);
    return given == null && shape != null ? shape.middle() : given;
  }
}
