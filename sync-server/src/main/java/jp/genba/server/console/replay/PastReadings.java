package jp.genba.server.console.replay;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.rule.Gauge;
import org.jspecify.annotations.Nullable;

/** Readings in memory, by gauge and time, since a replay asks for a day of them at every step. */
final class PastReadings implements Records {
  private final Map<String, FieldRecord> byId = new HashMap<>();
  private final Map<String, NavigableMap<Instant, List<FieldRecord>>> bySubject = new HashMap<>();

  PastReadings(List<FieldRecord> readings) {
    for (FieldRecord reading : readings) {
      byId.put(reading.id(), reading);
      bySubject
          .computeIfAbsent(requireNonNull(reading.subject()), subject -> new TreeMap<>())
          .computeIfAbsent(reading.at(), at -> new ArrayList<>())
          .add(reading);
    }
  }

  NavigableMap<Instant, List<FieldRecord>> at(Gauge gauge) {
    return about(FieldRecord.subject("gauge", gauge.id()));
  }

  private NavigableMap<Instant, List<FieldRecord>> about(String subject) {
    return bySubject.getOrDefault(subject, Collections.emptyNavigableMap());
  }

  @Override
  public @Nullable FieldRecord get(String id) {
    return byId.get(id);
  }

  @Override
  public List<String> idsContaining(String part) {
    return byId.keySet().stream().filter(id -> id.contains(part)).toList();
  }

  @Override
  public void each(Query query, Consumer<FieldRecord> reader) {
    if (!query.types().isEmpty() && !query.types().contains(RecordType.GAUGE.id())) {
      return;
    }
    Stream<FieldRecord> found =
        query.subject() == null
            ? byId.values().stream()
            : about(query.subject())
                .subMap(
                    requireNonNullElse(query.from(), Instant.MIN),
                    true,
                    requireNonNullElse(query.until(), Instant.MAX),
                    true)
                .values()
                .stream()
                .flatMap(List::stream);
    found = found.filter(query::matches);
    (query.newest() == 0 ? found : found.sorted(Query.BY_TIME.reversed()).limit(query.newest()))
        .forEachOrdered(reader);
  }
}
