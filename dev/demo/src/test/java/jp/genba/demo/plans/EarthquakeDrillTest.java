package jp.genba.demo.plans;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import jp.genba.change.Replica;
import jp.genba.cli.Terminal;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.demo.Drill;
import jp.genba.demo.Scenario;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.duty.Duties;
import jp.genba.duty.Task;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.placard.Placard;
import jp.genba.placard.Placards;
import jp.genba.plan.Handbook;
import jp.genba.plan.Plans;
import jp.genba.safety.Recall;
import jp.genba.safety.Team;
import jp.genba.server.access.Devices;
import jp.genba.situation.Situation;
import jp.genba.staffing.Muster;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EarthquakeDrillTest {
  @TempDir Path folder;

  @Test
  void theTierRisesTheClockStartsStaffMusterAndPlacardsGoUp() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(out, out, Language.JA);
    try (LocalInstallation installation =
        new LocalInstallation(folder, Drill.EARTHQUAKE.bureau(), 0)) {
      Scenario.play(Drill.EARTHQUAKE.script(), installation, terminal);
      terminal.flush();
      assertThat(out.toString(UTF_8))
          .containsSubsequence(
              "第2非常配備（災害対策本部）の基準に該当", "残り 28分", "第3非常配備（災害対策本部）の基準に該当", "サーバーにつながりません");
      assertThat(out.toString(UTF_8))
          .containsSubsequence(
              "未達",
              "港の水門を閉鎖",
              "退避まで あと6分",
              "作業をやめて退避",
              "退避時刻に間に合いません",
              "退避指示（浜中町）",
              "未回答 2人",
              "連絡途絶",
              "水門班員G");
      Team team =
          installation
              .database()
              .read(
                  transaction ->
                      new Devices(transaction)
                          .team(Hokkaido.office("浜中町"), transaction.now(), true));
      assertThat(team.alarming())
          .extracting(each -> each.inspector().person().name())
          .containsExactly("水門班員G");
      Recall recall =
          installation
              .headquarters()
              .read(records -> Recall.inForce(Hokkaido.office("浜中町"), records, true))
              .get(0);
      assertThat(recall.addressees(team))
          .contains("水門班員G")
          .filteredOn(recall::isReadBy)
          .containsExactly("水門班員B");
      assertThat(installation.devices()).allMatch(device -> device.status().unsent() == 0);

      Office hamanaka = Hokkaido.office("浜中町");
      for (Replica replica : List.of(installation.headquarters(), installation.device("水門班員B"))) {
        Handbook handbook = Plans.bundled().handbook(hamanaka);
        List<Task> tasks =
            replica.read(records -> Duties.of(handbook, records, replica.now(), true));
        assertThat(tasks)
            .filteredOn(task -> task.duty().id().equals("first-report"))
            .singleElement()
            .matches(Task::isDone);
        Muster muster = replica.read(records -> Muster.of(handbook, records, replica.now(), true));
        assertThat(muster.total().members())
            .extracting(Muster.Member::attendance)
            .containsExactlyInAnyOrder("arrived", "arrived", "on-the-way", "unable");
        Situation form =
            replica.read(
                records ->
                    Situation.of(
                        Report.count(records, new Scope(hamanaka, true, null)),
                        records,
                        replica.now()));
        assertThat(form.totalTurnout()).isEqualTo(62 + 45);
        assertThat(form.evacuations())
            .extracting(Situation.Evacuation::persons)
            .containsExactly(264L);
      }
      Placards placards =
          installation
              .headquarters()
              .read(records -> Placards.of(records, new Scope(Hokkaido.office("北斗市"), true, null)));
      assertThat(placards.all()).extracting(Placard::colour).containsExactly("red", "green", "red");
    }
  }
}
