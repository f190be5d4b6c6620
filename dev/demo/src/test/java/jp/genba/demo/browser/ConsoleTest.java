package jp.genba.demo.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import jp.genba.cli.Terminal;
import jp.genba.damage.Scope;
import jp.genba.demo.Drill;
import jp.genba.demo.Scenario;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.app.Preferences;
import jp.genba.field.desktop.LoopbackHost;
import jp.genba.field.store.Device;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Hokkaido;
import jp.genba.order.Order;
import jp.genba.order.Orders;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Language;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The console, walked as a town's duty officer and a bureau's clerk would. */
class ConsoleTest {
  @RegisterExtension static final Chromium CHROMIUM = new Chromium();

  @TempDir Path folder;
  private LocalInstallation installation;

  private Incident play(Drill drill) {
    installation = new LocalInstallation(folder, drill.bureau(), 0);
    Scenario.play(
        drill.script(),
        installation,
        new Terminal(OutputStream.nullOutputStream(), System.err, Language.JA));
    return installation.database().read(Incidents::in).all().get(0);
  }

  private User signIn(Role role, String office, Incident incident) {
    return new User(CHROMIUM.desk())
        .opens(
            installation.consoleLink(
                "職員 " + office,
                role,
                Hokkaido.office(office),
                Scope.of(Hokkaido.office(office), incident)));
  }

  @AfterEach
  void stop() {
    CHROMIUM.closePages();
    if (installation != null) {
      installation.close();
    }
  }

  private void recordAndSync(Device device, RecordType type, JsonObject fields) {
    fields.addProperty("drill", true);
    device.write(recorder -> recorder.create(type, fields));
    LocalInstallation.sync(device);
  }

