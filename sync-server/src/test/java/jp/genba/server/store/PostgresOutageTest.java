package jp.genba.server.store;

import static jp.genba.server.testing.ServerCommands.runServer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Timeout.ThreadMode.SEPARATE_THREAD;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import jp.genba.cli.testing.CommandResult;
import jp.genba.server.backup.PostgresStorage;
import jp.genba.server.backup.Storage;
import jp.genba.server.http.ListenOptions;
import jp.genba.server.http.WebServer;
import jp.genba.server.testing.Postgres;
import jp.genba.server.testing.ServerTestBase;
import jp.genba.store.Sql;
import jp.genba.store.StorageFailure;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.PGConnection;

/** A server whose PostgreSQL falls silent, stops taking writes, or restarts. */
@Timeout(value = 60, threadMode = SEPARATE_THREAD)
class PostgresOutageTest {
  // Every wait follows from this one, so the tests need not sit out the usual half minute.
  private static final String IMPATIENT = "&socketTimeout=2";
  private static final long WRITER_LOCK = 0x67656e626101L;

  @TempDir Path folder;
  private PostgresStorage direct;
  private DatabaseRelay relay;
  private PostgresStorage relayed;

  @BeforeEach
  void setUp() throws IOException {
    direct = Postgres.storage(folder);
    try (ServerDatabase database = direct.create()) {
      database.setUp(ServerTestBase.BUREAU, transaction -> {});
    }
    relay = new DatabaseRelay(direct.url());
    relayed = new PostgresStorage(relay.url() + IMPATIENT, direct.folder());
  }

  @AfterEach
  void closeTheRelay() throws IOException {
    relay.close();
  }

  private static void note(ServerDatabase database, String name) {
    database.writeWithoutResult(transaction -> transaction.settings().set(name, "saved"));
  }

  private static String noted(ServerDatabase database, String name) {
    return database.read(transaction -> transaction.settings().text(name));
  }

  private long number(String query) throws SQLException {
    try (Sql sql = new Sql(DriverManager.getConnection(direct.url()))) {
      return sql.number(query);
    }
  }

