package jp.genba.demo.sync;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import jp.genba.change.Author;
import jp.genba.change.Draft;
import jp.genba.cli.testing.Processes;
import jp.genba.client.HttpLink;
import jp.genba.client.RetryTimer;
import jp.genba.client.SyncClient;
import jp.genba.client.SyncResult;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.server.backup.PostgresStorage;
import jp.genba.server.backup.Storage;
import jp.genba.server.command.ServerMain;
import jp.genba.server.console.Console;
import jp.genba.server.http.ListenOptions;
import jp.genba.server.http.WebServer;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.testing.Postgres;
import jp.genba.text.Digests;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The store's tests once more on PostgreSQL, and what only it can do. */
@Timeout(300)
class PostgresTest {
  @Nested
  class MainJob extends MainJobTest {
    @Override
    protected Storage storage() {
      return Postgres.storage(folder);
    }
  }

  @Nested
  class Review extends ReviewTest {
    @Override
    protected Storage storage() {
      return Postgres.storage(folder);
    }
  }

  @Nested
  class Restore extends RestoreTest {
    @Override
    protected Storage storage() {
      return Postgres.storage(folder);
    }
  }

  @Nested
  class Photos extends PhotoTest {
    @Override
    protected Storage storage() {
      return Postgres.storage(folder);
    }
  }

  @Nested
  class Reach extends ReachTest {
    @Override
    protected Storage storage() {
      return Postgres.storage(folder);
    }
  }

  @Nested
  class Together extends SyncTestBase {
    @RegisterExtension final Processes processes = new Processes();

    @Override
    protected Storage storage() {
      return Postgres.storage(folder);
    }

    private Object[] on() {
      return new Object[] {"--db", ((PostgresStorage) installation.storage()).url()};
    }

    @Test
    void oneOfTwoServersIsKilledDuringSyncAndNothingIsLostOrSkipped() throws Exception {
      Process other =
          processes.start(ServerMain.class, folder.resolve("other"), on(), "serve", "--port", 0);
      String otherUrl = other.inputReader(UTF_8).readLine();
      Device here = installation.enrol("巡視員A", ISHIKARI);
      Device there = installation.enrol("巡視員B", ISHIKARI);
      Device reader = installation.enrol("巡視員C", ISHIKARI);
      for (Device device : List.of(here, there)) {
        device.write(
            recorder ->
                IntStream.range(0, 3_000)
                    .mapToObj(i -> recorder.save(Draft.fromJson(json(HOUSE))))
                    .toList());
      }
      CompletableFuture<?> direct =
          CompletableFuture.runAsync(
              () -> LocalInstallation.sync(here), work -> new Thread(work).start());
      Thread doomed = new Thread(() -> Run.field(there.folder(), "sync", "--url", otherUrl));
      doomed.start();
      // The reader's cursor moves on all the while that both servers write.
      while (there.status().unsent() == 3_000) {
        LocalInstallation.sync(reader);
      }
      assertThat(other.destroyForcibly().waitFor()).isEqualTo(128 + 9);
      doomed.interrupt();
      doomed.join();
      direct.join();
      assertThat(there.status().unsent()).as("it was cut off").isPositive();

      syncAll(there, here, reader);
      assertThat(count("dwelling.below-floor"))
          .isEqualTo(6_000)
          .isEqualTo(reader.status().records());
      Run.server(folder, on(), "check").ok();
    }

    @Test
    void aWriterOnOneServerHoldsBackTheOthersSoThatNoCursorPassesIt() throws Exception {
      Device reader = installation.enrol("巡視員C", ISHIKARI);
      LocalInstallation.sync(reader);
      String house = HOUSE.replace("}", ",'municipality':'01235'}");
      try (ServerDatabase second = installation.storage().open()) {
        Thread later = new Thread(() -> save(second.as(new Author("本部", BUREAU, true)), house));
        server()
            .write(
                recorder -> {
                  recorder.save(Draft.fromJson(json(house)));
                  later.start();
                  while (later.isAlive()
                      && second.<Long>read(
                              transaction ->
                                  transaction
                                      .sql()
                                      .number("SELECT count(*) FROM pg_locks WHERE NOT granted"))
                          == 0) {
                    Thread.onSpinWait();
                  }
                  return LocalInstallation.sync(reader);
                });
        later.join();
      }
      LocalInstallation.sync(reader);
      assertThat(reader.status().records()).isEqualTo(2);
    }
  }

  @Nested
  class Moving extends SyncTestBase {
    @Test
    void anInstallationMovesOverAndItsDevicesNoticeNothing() {
      Device device = installation.enrol("巡視員A", ISHIKARI);
      String house = save(device, HOUSE, "{'note':'髙𠮷'}");
      byte[] photo = ("\u0089PNG" + "x".repeat(1_500_000)).getBytes(ISO_8859_1);
      device.write(
          (recorder, transaction) ->
              transaction.photos().attach(transaction.get(house), photo, recorder));
      LocalInstallation.sync(device);
      String before = Run.server(installation.serverFolder(), "records", "--json").ok();
      installation.serverDown();
      installation.database().close();
      PostgresStorage target = Postgres.empty(folder);

      Run.server(installation.serverFolder(), "--db", target.url(), "move").ok();

      assertThat(
              Run.server(installation.serverFolder(), "--db", target.url(), "records", "--json")
                  .ok())
          .isEqualTo(before);
      Run.server(installation.serverFolder(), "records").failed(1, "There is no server");
      try (ServerDatabase moved = target.open();
          WebServer server = Console.serve(moved, ListenOptions.loopback(0), folder);
          HttpLink link = device.server().link(server.url())) {
        save(device, HOUSE);
        SyncResult result =
            new SyncClient(device.server(), link, RetryTimer.REAL)
                .run(Duration.ZERO, progress -> {});
        assertThat(List.of(result.sent(), result.received(), result.restored()))
            .containsExactly(1, 0, false);
        assertThat(link.download(Digests.sha256(photo), 1_400_000, 200_000)).hasSize(100_004);
      }
    }
  }
}
