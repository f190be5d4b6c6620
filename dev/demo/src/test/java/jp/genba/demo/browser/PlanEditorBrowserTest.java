package jp.genba.demo.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import jp.genba.damage.Scope;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.desktop.LoopbackHost;
import jp.genba.field.store.Device;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.plan.StaffGauges;
import jp.genba.server.access.Role;
import jp.genba.web.http.Url;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The plan editor, used for the first time by the staff of a city that has no gauge. */
class PlanEditorBrowserTest {
  @RegisterExtension static final Chromium CHROMIUM = new Chromium();

  private static final Municipality HAKODATE = Hokkaido.municipality("函館市");

  @TempDir Path folder;
  private LocalInstallation installation;
  private User officer;

  @BeforeEach
  void signIn() {
    installation = new LocalInstallation(folder, HAKODATE.bureau(), 0);
    officer =
        new User(CHROMIUM.desk())
            .opens(
                installation.consoleLink(
                    "防災担当A", Role.MUNICIPAL, HAKODATE, new Scope(HAKODATE, false, null)))
            .opens("/admin")
            .follows("市町村の計画を作る");
  }

  @AfterEach
  void stop() {
    CHROMIUM.closePages();
    installation.close();
  }

  @Test
  void aRiverWithMarksAndDistrictsGivesAdviceOnADevice() {
    officer
        .sees("河川はまだありません")
        .follows("河川を加える")
        .follows("観測所を入力する")
        .types("river", "みどり川")
        .types("gaugeName", "みどり橋")
        .types("mark2", "310")
        .types("mark3", "360")
        .types("districts", "地区\t町内会\n本町地区\t川端町内会\n\t駅前町内会")
        .taps("下書きに加える")
        .sees("センチメートルではありませんか");
    officer
        .types("mark2", "３．１０")
        .types("mark3", "3.60")
        .submits()
        .follows("変更を確かめて保存する")
        .sees("「みどり川 みどり橋」を新しく加えます", "川端町内会、駅前町内会")
        .types("level", "3.2")
        .taps("この水位で試す")
        .sees("警戒レベル3 高齢者等避難の発令基準に該当");
    officer.types("confirmedBy", "防災担当A").submits().sees("計画を保存しました", "照合済み");
    officer.follows("印刷して照合する").sees("みどり橋の氾濫危険水位", "3.60 m");

    Device device = installation.enrol("巡視員A", HAKODATE);
    LocalInstallation.sync(device);
    try (LoopbackHost host = new LoopbackHost(device, 0)) {
      new User(CHROMIUM.phone())
          .opens(host.address())
          .opens(Url.of("/entry", "type", "gauge", "gauge", StaffGauges.idOf(HAKODATE, "みどり橋")))
          .types("level", "3.70")
          .submits()
          .sees("警戒レベル4 避難指示の発令基準に該当", "川端町内会");
      CHROMIUM.closePages();
    }
  }

  @Test
  void aGaugeIsPickedOnTheMapAndACriterionIsChangedByChoices() {
    officer.follows("河川を加える");
    officer.page().locator(".pin").first().waitFor();
    officer
        .page()
        .evaluate(
            """
        () => {
          const box = document.querySelector('.map').getBoundingClientRect();
          const inView = ({ x, y }) => x > box.left && x < box.right && y > box.top && y < box.bottom;
          [...document.querySelectorAll('.pin')].find((pin) => inView(pin.getBoundingClientRect())).click();
        }
        """);
    officer
        .awaitingAPage(() -> officer.page().click(".leaflet-popup a[href^='/plan']"))
        .sees("川の防災情報")
        .submits();
    officer.awaitingAPage(() -> officer.page().locator("a.row").first().click()).taps("警戒レベル4");
    officer.follows("水害リスクラインが紫").picks("term1", "水位上昇のおそれ").types("source", "第4章 2");
    officer.submits().follows("変更を確かめて保存する").sees("かつ 水位上昇のおそれ（第4章 2）");
    officer
        .opens("/plan/gauges")
        .awaitingAPage(
            () -> officer.gives("ファイルを選ぶ", "一覧.csv", "観測所名,氾濫危険水位\nみどり橋,3.60\n".getBytes(UTF_8)))
        .sees("みどり橋の氾濫危険水位: 3.60 m");
  }
}
