package jp.genba.demo.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import jp.genba.cli.testing.Processes;
import jp.genba.client.LinkFailure;
import jp.genba.field.store.Device;
import jp.genba.server.command.ServerMain;
import jp.genba.sync.SyncAnswer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a device meets when its server is overloaded or is stopped. */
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

  @Test
  void overloadIsAnsweredWithARetryAfterAndTheRestIsStored() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    List<CompletableFuture<SyncAnswer>> pushes = new ArrayList<>();
    whileBusy(
        () -> {
          IntStream.range(0, 12)
              .forEach(i -> pushes.add(meanwhile(() -> send(device, halfDestroyedHouse()))));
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
          running.add(meanwhile(() -> send(device, halfDestroyedHouse())));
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
}
