package jp.genba.demo.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import jp.genba.change.Replica;
import jp.genba.cli.ReportText;
import jp.genba.cli.Terminal;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.demo.Scenario;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.field.sync.Enrolment;
import jp.genba.flood.FloodAdvice;
import jp.genba.incident.Incidents;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.server.report.LiveReport;
import jp.genba.server.review.ReviewBacklog;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;

class MainJobTest extends SyncTestBase {
  @Test
  void threeDevicesRecordOfflineAndTheReportEqualsAPlainRecount() {
    List<Device> devices =
        List.of(
            installation.enrol("巡視員A", ISHIKARI),
            installation.enrol("巡視員B", ISHIKARI),
            installation.enrol("調査員C", EBETSU));
    installation.serverDown();
    RandomRecords chance = new RandomRecords(new Random(2));
    List<JsonObject> typed = new ArrayList<>();
    for (Device device : devices) {
      for (int i = 0; i < 60; i++) {
        JsonObject record = chance.record();
        String id = save(device, record.toString());
        if (i % 3 == 0) {
          JsonObject edit = chance.edit(record.get("type").getAsString());
          edit(device, id, edit.toString());
          record.asMap().putAll(edit.asMap());
          record.asMap().values().removeIf(JsonElement::isJsonNull);
        }
        record.addProperty("municipality", device.office().id());
        typed.add(record);
      }
      assertThatThrownBy(() -> LocalInstallation.sync(device))
          .hasMessageContaining("Cannot reach the server");
      assertThat(device.status().unsent()).isEqualTo(60);
    }

    installation.serverUp();
    syncAll(devices.toArray(Device[]::new));

    assertThat(Recount.figuresOf(report().toJson()))
        .hasSizeGreaterThan(20)
        .isEqualTo(Recount.of(typed, BUREAU.codes()));
    for (Device device : devices) {
      Report own = device.read(all -> Report.count(all, new Scope(device.office(), false, null)));
      assertThat(Recount.figuresOf(own.toJson()))
          .isEqualTo(Recount.of(typed, device.office().codes()));
      assertThat(device.status().unsent()).isZero();
    }
  }

  @Test
  void aReadingMeetsTheCriterionAtOnceAndLaterOnEveryReplica() {
    Device levee = installation.enrol("巡視員A", ISHIKARI);
    Device colleague = installation.enrol("巡視員B", ISHIKARI);
    installation.serverDown();

    save(levee, "{'type':'gauge','gauge':'篠路','level':4.90}");
    assertThat(shinoroLevel(levee)).isEqualTo(4);
    assertThat(shinoroLevel(colleague)).isZero();

    installation.serverUp();
    syncAll(levee, colleague);
    assertThat(shinoroLevel(colleague)).isEqualTo(4);
    assertThat(shinoroLevel(server())).isEqualTo(4);
  }

  static int shinoroLevel(Replica replica) {
    Plan plan = Plans.bundled().of(ISHIKARI);
    Instant now = replica.now();
    return replica.read(
        all -> new FloodAdvice(plan, all, now, false).at(plan.site("shinoro").get()).level());
  }

  @Test
  void theDemosFloodIsADrillWithAdviceAConflictAndATableThatLinesUp() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(out, out, Language.JA);
    Scenario.play("flood", installation, terminal);
    LiveReport drill = LiveReport.of(installation.database(), new Scope(BUREAU, true, null));
    new ReportText(terminal).print(drill.report());
    terminal.flush();

    String printed = out.toString(UTF_8);
    assertThat(printed).contains("訓練", "発令基準に該当", "集計表", "床上浸水");
    assertThat(drill.report().sheets()).hasSizeGreaterThan(2);
    assertThat(drill.openConflicts()).isPositive();
    assertThat(report().report().total().rows()).isEmpty();
    List<String> table =
        printed
            .substring(printed.indexOf("\n---") + 1, printed.lastIndexOf("---\n") + 3)
            .lines()
            .toList();
    assertThat(table.stream().map(line -> line.getBytes(Charset.forName("Shift_JIS")).length))
        .as("in Shift_JIS a character has a byte for each cell")
        .hasSizeGreaterThan(20)
        .containsOnly(table.get(0).length());
  }

  @Test
  void recordsMadeBeforeEnrolmentAreSentAfterIt() {
    Device device = kept(Device.at(folder.resolve("early")));
    device.setUp(ISHIKARI, "巡視員A");
    String id = save(device, HOUSE);

    Enrolment.enrol(device, installation.invite(ISHIKARI));
    LocalInstallation.sync(device);

    assertThat(ids(server())).containsExactly(id);
  }

  @Test
  void aDrillNeverMixesWithRealRecords() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    save(device, HOUSE);
    save(device, HOUSE, "{'drill':true,'persons':9}");
    LocalInstallation.sync(device);

    Report drill = LiveReport.of(installation.database(), new Scope(BUREAU, true, null)).report();

    assertThat(report().report().total().all().persons()).isEqualTo(3);
    assertThat(drill.total().all().persons()).isEqualTo(9);
  }

  @Test
  void recordsFallIntoIncidentsThatAreOpenedLaterAndAnOverlapCountsInTheLaterOne() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    save(device, HOUSE, "{'at':'2026-08-20T10:00'}");
    String overlapped = save(device, HOUSE, "{'at':'2026-08-22T10:00'}");
    LocalInstallation.sync(device);
    String incident = "{'type':'incident','municipalities':['01235']}";
    save(server(), incident, "{'title':'台風','at':'2026-08-19T00:00','municipality':'01217'}");
    assertThat(housesIn("台風")).isEqualTo(2);

    save(server(), incident, "{'title':'地震','at':'2026-08-21T00:00'}");
    assertThat(List.of(housesIn("台風"), housesIn("地震"))).containsExactly(1L, 1L);
    assertThat(backlog(ReviewBacklog::betweenIncidents)).containsExactly(overlapped);

    edit(server(), overlapped, "{'incident':'台風'}");
    assertThat(List.of(housesIn("台風"), housesIn("地震"))).containsExactly(2L, 0L);
    assertThat(backlog(ReviewBacklog::betweenIncidents)).isEmpty();
  }

  private long housesIn(String incident) {
    Scope scope = Scope.of(BUREAU, installation.database().read(Incidents::in).named(incident));
    return LiveReport.of(installation.database(), scope).report().total().all().count().longValue();
  }
}
