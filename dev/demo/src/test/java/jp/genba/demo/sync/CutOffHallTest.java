package jp.genba.demo.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import jp.genba.change.Replica;
import jp.genba.client.Courier;
import jp.genba.client.LinkFailure;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.app.FieldApp;
import jp.genba.field.store.Device;
import jp.genba.field.sync.Enrolment;
import jp.genba.server.access.Denied;
import jp.genba.server.access.Role;
import jp.genba.server.review.DuplicateDecisions;
import jp.genba.server.sync.Exchange;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.text.Language;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import org.junit.jupiter.api.Test;

/** What people are told while the hall and the bureau cannot reach each other, and afterwards. */
class CutOffHallTest extends TownServerTestBase {
  private static List<String> buttons(String page, String start) {
    return Pattern.compile("hx-post=\"(" + start + "[^\"]*)\"")
        .matcher(page)
        .results()
        .map(found -> found.group(1).replace("&amp;", "&"))
        .toList();
  }

  private static String helpPage(FieldApp app) {
    return new String(
        app.answer(new Request("GET", "/help", null, name -> null, InputStream.nullInputStream()))
            .body(),
        UTF_8);
  }

  @Test
  void aCallThatOnlyTheBureauHasSeenStillAsksForTheRadio() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    Enrolment.enrol(device, hall.invite(ISHIKARI));
    hall.serverDown();
    save(device, "{'type':'sos'}");
    LocalInstallation.sync(device);
    ConsoleClient bureau = ConsoleClient.signedIn(installation, Role.BUREAU, "ishikari", null);
    String member = bureau.get(Url.of("/team/member", "name", "巡視員A", "office", "01235")).text();
    bureau.post(buttons(member, "/team/member[^\"]*step=seen").get(0));
    LocalInstallation.sync(device);
    try (FieldApp app = new FieldApp(device, () -> null)) {
      assertThat(helpPage(app))
          .contains("石狩振興局が救助要請を確認しました", "役場に届いたかは分かりません", "至急、至急")
          .doesNotContain("本部が救助要請を確認");
    }
  }

  @Test
  void aPairMergedBothWaysCannotBeSettledIntoACircle() {
    String missing = "{'type':'casualty','municipality':'01235','condition':'missing'}";
    String aged = save(server(), missing, "{'age':66}");
    String named = save(server(), missing, "{'name':'住民A'}");
    syncUp();
    merge(server(), named, aged);
    merge(hall.headquarters(), aged, named);

    syncUp();

    ConsoleClient officer = officerAt(installation);
    String page = officer.get("/review").text();
    assertThat(page).contains("この記録を残す", "に統合する").doesNotContain("（空欄）");
    officer.post(buttons(page, "/record/settle[^\"]*" + aged + "[^\"]*value=1").get(0));
    page = officer.get("/review").text();
    assertThat(page).contains("すでにこの記録に統合されています");
    assertThat(buttons(page, "/record/settle")).hasSize(1).allSatisfy(officer::post);
    assertThat(officer.get("/review").text()).doesNotContain("食い違って");
    assertThat(count("casualty.missing")).isEqualTo(1);
    assertThat(officer.get("/paper/supplement").text()).contains("住民A", "66");
  }

  private static void merge(Replica replica, String keep, String drop) {
    replica.write(
        recorder -> {
          new DuplicateDecisions(recorder)
              .merge(
                  recorder.ledger().get(keep),
                  recorder.ledger().get(drop),
                  DuplicateDecisions.Graver.CARRIED_OVER);
          return true;
        });
  }

  @Test
  void aTownWithNoRecordsHasNoFigureOfLostHouseholds() {
    save(server(), "{'type':'incident','title':'地震','municipalities':'01235,01217'}");
    save(server(), HOUSE, "{'municipality':'01217'}");
    String page =
        ConsoleClient.signedIn(installation, Role.BUREAU, "ishikari", null).get("/reports").text();
    assertThat(page).containsOnlyOnce("これまでの記録で滅失世帯").containsPattern("分かりません: [^<]*石狩市");
  }

  @Test
  void aServersCodeHasAButtonOfItsOwn() {
    ConsoleClient administrator =
        ConsoleClient.signedIn(installation, Role.ADMINISTRATOR, "ishikari", null);
    assertThat(administrator.get("/admin/devices").text())
        .containsSubsequence("登録コードを作る", "name=\"server\" value=\"true\"", "参加コードを作る");
  }

  @Test
  void theHallSaysThatTheLineIsDownWithoutTheSystemsOwnWords() {
    syncUp();
    installation.serverDown();
    assertThatThrownBy(this::syncUp).isInstanceOf(LinkFailure.class);
    assertThat(officerAt(hall).get("/").text())
        .contains("つながっていません")
        .doesNotContain(installation.url());
  }

  @Test
  void theBureauSendsAHallsCourierFileOnToTheHall() {
    Device device = hall.enrol("巡視員A", ISHIKARI);
    save(device, "{'type':'sos'}");
    assertThatThrownBy(
            () ->
                new Exchange(serverDatabase()).courier(Courier.packUrgent(device.server()).bytes()))
        .isInstanceOfSatisfying(
            Denied.class,
            denied -> assertThat(denied.text().in(Language.JA)).contains("役場で読み込んでください"));
  }
}
