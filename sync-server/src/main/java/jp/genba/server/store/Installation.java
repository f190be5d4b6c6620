package jp.genba.server.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.genba.change.Author;
import jp.genba.change.Ids;
import jp.genba.change.Replica;
import jp.genba.office.Bureau;
import jp.genba.store.Sql;
import jp.genba.store.SqliteFile;
import jp.genba.store.StepwiseStore;
import jp.genba.store.StorageFailure;
import jp.genba.store.Transactions;
import jp.genba.text.Refusal;
import org.jdbi.v3.core.JdbiException;

/**
 * One server's data: the log, the records, the photos, the devices and the accounts, all in one
 * database. Several programs may use it at once, and nothing that matters is kept in memory.
 */
public final class Installation implements AutoCloseable {
  private static final String FILE = "server.db";

  private final Transactions database;
  private final Clock clock;
  private final Random random;
  private final Ids ids;
  private final Handles handles = new Handles();

  /** Takes a database that is already open and migrated. */
  public Installation(Transactions database, Clock clock, Random random) {
    this.database = database;
    this.clock = clock;
    this.random = random;
    this.ids = new Ids(random);
  }

  /** Opens the folder, making it if need be. It cannot serve until {@link #setUp}. */
  public static Installation at(Path folder) {
    SqliteFile.createPrivateFolder(folder);
    SqliteFile database = new SqliteFile(file(folder));
    Migrations.apply(database, file(folder));
    return new Installation(database, Clock.systemUTC(), new SecureRandom());
  }

  /** Opens an installation that is set up. */
  public static Installation open(Path folder) {
    if (Files.exists(file(folder))) {
      return at(folder).ifSetUp(folder.toString());
    }
    throw new Refusal("server.not-set-up", folder);
  }

  /** Closes and refuses an installation that has yet to be set up, naming where it is. */
  public Installation ifSetUp(String place) {
    if (!look(ServerLedger::isSetUp)) {
      close();
      throw new Refusal("server.not-set-up", place);
    }
    return this;
  }

  public static Path file(Path folder) {
    return folder.resolve(FILE);
  }

  /** Makes this a bureau's server, together with whatever else a new one needs. */
  public void setUp(Bureau bureau, Consumer<ServerLedger> rest) {
    update(
        ledger -> {
          if (ledger.isSetUp()) {
            throw new Refusal("server.already-set-up", ledger.bureau().name());
          }
          ledger.settings().set("bureau", bureau.id());
          ledger.settings().set("key", ledger.token(32));
          ledger.log().begin();
          rest.accept(ledger);
        });
  }

  public Bureau bureau() {
    return look(ServerLedger::bureau);
  }

  public Instant now() {
    return clock.instant();
  }

  public <T> T look(Function<ServerLedger, T> reader) {
    return within(sql -> reader.apply(ledger(sql)), false);
  }

  /** When this returns, the work is on the disk; when it throws, none of it is. */
  public <T> T transact(Function<ServerLedger, T> work) {
    return within(
        sql -> {
          ServerLedger ledger = ledger(sql);
          T result = work.apply(ledger);
          ledger.finish();
          return result;
        },
        true);
  }

  public void update(Consumer<ServerLedger> work) {
    transact(
        ledger -> {
          work.accept(ledger);
          return true;
        });
  }

  private <T> T within(Function<Sql, T> work, boolean writing) {
    try {
      return writing ? database.write(work) : database.read(work);
    } catch (JdbiException e) {
      throw e.getCause() instanceof SQLException cause ? new StorageFailure(cause) : e;
    }
  }

  private ServerLedger ledger(Sql sql) {
    return new ServerLedger(sql, handles, now(), random, ids);
  }

  /** The records, as one person at headquarters works on them. */
  public Replica as(Author author) {
    return as(author, Reach.EVERYTHING, ledger -> {});
  }

  /**
   * Like the other, for someone who reads only so much.
   *
   * @param alongside what else is done in each transaction that saves
   */
  public Replica as(Author author, Reach reach, Consumer<ServerLedger> alongside) {
    return new ServerReplica(this, author, reach, alongside);
  }

  StepwiseStore<ServerLedger> stepwise() {
    return new StepwiseStore<>(this::look, this::transact);
  }

  @Override
  public void close() {
    database.close();
  }
}