  private long servingLocks() throws SQLException {
    return number(
        "SELECT count(*) FROM pg_locks JOIN pg_database ON oid = database WHERE granted"
            + " AND locktype = 'advisory' AND mode = 'ShareLock' AND datname = current_database()");
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(50);
    }
  }

  private static int health(WebServer server) throws IOException {
    OkHttpClient client = new OkHttpClient.Builder().proxy(java.net.Proxy.NO_PROXY).build();
    try (Response response =
        client.newCall(new Request.Builder().url(server.url() + "/health").build()).execute()) {
      return response.code();
    }
  }

  private Path backup() {
    Path file = folder.resolve("backup.db");
    direct.backUp(file);
    return file;
  }

  @Test
  void everyWaitIsBoundedWithoutBeingAskedFor() {
    try (PostgresDatabase database = new PostgresDatabase(direct.url())) {
      String setting = "SELECT CAST(setting AS BIGINT) FROM pg_settings WHERE name = ?";
      database.write(
          sql -> {
            assertThat(sql.number(setting, "lock_timeout")).isBetween(1L, 30_000L);
            assertThat(sql.number(setting, "idle_in_transaction_session_timeout"))
                .isEqualTo(30_000);
            return assertThat(
                    sql.first(
                        "SELECT 1", row -> row.getStatement().getConnection().getNetworkTimeout()))
                .contains(30_000);
          });
    }
  }

  @Test
  void aWriteThatFallsSilentIsGivenUpAndTheNextIsStored() {
    try (ServerDatabase server = relayed.open()) {
      assertThatThrownBy(
              () ->
                  server.writeWithoutResult(
                      transaction -> {
                        transaction.settings().set("first", "saved");
                        relay.fallSilent();
                      }))
          .isInstanceOf(StorageFailure.class)
          .hasMessageContaining("stopped answering");

      note(server, "second");
      assertThat(noted(server, "first")).isEmpty();
      assertThat(noted(server, "second")).isEqualTo("saved");
    }
  }

  @Test
  void aWriteThatFallsSilentWhileItIsBeingSentIsGivenUpToo() {
    try (ServerDatabase server = relayed.open()) {
      assertThatThrownBy(
              () ->
                  server.writeWithoutResult(
                      transaction -> {
                        relay.fallSilent();
                        // More than the sockets' buffers hold.
                        transaction.settings().set("first", "x".repeat(16 << 20));
                      }))
          .hasMessageContaining("stopped answering");

      note(server, "second");
      assertThat(noted(server, "second")).isEqualTo("saved");
    }
  }

  @Test
  void aWriterThatFellSilentInTheMiddleOfAStatementIsEndedByTheNext() throws Exception {
    try (ServerDatabase server = relayed.open();
        Connection stalled = DriverManager.getConnection(direct.url());
        Statement statement = stalled.createStatement()) {
      stalled.setAutoCommit(false);
      statement.execute("SELECT pg_advisory_xact_lock(" + WRITER_LOCK + ")");
      // PostgreSQL now waits for rows that never come, and does not count that as being idle.
      stalled.unwrap(PGConnection.class).getCopyAPI().copyIn("COPY attempt FROM STDIN");

      note(server, "next");
      assertThat(noted(server, "next")).isEqualTo("saved");
    }
  }

  @Test
  void whileAnotherHoldsTheWritersLockAWriteIsRefusedAsBusyAndHealthSaysSo() throws Exception {
    try (ServerDatabase server = relayed.open();
        WebServer web = new WebServer(server, ListenOptions.loopback(0), config -> {})) {
      try (Sql other = new Sql(DriverManager.getConnection(direct.url()))) {
        other.list("SELECT pg_advisory_lock(?)", row -> true, WRITER_LOCK);
        CompletableFuture<?> write =
            CompletableFuture.runAsync(() -> note(server, "n"), work -> new Thread(work).start());

        assertThat(health(web)).isEqualTo(503);
        assertThatThrownBy(write::join).hasMessageContaining("keeps the database busy");
      }
      await(() -> health(web) == 200);
    }
  }

  @Test
  void afterARestartTheServerKeepsARestoreAwayAgain() throws Exception {
    Path backup = backup();
    Storage.Hold serving = relayed.serving();
    try (serving) {
      relay.goDown();
      await(() -> servingLocks() == 0);
      // The restore is there before the server is back.
      CompletableFuture<CommandResult> restore =
          CompletableFuture.supplyAsync(
              () -> runServer(folder, "--db", direct.url(), "restore", backup),
              work -> new Thread(work).start());
      Thread.sleep(1_500);
      relay.comeBack();

      restore.join().failed(1, "Stop it first");
      assertThat(servingLocks()).isEqualTo(1);
    }
    runServer(folder, "--db", direct.url(), "restore", backup).ok();
  }

  @Test
  void aServerThatWasCutOffThroughARestoreWritesNothingMore() throws Exception {
    Path backup = backup();
    Storage.Hold serving = relayed.serving();
    try (serving;
        ServerDatabase server = relayed.open();
        WebServer web = new WebServer(server, ListenOptions.loopback(0), config -> {})) {
      relay.goDown();
      await(() -> servingLocks() == 0);
      runServer(folder, "--db", direct.url() + IMPATIENT, "restore", backup).ok();
      relay.comeBack();
      await(() -> catchThrowable(() -> noted(server, "any")) == null);

      assertThatThrownBy(() -> note(server, "stale")).hasMessageContaining("Start it again");
      assertThat(health(web)).isEqualTo(503);
    }
    try (ServerDatabase restarted = direct.open()) {
      note(restarted, "fresh");
      assertThat(noted(restarted, "stale")).isEmpty();
    }
  }
}
