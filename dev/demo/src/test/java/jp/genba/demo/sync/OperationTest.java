package jp.genba.demo.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import jp.genba.field.store.Device;
import jp.genba.field.sync.LinkFailure;
import jp.genba.server.backup.BackupSchedule;
import jp.genba.server.command.ServerMain;
import jp.genba.sync.SyncAnswer;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Keeping a server running: stopping, overload, metrics, checks and scheduled backups. */
@Timeout(120)
class OperationTest extends SyncTestBase {
  @RegisterExtension final Processes processes = new Processes();

  /** Runs the work while this thread keeps every writer waiting. */
  private void whileBusy(Runnable work) {
    installation.database().writeWithoutResult(transaction -> work.run());
  }

  private static <T> CompletableFuture<T> meanwhile(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, each -> new Thread(each).start());
  }

  private static JsonObject house() {
    return change(
        UUID.randomUUID().toString(),
        "building",
        ISHIKARI,
        "{'at':'2026-08-20T10:00:00+09:00','municipality':'01235','use':'dwelling','grade':'half'}");
  }

  @Test
  void overloadIsAnsweredWithARetryAfterAndTheRestIsStored() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    List<CompletableFuture<SyncAnswer>> pushes = new ArrayList<>();
    whileBusy(
        () -> {
          IntStream.range(0, 12).forEach(i -> pushes.add(meanwhile(() -> send(device, house()))));
          CompletableFuture.anyOf(pushes.toArray(CompletableFuture<?>[]::new))
              .exceptionally(failure -> null)
              .join();
        });
    List<Throwable> failures =
        pushes.stream()
            .map(push -> push.handle((answer, failure) -> failure).join())
            .filter(Objects::nonNull)
            .map(Throwable::getCause)
            .toList();

    assertThat(failures)
        .isNotEmpty()
        .allMatch(
            failure ->
                failure instanceof LinkFailure link
                    && link.mayPass()
                    && link.retryAfter().toSeconds() == 2
                    && link.getMessage().contains("busy"));
    assertThat(count("dwelling.half")).isEqualTo(12 - failures.size()).isGreaterThanOrEqualTo(8);
  }

  @Test
  void aStopLetsTheExchangeThatIsUnderWayFinish() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    List<CompletableFuture<?>> running = new ArrayList<>();
    whileBusy(
        () -> {
          running.add(meanwhile(() -> send(device, house())));
          awaitAThreadIn("SqliteFile", "Exchange");
          running.add(
              CompletableFuture.runAsync(
                  installation::serverDown, each -> new Thread(each).start()));
          awaitAThreadIn("CompletableFuture", "WebServer");
        });
    running.forEach(CompletableFuture::join);
    assertThat(count("dwelling.half")).isEqualTo(1);
  }

  private static void awaitAThreadIn(String inner, String outer) {
    while (Thread.getAllStackTraces().values().stream()
        .map(Arrays::toString)
        .noneMatch(stack -> stack.matches(".*park.*" + inner + ".*\\." + outer + "\\..*"))) {
      Thread.onSpinWait();
    }
  }

  @Test
  void sigtermStopsAServerCleanlyAndItsLogNamesNobody() throws Exception {
    Path data = folder.resolve("own");
    Run.server(data, "init", "--bureau", "ishikari").ok();
    Process server = processes.start(ServerMain.class, data, "serve", "--port", 0);
    String code =
        Run.server(
                data,
                "invite",
                "--municipality",
                "01235",
                "--url",
                server.inputReader(UTF_8).readLine())
            .ok();
    Run.field(folder.resolve("phone"), "enrol", code, "--inspector", "巡視員A").ok();
    Run.field(folder.resolve("phone"), "add", "casualty", "condition=dead", "name=住民Z").ok();
    Run.field(folder.resolve("phone"), "sync").ok();

    server.toHandle().destroy();
    server.waitFor();
    assertThat(Files.readString(folder.resolve("messages")))
        .contains("The server has stopped")
        .doesNotContain("住民Z", "巡視員A", "Exception");
    assertThat(data.resolve("server.db-wal"))
        .as("the log is folded into the database")
        .doesNotExist();
  }

  @Test
  void metricsCountTheExchangesAndTheDevices() throws IOException {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    send(device, house());
    OkHttpClient client = new OkHttpClient.Builder().proxy(java.net.Proxy.NO_PROXY).build();
    try (Response response =
        client
            .newCall(new Request.Builder().url(installation.url() + "/metrics").build())
            .execute()) {
      assertThat(response.body().string())
          .contains(
              "genba_devices 1.0",
              "genba_changes 1.0",
              "genba_request_seconds_count{kind=\"enrol\",status=\"200\"} 1");
    }
  }

  @Test
  void theCheckFindsTotalsThatAreOffAndRepairsThem() {
    save(server(), HOUSE, "{'municipality':'01217'}");
    Run.server(installation.serverFolder(), "check").ok();
    installation
        .database()
        .writeWithoutResult(
            transaction -> transaction.sql().update("UPDATE tally SET persons = 99"));

    Run.server(installation.serverFolder(), "check").failed(1, "Ebetsu");
    Run.server(installation.serverFolder(), "check", "--repair").ok();
    assertThat(report().report().total().row("dwelling.below-floor").persons()).isEqualTo(3);
  }

  @Test
  void scheduledBackupsComeAtTheirIntervalKeepTheLatestAndReportAFailure() throws IOException {
    Path backups = folder.resolve("backups");
    Instant start = Instant.parse("2026-08-19T15:00:00Z");
    try (BackupSchedule schedule =
        new BackupSchedule(
            installation.storage(), installation.database(), backups, Duration.ofHours(6), 2)) {
      Files.writeString(backups, "in the way");
      schedule.runIfDue(start);
      assertThat(installation.database().read(BackupSchedule::failure)).isPresent();
      Files.delete(backups);
      Files.writeString(Files.createDirectory(backups).resolve("notes.txt"), "mine");
      IntStream.range(0, 14).forEach(hour -> schedule.runIfDue(start.plus(Duration.ofHours(hour))));
    }
    assertThat(backups.toFile().list())
        .containsExactlyInAnyOrder(
            "genba-20260820-060000.db", "genba-20260820-120000.db", "notes.txt");
    assertThat(installation.database().read(BackupSchedule::failure)).isEmpty();
    Run.server(folder.resolve("fresh"), "restore", backups.resolve("genba-20260820-120000.db"))
        .ok();
  }
}
