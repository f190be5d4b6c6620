package jp.genba.server.backup;

import static jp.genba.server.testing.ServerCommands.runServer;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import jp.genba.server.testing.ServerTestBase;
import org.junit.jupiter.api.Test;

class BackupScheduleTest extends ServerTestBase {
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
    runServer(folder.resolve("fresh"), "restore", backups.resolve("genba-20260820-120000.db")).ok();
  }
}
