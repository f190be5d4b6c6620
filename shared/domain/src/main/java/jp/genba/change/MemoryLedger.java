package jp.genba.change;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import org.jspecify.annotations.Nullable;

/** A ledger that stores nothing, for reading files and trying plans. */
public final class MemoryLedger implements Ledger {
  private final Map<String, History> histories = new LinkedHashMap<>();
  private final Map<String, String> remembered = new HashMap<>();

  @Override
  public History history(String record) {
    return histories.getOrDefault(record, History.NONE);
  }

  @Override
  public FieldRecord append(Change change, History before) {
    History after = before.with(change);
    histories.put(change.record(), after);
    return requireNonNull(after.record());
  }

  @Override
  public @Nullable String recall(String key) {
    return remembered.get(key);
  }

  @Override
  public void remember(String key, String value) {
    remembered.put(key, value);
  }

  @Override
  public @Nullable FieldRecord get(String id) {
    return history(id).record();
  }

  @Override
  public List<String> idsContaining(String part) {
    return histories.keySet().stream().filter(id -> id.contains(part)).collect(toList());
  }

  @Override
  public void each(Query query, Consumer<FieldRecord> reader) {
    Stream<FieldRecord> found =
        histories.values().stream()
            .map(history -> requireNonNull(history.record()))
            .filter(query::matches);
    (query.newest() == 0 ? found : found.sorted(Query.BY_TIME.reversed()).limit(query.newest()))
        .forEachOrdered(reader);
  }
}