  @Test
  void aFloodGoesFromTheDevicesToTheBureausTable() throws IOException {
    Incident flood = play(Drill.FLOOD);
    Device inspector = installation.device("巡視員A");
    User officer = signIn(Role.MUNICIPAL, "01235", flood).sees("石狩川 篠路: 基準に該当していますが", "確認待ちが 2 件");

    for (String screen : List.of("/new", "/tasks", "/reports", "/admin", "/")) {
      assertThat(Accessibility.faults(officer.opens(screen).page())).as(screen).isEmpty();
    }
    officer.page().keyboard().press("Tab");
    officer.page().keyboard().press("Enter");
    assertThat(officer.page().locator("main:focus").count()).as("the skip link").isOne();

    officer.page().evaluate("window.stayed = true");
    recordAndSync(inspector, RecordType.CASUALTY, Json.of("condition", "missing"));
    officer.sees("行方不明 1 人");
    assertThat(officer.page().evaluate("window.stayed")).isEqualTo(true);

    officer.opens("/review").sees("「人数」が食い違っています", "住所が同じ");
    officer
        .awaitingAPage(() -> officer.page().getByText("この値にする").last().click())
        .follows("こちらを残す")
        .sees("確認待ちはありません");

    officer
        .opens("/")
        .follows("石狩川 篠路: 基準に該当していますが")
        .sees("警戒レベル4「避難指示」を出しました", "/ 200 文字")
        .submits()
        .sees("発令中", "篠路 4.93 m");
    officer.follows("伝達したら押す").sees("✓ 伝達済み");
    assertThat(new String(officer.downloads("CAP 1.2"), UTF_8))
        .contains("<status>Exercise</status>", "生振第1町内会");
    LocalInstallation.sync(inspector);
    assertThat(
            inspector.<List<Order>>read(
                records -> Orders.inForceIn(records, inspector.office(), true)))
        .singleElement()
        .extracting(Order::level)
        .isEqualTo(4);
    assertThat(officer.opens("/").text()).doesNotContain("基準に該当していますが");

    officer
        .opens("/reports")
        .follows("速報を作る")
        .sees("調査中の記録が")
        .types("sender", "危機管理課 担当")
        .submits()
        .sees("速報 第1報", "危機管理課 担当");
    String frozenAt = officer.page().url();
    String frozen = officer.page().innerText(".scroll");
    recordAndSync(
        inspector,
        RecordType.BUILDING,
        Json.of("use", "dwelling", "grade", "destroyed", "households", 1, "persons", 7));
    assertThat(officer.opens(frozenAt).page().innerText(".scroll")).isEqualTo(frozen);
    officer.opens("/reports").sees("速報 第1報からの変更", "住家被害 全壊", "+7");

    User clerk = signIn(Role.BUREAU, "ishikari", flood).opens("/reports").sees("提出後に変更あり", "未報告");
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(clerk.downloads("Excel で保存")))) {
      assertThat(book.getSheets().map(Sheet::getName)).containsExactly("集計表", "石狩市 その1", "石狩市 その2");
      assertThat(
              book.getFirstSheet().read().get(3).stream()
                  .map(cell -> cell == null ? "" : cell.getText()))
          .contains("速報 第1報", "未報告");
    }
    clerk
        .opens("/")
        .awaitingAPage(() -> clerk.page().click("tr.total a >> nth=0"))
        .sees("に数えられている記録です", "人的被害: 行方不明");
  }

  @Test
  void anEarthquakeRaisesTheTierStartsTheClockMustersStaffAndIsReported() {
    Incident quake = play(Drill.EARTHQUAKE);
    User officer =
        signIn(Role.MUNICIPAL, "01663", quake)
            .opens("/staffing")
            .sees("第3非常配備（災害対策本部）の基準に該当", "参集状況", "防災係A");
    officer.follows("参集・安否を知らせる").taps("参集中").types("member", "職員E").submits().sees("職員E");

    installation
        .device("防災係C")
        .write(
            recorder ->
                recorder.create(
                    RecordType.SIGNAL,
                    Json.of("signal", "intensity", "value", "6-", "drill", true)));
    new Preferences(Language.JA, "", true).saveTo(installation.device("防災係C"));
    try (LoopbackHost host = new LoopbackHost(installation.device("防災係C"), 0)) {
      User inspector = new User(CHROMIUM.phone()).opens(host.address()).follows("残り 2").sees("消防庁");
      inspector
          .awaitingAPage(
              () -> inspector.page().locator(".card:has-text('残り 2') .primary").first().click())
          .taps("電話")
          .submits()
          .sees("防災係C（電話）");
      assertThat(inspector.text()).doesNotContain("残り 2");
      inspector
          .opens("/placards")
          .sees("危険 2、要注意 0、調査済 1")
          .follows("集会所")
          .follows("再判定する")
          .taps("要注意")
          .submits();
      inspector
          .follows("判定票を印刷")
          .sees("応急危険度判定結果", "要注意", "集会所")
          .opens("/placards")
          .sees("危険 2、要注意 1、調査済 0");
      inspector.page().close();
    }

    officer
        .opens("/reports")
        .sees("災害情報 第1報")
        .follows("災害情報を作る")
        .types("outlook", "津波は収まりつつある")
        .submits();
    officer.sees("災害情報 第2報", "津波は収まりつつある", "道道123号", "264", "令和");
    officer.opens("/diary").sees("災害情報 第2報", "大津波警報");
  }

  @Test
  void aLedgerIsPreviewedAndItsChangedRowIsOfferedAsACorrection() {
    User officer = signIn(Role.MUNICIPAL, "01235", play(Drill.FLOOD)).opens("/intake");
    String ledger = "日時,用途,場所,損壊,人数,担当\n" + JapanTime.display(Instant.now()) + ",住家,親船町7,%s,2,係A\n";
    Charset windows = Charset.forName("windows-31j");
    officer
        .gives("ファイルを選ぶ", "台帳.csv", ledger.formatted("半壊").getBytes(windows))
        .sees("まだ保存していません", "新規 1 件", "担当");
    assertThat(houses("親船町7")).isEmpty();
    officer.taps("この内容で取り込む").sees("記録一覧");
    officer
        .gives("ファイルを選ぶ", "台帳2.csv", ledger.formatted("全壊").getBytes(windows))
        .sees("半壊 → 全壊")
        .taps("訂正として直す")
        .taps("変更した内容で確かめる")
        .sees("住家被害 全壊", "+1 棟")
        .taps("この内容で取り込む")
        .sees("変更 1 件", "記録一覧");

    assertThat(houses("親船町7"))
        .singleElement()
        .extracting(house -> house.text("grade"))
        .isEqualTo("destroyed");
  }

  private List<FieldRecord> houses(String place) {
    return installation
        .headquarters()
        .read(records -> records.find(Query.of(RecordType.BUILDING)))
        .stream()
        .filter(house -> place.equals(house.text("place")))
        .toList();
  }
}
