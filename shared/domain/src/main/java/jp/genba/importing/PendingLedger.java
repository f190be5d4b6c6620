package jp.genba.importing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jp.genba.change.Change;
import jp.genba.change.History;
import jp.genba.change.Ledger;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import org.jspecify.annotations.Nullable;

/**
 * A ledger that reads a replica's and writes only to a {@link PreparedFile}, so that a file is read
 * and matched without holding the write lock. It reads back what it was given.
 */
final class PendingLedger implements Ledger {
  private final Ledger held;
  private final HeldKeys keys;
  private final PreparedFile file;

  /** A row that corrects a record asks for its history several times over. */
  private History last = History.NONE;

  PendingLedger(Ledger held, HeldKeys keys, PreparedFile file) {
    this.keys = keys;
    this.held = held;
    this.file = file;
  }

  @Override
  public History history(String record) {
    if (last.record() == null || !last.record().id().equals(record)) {
      last = read(record);
    }
    return last;
  }

  private History read(String record) {
    History history = keys.mayHold(record) ? held.history(record) : History.NONE;
    if (!file.touches(record)) {
      return history;
    }
    List<Change> all = without(history, held.refused(record));
    all.addAll(file.changesOf(record));
    return History.of(all);
  }

  @Override
  public FieldRecord append(Change change, History before) {
    List<Change> refused = before.record() == null ? List.of() : refused(change.record());
    History kept = refused.isEmpty() ? before : History.of(without(before, refused));
    FieldRecord result = requireNonNull(kept.with(change).record());
    file.add(change, result, refused, held);
    last = History.NONE;
    return result;
  }

  private static List<Change> without(History history, List<Change> refused) {
    List<Change> kept = new ArrayList<>(history.changes());
    refused.forEach(gone -> kept.removeIf(change -> change.id().equals(gone.id())));
    return kept;
  }

  @Override
  public List<Change> refused(String record) {
    return file.touches(record) ? List.of() : held.refused(record);
  }

  @Override
  public @Nullable String recall(String key) {
    String own = file.recall(key);
    return own != null || !keys.mayHold(key) ? own : held.recall(key);
  }

  @Override
  public void remember(String key, String value) {
    file.remember(key, value);
  }

  @Override
  public @Nullable FieldRecord get(String id) {
    if (file.touches(id)) {
      return history(id).record();
    }
    return keys.mayHold(id) ? held.get(id) : null;
  }

  @Override
  public List<String> idsContaining(String part) {
    return Stream.concat(
            held.idsContaining(part).stream(),
            file.candidates(Query.of()).stream().filter(id -> id.contains(part)))
        .distinct()
        .collect(toList());
  }

  @Override
  public void each(Query query, Consumer<FieldRecord> reader) {
    if (query.newest() > 0) {
      page(query.newest(0), List.of(), null, query.newest()).forEach(reader);
      return;
    }
    held.each(
        query,
        record -> {
          if (!file.touches(record.id())) {
            reader.accept(record);
          }
        });
    file.candidates(query).stream()
        .map(id -> requireNonNull(get(id)))
        .filter(query::matches)
        .forEachOrdered(reader);
  }
}
