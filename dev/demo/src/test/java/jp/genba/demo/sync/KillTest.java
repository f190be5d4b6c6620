package jp.genba.demo.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import jp.genba.cli.testing.Processes;
import jp.genba.field.desktop.FieldMain;
import jp.genba.field.store.Device;
import jp.genba.record.Query;
import jp.genba.server.command.ServerMain;
import jp.genba.server.store.ServerDatabase;
import jp.genba.sync.EnrolmentCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, killed with SIGKILL in the middle of their work. */
@Timeout(300)
@DisabledOnOs(OS.WINDOWS)
class KillTest {
  private static final int HOUSES = 8_000;
  private static final int KILLED = 128 + 9;

  @TempDir Path folder;
  @RegisterExtension final Processes processes = new Processes();

  @Test
  void killingTheImportTheSyncAndTheServerLosesNothingAndDoublesNothing() throws Exception {
    Path data = folder.resolve("device");
    Path serverData = folder.resolve("server");
    String house = "{'type':'building','at':'2026-08-20T10:00','use':'dwelling','grade':'half'}\n";
    Path file =
        Files.writeString(folder.resolve("houses.jsonl"), house.replace('\'', '"').repeat(HOUSES));
    Run.field(data, "init", "--municipality", "01235", "--inspector", "巡視員A").ok();
    Run.server(serverData, "init", "--bureau", "ishikari").ok();

    File log = new File(Device.file(data) + "-wal");
    killWhen(processes.start(FieldMain.class, data, "import", file), () -> log.length() > 0);
    assertThat(status(data, "records")).isIn(0L, (long) HOUSES).isEqualTo(status(data, "unsent"));
    Run.field(data, "import", file).ok();

    Process server = processes.start(ServerMain.class, serverData, "serve", "--port", 0);
    String url = server.inputReader(UTF_8).readLine();
    String code = Run.server(serverData, "invite", "--municipality", "01235", "--url", url).ok();
    Run.field(data, "enrol", code).ok();
    try (ServerDatabase watched = ServerDatabase.open(serverData)) {
      LongSupplier stored = () -> watched.read(transaction -> transaction.count(Query.of()));
      assertThat(
              killWhen(
                  processes.start(FieldMain.class, data, "sync"), () -> stored.getAsLong() > 0))
          .isEqualTo(KILLED);

      Process sync = processes.start(FieldMain.class, data, "sync");
      assertThat(killWhen(server, () -> stored.getAsLong() > 500 || !sync.isAlive()))
          .isEqualTo(KILLED);
      sync.destroyForcibly().waitFor();
    }
    assertThat(reported(serverData))
        .as("all that was acknowledged")
        .isGreaterThanOrEqualTo(HOUSES - status(data, "unsent"));

    Process again = processes.start(ServerMain.class, serverData, "serve", "--port", 0);
    Run.field(data, "sync", "--url", again.inputReader(UTF_8).readLine()).ok();
    assertThat(reported(serverData)).isEqualTo(HOUSES).isEqualTo(status(data, "records"));
    assertThat(Run.server(serverData, "records", "--json").ok().lines().count()).isEqualTo(HOUSES);
    try (Device device = Device.open(data)) {
      String token = device.database().read(transaction -> transaction.settings().text("token"));
      assertThat(Files.readString(folder.resolve("messages")))
          .isNotEmpty()
          .doesNotContain(token, EnrolmentCode.parse(code).secret());
    }
  }

  private static int killWhen(Process process, BooleanSupplier moment) throws InterruptedException {
    while (process.isAlive() && !moment.getAsBoolean()) {
      Thread.sleep(1);
    }
    return process.destroyForcibly().waitFor();
  }

  private static long status(Path data, String member) {
    return Run.field(data, "status", "--json").json().get(member).getAsLong();
  }

  private static long reported(Path data) {
    return Recount.figuresOf(Run.server(data, "report", "--format", "json").json())
        .getOrDefault("dwelling.half count", 0L);
  }
}
