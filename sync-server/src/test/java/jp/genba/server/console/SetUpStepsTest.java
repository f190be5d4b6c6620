package jp.genba.server.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.server.backup.BackupSchedule;
import jp.genba.server.backup.FolderStorage;
import jp.genba.server.local.LocalServer;
import jp.genba.server.plan.PlanFile;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ProtocolClient;
import jp.genba.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The overview of a new server leads its administrator through what is left. */
class SetUpStepsTest {
  @TempDir Path folder;

  private LocalServer serverOf(String office) {
    return new LocalServer(
        folder, new FolderStorage(folder.resolve("server")), Hokkaido.office(office), 0);
  }

  @Test
  void eachStepGoesWhenItIsDoneAndOnlyTheAdministratorSeesThem() {
    try (LocalServer server = serverOf("tokachi")) {
      ConsoleClient administrator =
          ConsoleClient.signedIn(server, Role.ADMINISTRATOR, "tokachi", null);
      assertThat(administrator.get("/").text())
          .contains("あと 6 つ", "職員を追加する", "端末を登録する", "バックアップを始める", "--jma-feed")
          .doesNotContain("振興局のサーバーにつなぐ");

      ConsoleClient staff = ConsoleClient.signedIn(server, Role.BUREAU, "tokachi", null);
      ProtocolClient.enrol(server, "巡視員A", Hokkaido.office("清水町"));
      try (BackupSchedule backups =
          new BackupSchedule(
              server.storage(),
              server.database(),
              folder.resolve("backups"),
              Duration.ofHours(6),
              1)) {
        backups.runIfDue(Instant.now());
      }
      assertThat(administrator.get("/").text())
          .contains("あと 3 つ", "発令基準を確かめる", "地図と地名を準備する")
          .doesNotContain("職員を追加する", "端末を登録する", "バックアップを始める");
      assertThat(staff.get("/").text()).doesNotContain("準備が残っています");

      administrator.post("/overview/set-up/hide");
      assertThat(administrator.get("/").text()).contains("いま対応が必要なこと").doesNotContain("準備が残っています");
    }
  }

  @Test
  void oneTownsPlanDoesNotDoForAnotherThatHasDevices() {
    try (LocalServer server = serverOf("tokachi")) {
      ConsoleClient administrator =
          ConsoleClient.signedIn(server, Role.ADMINISTRATOR, "tokachi", null);
      ProtocolClient.enrol(server, "巡視員A", Hokkaido.office("清水町"));
      savePlan(server, "広尾町");
      assertThat(administrator.get("/").text()).contains("発令基準を確かめる");
      savePlan(server, "清水町");
      assertThat(administrator.get("/").text()).doesNotContain("発令基準を確かめる");
    }
  }

  private static void savePlan(LocalServer server, String name) {
    Municipality town = (Municipality) Hokkaido.office(name);
    server
        .headquarters()
        .write(
            recorder ->
                recorder.create(
                    RecordType.PLAN,
                    Json.of(
                        "office",
                        town.id(),
                        "municipalities",
                        town.id(),
                        "yaml",
                        PlanFile.first(town))));
  }

  @Test
  void aTownsServerIsToJoinTheBureausAndNeedsNoFeed() {
    try (LocalServer server = serverOf("広尾町")) {
      assertThat(ConsoleClient.signedIn(server, Role.ADMINISTRATOR, "広尾町", null).get("/").text())
          .contains("振興局のサーバーにつなぐ")
          .doesNotContain("--jma-feed");
    }
  }
}
