package jp.genba.demo.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import javax.imageio.ImageIO;
import jp.genba.damage.Scope;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.sync.Enrolment;
import jp.genba.intake.InputFile;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.place.PlaceFile;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.text.Json;
import jp.genba.web.http.Url;
import jp.genba.web.map.MapScreens;
import jp.genba.web.view.Input;
import org.junit.jupiter.api.Test;

/** An inspector's journeys through the app. */
class FieldAppTest extends PhoneTestBase {

  private static final String SCRIPT = "<script>alert(1)</script><img src=x onerror=alert(2)>";

  @Test
  void aPositionBringsItsNameAndANameARoughPosition() {
    User user = launchReady();
    String names =
        "[{'town':'花川北五条三丁目','lat':43.174,'lng':141.316},{'town':'花畔','lat':43.184,'lng':141.316}]";
    device.write(
        PlaceFile.read(
                new InputFile("石狩市.json", names.replace('\'', '"').getBytes(UTF_8)), ISHIKARI)
            ::saveTo);
    user.opens("/entry?type=no-damage")
        .types("place", "花川北5-3-12")
        .sees("地名から推定")
        .taps("花川北五条三丁目12")
        .submits();
    assertThat(held(RecordType.NO_DAMAGE).get(0).fields().toString())
        .contains("花川北五条三丁目12", "43.174", "\"accuracy\":1200");

    user.opens("/entry?type=no-damage").page().click("[data-locate]");
    user.page()
        .waitForFunction("() => document.querySelector('[name=place]').value === '花川北五条三丁目 付近'");
    user.types("place", "花").taps("花畔").submits();
    assertThat(held(RecordType.NO_DAMAGE))
        .as("a measured position is not given up for a name's")
        .anyMatch(
            record ->
                record.text("place").equals("花畔")
                    && Position.of(record).equals(new Position(43.1738, 141.3162)));
  }

  private static User reading(User user, String gauge, String level) {
    return user.awaitingAPage(() -> user.page().click(".record-tab"))
        .follows(gauge)
        .types("level", level);
  }

  @Test
  void aPatrolWithNoServerIsAdvisedSurvivesARestartAndIsSent() throws IOException {
    try (LocalInstallation installation =
        new LocalInstallation(folder, Hokkaido.bureau("ishikari"), 0)) {
      User user = launch().picks("office", "石狩市（石狩振興局）").types("inspector", "巡視員A").submits();
      Enrolment.enrol(device, installation.invite(ISHIKARI));
      installation.serverDown();
      user.sees("未観測", "オフライン");

      reading(user, "篠路", "4.30")
          .taps("日時・備考など")
          .types("at", Input.local(Instant.now().minusSeconds(2400)))
          .submits();
      reading(user, "篠路", "４．６２")
          .submits()
          .sees("警戒レベル3 高齢者等避難の発令基準に該当", "生振第1町内会", "011-204-5818");
      reading(user, "幌橋", "2.55").submits().sees("要確認: 警戒レベル4");
      user.awaitingAPage(() -> user.page().click("button.level-4"))
          .follows("上昇")
          .sees("警戒レベル4 避難指示の発令基準に該当");

      user.opens("/new")
          .follows("建物被害")
          .taps("住家")
          .taps("損害割合・日時など")
          .types("floorLossPct", "２５")
          .sees("区分: 半壊")
          .taps("地図で選ぶ");
      user.page().click(".map");
      user.gives("写真を追加", "photo.png", picture(2400, 1200)).sees("外す");
      user.types("note", SCRIPT).submits().sees("住家 半壊");

      quit();
      User again = launch().sees("未送信 7", "警戒レベル4 避難指示の発令基準に該当", "篠路 4.62 m");
      again.follows("一覧").follows("住家 半壊").sees(SCRIPT);
      again
          .page()
          .waitForFunction("() => document.querySelector('img.photo').naturalWidth === 1600");
      assertThat(
              Position.of(held(RecordType.BUILDING).get(0)).metresTo(MapScreens.centre(ISHIKARI)))
          .isLessThan(2_000);

      installation.serverUp();
      again.opens("/sync").follows("いま同期する").sees("オンライン · 未送信 0").opens("/records").sees("送信済み");
      assertThat(
              installation
                  .headquarters()
                  .<List<FieldRecord>>read(records -> records.find(Query.of())))
          .hasSize(7);
      assertThat(device.status().unsentPhotos()).isZero();
      quit();
    }
  }

  @Test
  void aCallForHelpTakesAHoldAndNotATap() {
    User user = launchReady().opens("/help");
    user.page().click(".hold");
    user.awaitingAPage(
            () -> {
              user.page().hover(".hold");
              assertThat(held(RecordType.SOS)).isEmpty();
              user.page().mouse().down();
            })
        .sees("まだ本部に届いていません", "至急、至急");
    assertThat(held(RecordType.SOS)).hasSize(1);
  }

  @Test
  void aSurveyGoesOneQuestionAtATimeAndSurvivesARestart() throws IOException {
    User user = launchReady().opens("/survey/house").taps("水害").sees("どこの家ですか");
    user.types("place", "花畔1丁目2")
        .taps("次へ")
        .taps("木造・プレハブ")
        .gives("写真を追加", "house.png", picture(40, 30))
        .sees("外す");
    user.taps("次へ").taps("どれでもない").taps("床より上").taps("片方だけ").types("depthCm", "120");
    user.page()
        .waitForResponse(
            draft ->
                draft.url().endsWith("/draft")
                    && String.valueOf(draft.request().postData()).contains("step=result"),
            () -> user.taps("次へ"));
    quit();

    launch().opens("/survey/house").sees("中規模半壊").submits().follows("次の家").sees("どこの家ですか");

    assertThat(held(RecordType.BUILDING))
        .extracting(house -> house.text("place"))
        .containsExactly("花畔1丁目2");
    assertThat(held(RecordType.PHOTO)).hasSize(1);
  }

