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
import jp.genba.office.Office;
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
public final class ServerDatabase implements AutoCloseable {
  private static final String FILE = "server.db";

  private final Transactions database;
  private final Clock clock;
  private final Random random;
  private final Ids ids;
  private final JdbiHandles handles = new JdbiHandles();
  private final GroupCommit group = new GroupCommit();

  /** Takes a database that is already open and migrated, and brings its totals up to date. */
  public ServerDatabase(Transactions database, Clock clock, Random random) {
    this.database = database;
    this.clock = clock;
    this.random = random;
    this.ids = new Ids(random);
    if (read(transaction -> transaction.isSetUp() && transaction.totals().areOutdated())) {
      writeWithoutResult(transaction -> transaction.totals().renew());
    }
  }

  /** Opens the folder, making it if need be. It cannot serve until {@link #setUp}. */
  public static ServerDatabase at(Path folder) {
    SqliteFile.createPrivateFolder(folder);
    SqliteFile database = new SqliteFile(file(folder));
    Migrations.apply(database, file(folder));
    return new ServerDatabase(database, Clock.systemUTC(), new SecureRandom());
  }

  /** Opens a database that is set up. */
  public static ServerDatabase open(Path folder) {
    if (Files.exists(file(folder))) {
      return at(folder).ifSetUp(folder.toString());
    }
    throw new Refusal("server.not-set-up", folder);
  }

  /** Closes and refuses a database that has yet to be set up, naming where it is. */
  public ServerDatabase ifSetUp(String place) {
    if (!read(ServerTransaction::isSetUp)) {
      close();
      throw new Refusal("server.not-set-up", place);
    }
    return this;
  }

  public static Path file(Path folder) {
    return folder.resolve(FILE);
  }

  /** Makes this a bureau's server or a town's own, together with whatever else a new one needs. */
  public void setUp(Office office, Consumer<ServerTransaction> rest) {
    writeWithoutResult(
        transaction -> {
          if (transaction.isSetUp()) {
            throw new Refusal("server.already-set-up", transaction.office().name());
          }
          transaction.settings().set(ServerTransaction.OFFICE, office.id());
          transaction.settings().set("key", transaction.token(32));
          transaction.log().begin();
          transaction.totals().renew();
          rest.accept(transaction);
        });
  }

  /** Whose server this is. */
  public Office office() {
    return read(ServerTransaction::office);
  }

  public Clock clock() {
    return clock;
  }

  public Random random() {
    return random;
  }

  public Instant now() {
    return clock.instant();
  }

  public <T> T read(Function<ServerTransaction, T> reader) {
    return inTransaction(sql -> reader.apply(ledger(sql)), false);
  }

  /** When this returns, the work is on the disk; when it throws, none of it is. */
  public <T> T write(Function<ServerTransaction, T> work) {
    return inTransaction(
        sql -> {
          ServerTransaction transaction = ledger(sql);
          T result = work.apply(transaction);
          transaction.finish();
          return result;
        },
        true);
  }

  /**
   * Like {@link #write}, but it may share its transaction with other such work, and so may be run
   * twice. It must change nothing outside the database.
   */
  public <T> T writeInCompany(Function<ServerTransaction, T> work) {
    return group.write(this, work);
  }

  public void writeWithoutResult(Consumer<ServerTransaction> work) {
    write(
        transaction -> {
          work.accept(transaction);
          return true;
        });
  }

  private <T> T inTransaction(Function<Sql, T> work, boolean writing) {
    try {
      return writing ? database.write(work) : database.read(work);
    } catch (JdbiException e) {
      throw e.getCause() instanceof SQLException cause ? new StorageFailure(cause) : e;
    }
  }

  private ServerTransaction ledger(Sql sql) {
    return new ServerTransaction(sql, handles, now(), random, ids);
  }

  /** The records, as one person at headquarters works on them. */
  public Replica as(Author author) {
    return as(author, Reach.EVERYTHING, transaction -> {});
  }

  /**
   * The records, for an account that may read only those within its reach.
   *
   * @param alongside what else is done in each transaction that saves
   */
  public Replica as(Author author, Reach reach, Consumer<ServerTransaction> alongside) {
    return new ServerReplica(this, author, reach, alongside);
  }

  StepwiseStore<ServerTransaction> stepwise() {
    return new StepwiseStore<>(this::read, this::write);
  }

  @Override
  public void close() {
    database.close();
  }
}
