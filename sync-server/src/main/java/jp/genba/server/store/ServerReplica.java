package jp.genba.server.store;

import java.time.Instant;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.genba.change.Author;
import jp.genba.change.Ledger;
import jp.genba.change.Recorder;
import jp.genba.importing.HeldKeys;
import jp.genba.importing.ImportTarget;
import jp.genba.importing.PreparedFile;
import jp.genba.office.Office;
import jp.genba.store.Staging;

/**
 * The server's records, as one person at headquarters works on them.
 *
 * @param alongside what else is done in each transaction that saves, such as a line of the audit
 */
record ServerReplica(
    ServerDatabase database, Author author, Reach reach, Consumer<ServerTransaction> alongside)
    implements ImportTarget {
  @Override
  public Office office() {
    return author.office();
  }

  @Override
  public Instant now() {
    return database.now();
  }

  @Override
  public <T> T read(Function<Ledger, T> reader) {
    return database.read(transaction -> reader.apply(transaction.within(reach)));
  }

  @Override
  public <T> T write(Function<Recorder, T> work) {
    return database.write(
        transaction -> {
          alongside.accept(transaction);
          return work.apply(transaction.within(reach).recorder(author));
        });
  }

  @Override
  public <T> T readWithKeys(BiFunction<Ledger, HeldKeys.Source, T> reader) {
    return database.read(
        transaction -> reader.apply(transaction.within(reach), Staging.keysOf(transaction)));
  }

  @Override
  public void store(PreparedFile file) {
    database.stepwise().store(file, new StagedNumbersAndTotals(), alongside);
  }
}