  static byte[] picture(int width, int height) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), "png", png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return png.toByteArray();
  }

  @Test
  void aDraftSurvivesARestartAndADoubleTapSavesItOnce() throws IOException {
    User user =
        launchReady()
            .opens("/entry?type=building")
            .taps("住家")
            .types("place", "花畔2条1丁目")
            .gives("写真を追加", "a.png", picture(40, 30))
            .sees("外す");
    user.taps("床上浸水").sees("区分: 床上浸水");
    quit();
    User again = launch().opens("/entry?type=building").sees("に入力した書きかけです", "区分: 床上浸水", "外す");
    again.awaitingAPage(again.submit()::dblclick);

    assertThat(held(RecordType.BUILDING))
        .singleElement()
        .extracting(record -> record.text("place"))
        .isEqualTo("花畔2条1丁目");
    assertThat(held(RecordType.PHOTO)).hasSize(1);
    again.page().goBack();
    assertThat(again.opens("/entry?type=building").text()).doesNotContain("書きかけ");
  }

  @Test
  void anUnlikelyLevelAndALikelyDuplicateAskOnceAndAreNeverBlocked() {
    User user = reading(launchReady(), "篠路", "46.2").taps("保存").sees("大きく超えています");
    assertThat(held(RecordType.GAUGE)).isEmpty();
    user.submits().sees("警戒レベル5");

    user.opens("/entry?type=building").taps("住家").taps("半壊").types("place", "八幡1丁目2番3号").submits();
    user.opens("/entry?type=building")
        .taps("住家")
        .taps("半壊")
        .types("place", "八幡１－２－３")
        .taps("保存")
        .sees("同じものかもしれない", "八幡1丁目2番3号")
        .submits();
    assertThat(held(RecordType.BUILDING)).hasSize(2);
  }

  @Test
  void anEditSetsOnlyWhatWasChangedAndAWithdrawalCanBeUndone() {
    User user = launchReady();
    FieldRecord house =
        device.write(
            recorder ->
                recorder.create(
                    RecordType.BUILDING,
                    Json.of("use", "dwelling", "grade", "half", "persons", 2, "place", "樽川3条")));
    user.opens("/records?q=半壊").follows("樽川3条").follows("編集");
    device.write(recorder -> recorder.edit(house.id(), Json.of("households", 1)));
    user.types("persons", "5").submits();

    FieldRecord edited = held(RecordType.BUILDING).get(0);
    assertThat(List.of(edited.number("persons").intValue(), edited.number("households").intValue()))
        .containsExactly(5, 1);
    assertThat(edited.at()).isEqualTo(house.at());
    assertThat(edited.conflicts()).isEmpty();
    user.opens("/totals")
        .sees("半壊")
        .opens(Url.record(house.id()))
        .follows("取り消す")
        .opens("/totals")
        .sees("被害がないという意味ではありません");
    user.opens("/records?state=WITHDRAWN").follows("樽川3条").follows("取消をやめる").sees("履歴（5）");
  }

  @Test
  void withNoNetworkRecordsTravelByQrCodeAndCourierFile() throws IOException {
    try (LocalInstallation installation =
        new LocalInstallation(folder, Hokkaido.bureau("ishikari"), 0)) {
      Office bureau = installation.database().office();
      User clerk =
          new User(CHROMIUM.desk())
              .opens(
                  installation.consoleLink(
                      "管理者", Role.ADMINISTRATOR, bureau, new Scope(bureau, false, null)));
      clerk.opens("/admin/devices").picks("office", "石狩市").taps("登録コードを作る").sees("genba1-");
      User user =
          launch()
              .taps("登録コードがある")
              .gives("画像から読む", "code.png", clerk.page().locator(".qr").screenshot());
      user.page()
          .waitForFunction(
              "() => document.querySelector('[name=code]').value.startsWith('genba1-')");
      user.types("inspector", "巡視員A").submits().sees("オンライン");
      // Nothing listens on port 1 of this machine, so the device is cut off while the console stays
      // up.
      device
          .database()
          .writeWithoutResult(
              transaction -> transaction.settings().set("url", "http://127.0.0.1:1"));
      user.opens("/entry?type=casualty").taps("重傷").taps("個人情報").types("name", "住民A").submits();
      user.opens("/entry?type=damage&item=civil.park").submits();

      assertThat(user.opens("/courier").sees("1件目", "重傷").text()).doesNotContain("住民A");
      clerk.opens("/intake");
      for (Locator code : user.follows("QR コードを表示").page().locator(".qr").all()) {
        String before = clerk.page().inputValue("[name=codes]");
        clerk.gives("画像から読む", "code.png", code.screenshot());
        clerk
            .page()
            .waitForFunction(
                "before => document.querySelector('[name=codes]').value !== before", before);
      }
      clerk.submit().click();
      clerk.sees("受理 1 件");
      assertThat(device.status().unsent()).isEqualTo(2);

      clerk
          .gives("運搬ファイルを選ぶ", "a.genba", user.opens("/courier").downloads("運搬ファイルを保存"))
          .sees("受理 2 件");
      user.gives("返信ファイルを読み込む", "b.genba", clerk.downloads("返信ファイルを保存")).sees("未送信 0");
      assertThat(
              installation
                  .headquarters()
                  .<List<FieldRecord>>read(records -> records.find(Query.of(RecordType.CASUALTY))))
          .singleElement()
          .extracting(record -> record.text("name"))
          .isEqualTo("住民A");
      quit();
    }
  }
}
