package jp.genba.server.store;

import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.genba.change.Author;
import jp.genba.change.Ledger;
import jp.genba.change.Recorder;
import jp.genba.importing.ImportTarget;
import jp.genba.importing.PreparedFile;
import jp.genba.office.Office;

/**
 * The server's records, as one person at headquarters works on them.
 *
 * @param alongside what else is done in each transaction that saves, such as a line of the audit
 */
record ServerReplica(
    Installation installation, Author author, Reach reach, Consumer<ServerLedger> alongside)
    implements ImportTarget {
  @Override
  public Office office() {
    return author.office();
  }

  @Override
  public Instant now() {
    return installation.now();
  }

  @Override
  public <T> T read(Function<Ledger, T> reader) {
    return installation.look(ledger -> reader.apply(ledger.within(reach)));
  }

  @Override
  public <T> T write(Function<Recorder, T> work) {
    return installation.transact(
        ledger -> {
          alongside.accept(ledger);
          return work.apply(ledger.within(reach).recorder(author));
        });
  }

  @Override
  public void store(PreparedFile file) {
    installation.stepwise().store(file, new HeldBack(), alongside);
  }
}
