package jp.genba.demo.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.cli.testing.CommandResult;
import jp.genba.client.Courier;
import jp.genba.client.HttpLink;
import jp.genba.client.RetryTimer;
import jp.genba.client.SyncClient;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.app.FieldApp;
import jp.genba.field.desktop.FieldMain;
import jp.genba.field.store.Device;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Role;
import jp.genba.server.sync.Exchange;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ServerCommands;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import org.junit.jupiter.api.Test;

/** Tasks and safety between a real device and the console. */
class DispatchTest extends ConsoleTestBase {
  private CommandResult field(Object... words) {
    return CommandResult.of(FieldMain::run, "--data", device.folder(), words);
  }

  private CommandResult server(Object... words) {
    return ServerCommands.runServer(folder.resolve("server"), words);
  }

  private static JsonObject first(CommandResult list) {
    return JsonParser.parseString(list.ok()).getAsJsonArray().get(0).getAsJsonObject();
  }

  private static String ask(FieldApp app, String method, String path) {
    return new String(
        app.answer(new Request(method, path, null, name -> null, InputStream.nullInputStream()))
            .body(),
        UTF_8);
  }

  private static void awaitWords(FieldApp app, String words) throws InterruptedException {
    for (int tries = 0; tries < 600 && !ask(app, "GET", "/help").contains(words); tries++) {
      Thread.sleep(50);
    }
    assertThat(ask(app, "GET", "/help")).contains(words);
  }

  /** Posts to the address of the button or the form whose address begins so. */
  private static ConsoleClient.Answer press(
      ConsoleClient client, String page, String start, String... fields) {
    Matcher button =
        Pattern.compile("hx-post=\"(" + start + "[^\"]*)\"").matcher(client.get(page).text());
    assertThat(button.find()).as(start).isTrue();
    ConsoleClient.Answer answer = client.post(button.group(1).replace("&amp;", "&"), fields);
    assertThat(answer.status()).as(answer.text()).isIn(200, 303);
    return answer;
  }

  @Test
  void theCommandsCarryATaskOutAndItsResultAndACallForHelpBack() {
    server("add", "task", "municipality=01235", "kind=patrol", "to=巡視員A", "site=篠路", "title=堤防の巡視")
        .ok();
    Supplier<JsonObject> atHeadquarters =
        () -> first(server("tasks", "--municipality", "01235", "--json"));
    assertThat(atHeadquarters.get().toString()).contains("\"state\":\"open\",\"delivered\":false");
    assertThat(first(server("team", "--municipality", "01235", "--json")).toString())
        .startsWith("{\"name\":\"巡視員A\",\"state\":\"ok\",\"lastHeard\":null");
    field("sync").ok();
    assertThat(atHeadquarters.get().toString()).contains("\"state\":\"open\",\"delivered\":true");
    field(
            "add",
            "task-report",
            "task=" + first(field("tasks", "--json")).get("id").getAsString(),
            "state=done",
            "result=no-damage")
        .ok();
    field("out").ok();
    field("sync").ok();
    assertThat(atHeadquarters.get().get("state").getAsString()).isEqualTo("done");
    assertThat(
            first(
                    server(
                        "team",
                        "--json",
                        "--at",
                        JapanTime.iso(Instant.now().plus(Duration.ofHours(2)))))
                .get("state")
                .getAsString())
        .isEqualTo("overdue");

    installation.serverDown();
    CommandResult unsent = field("sos", "--json");
    assertThat(unsent.json().get("arrived").getAsBoolean()).isFalse();
    assertThat(unsent.err()).contains("has NOT arrived", "119", "Urgent, urgent");
    installation.serverUp();
    field("sync").ok();
    assertThat(first(server("team", "--json")).get("state").getAsString()).isEqualTo("sos");
    assertThat(field("sos", "--cancel").err()).contains("has reached the server");
    assertThat(first(server("team", "--json")).get("state").getAsString()).isEqualTo("ok");
  }

  @Test
  void aCallForHelpGoesAloneAndItsPositionReachesOnlyStaff() {
    Device other = installation.enrol("巡視員B", ISHIKARI);
    FieldRecord call =
        device.write(
            recorder -> {
              recorder.create(RecordType.OUTING, new JsonObject());
              recorder.create(RecordType.WHEREABOUTS, Json.of("lat", 43.98765, "lon", 141.3));
              FieldRecord sos =
                  recorder.create(RecordType.SOS, Json.of("lat", 43.98765, "lon", 141.3));
              recorder.create(RecordType.CASUALTY, Json.of("condition", "dead"));
              recorder.create(
                  RecordType.RESIDENT_CALL,
                  Json.of(
                      "reported", "浸水", "caller", "住民Z", "phone", "0000-98765", "note", "住民Zの家"));
              return sos;
            });
    List<Integer> sent = new ArrayList<>();
    try (HttpLink link = device.server().link(null)) {
      new SyncClient(device.server(), link, RetryTimer.REAL)
          .run(Duration.ZERO, progress -> sent.add(progress.sent()));
    }
    assertThat(sent).containsExactly(1, 5);
    LocalInstallation.sync(other);
    assertThat(other.<List<FieldRecord>>read(records -> records.find(Query.of())).toString())
        .contains(call.id(), "浸水")
        .doesNotContain("98765", "住民Z");

    String member = Url.of("/team/member", "name", "巡視員A", "office", "01235");
    String resident = "/call?id=" + all(RecordType.RESIDENT_CALL).get(0).id();
    ConsoleClient viewer = as(Role.VIEWER, "ishikari");
    for (String page :
        List.of(
            "/",
            "/team",
            member,
            "/map/points?team=true",
            "/map/points?id=" + call.id(),
            Url.record(call.id()),
            resident,
            "/calls",
            "/diary",
            "/records/export?type=whereabouts")) {
      assertThat(viewer.get(page).text()).as(page).doesNotContain("43.98765", "0000-98765", "住民Z");
    }
    ConsoleClient staff = as(Role.MUNICIPAL, "01235");
    assertThat(staff.get(member).text()).contains("43.98765");
    assertThat(staff.get(resident).text()).contains("住民Z", "未確認");
    assertThat(audited(Audit.Action.SAW_PERSONAL)).hasSize(2);
    assertThat(as(Role.MUNICIPAL, "01217").get("/team").text()).doesNotContain("巡視員A");
    staff.post("/view", "office", "01235", "incident", "drill");
    assertThat(staff.get("/").text()).containsSubsequence("【訓練ではありません】巡視員A", "救助要請", "本部で未確認");
  }

  @Test
  void theAppSaysArrivedAndSeenOnlyWhenEachIsSo() throws InterruptedException {
    installation.serverDown();
    try (FieldApp app = new FieldApp(device, () -> null)) {
      ask(app, "POST", "/help");
      installation.serverUp();
      awaitWords(app, "本部の人はまだ確認していません");
      ConsoleClient staff = as(Role.MUNICIPAL, "01235");
      String member = Url.of("/team/member", "name", "巡視員A", "office", "01235");
      press(staff, member, "/team/member[^\"]*step=seen");
      app.syncNow();
      assertThat(ask(app, "GET", "/help")).contains("本部が救助要請を確認しました");
      assertThat(staff.post(member + "&step=rescued").text())
          .as("from a page that showed no call")
          .contains("救助要請が変わりました");
      press(staff, member, "/team/member[^\"]*step=rescued");
      app.syncNow();
      assertThat(ask(app, "GET", "/help")).contains("終了しています");
    }
  }

  @Test
  void aCallThatWasCarriedHasArrivedOnlyOnceTheAnswerIsBack() {
    FieldRecord call = device.write(recorder -> recorder.create(RecordType.SOS, new JsonObject()));
    byte[] answer =
        new Exchange(installation.database())
            .courier(Courier.packUrgent(device.server()).bytes())
            .answer();
    assertThat(all(RecordType.SOS)).hasSize(1);
    assertThat(
            device
                .database()
                .<Boolean>read(transaction -> transaction.outbox().hasArrived(call.id())))
        .isFalse();
    Courier.unpack(device.servers(), answer);
    assertThat(
            device
                .database()
                .<Boolean>read(transaction -> transaction.outbox().hasArrived(call.id())))
        .isTrue();
  }

  @Test
  void staffGiveTasksInOneClickAndRecallEveryone() {
    enter(
        RecordType.GAUGE,
        "municipality",
        "01235",
        "gauge",
        "篠路",
        "level",
        2,
        "at",
        Instant.now().minus(Duration.ofHours(3)));
    ConsoleClient staff = as(Role.MUNICIPAL, "01235");
    for (int twice = 0; twice < 2; twice++) {
      staff.post("/calls", "record", "one", "reported", "道路が冠水", "place", "花畔");
    }
    assertThat(all(RecordType.RESIDENT_CALL)).hasSize(1);
    assertThat(staff.get("/tasks").text()).containsPattern("value=\"巡視員A\" selected");
    press(staff, "/tasks", "/task/new", "to", "巡視員A");
    press(
        staff, "/call?id=" + all(RecordType.RESIDENT_CALL).get(0).id(), "/task/new", "to", "巡視員A");
    assertThat(all(RecordType.TASK))
        .extracting(task -> task.text("gauge", "") + task.text("place", ""))
        .containsExactlyInAnyOrder("shinoro", "花畔");
    assertThat(staff.get("/").text()).contains("未達 2", "未確認 1");

    String task = "/task?id=" + all(RecordType.TASK).get(0).id();
    press(staff, task, "/task/report", "member", "巡視員A", "answer", "accepted");
    assertThat(staff.get("/").text()).contains("未達 1", "引受済み 1");
    press(staff, task, "/task/assign", "to", "巡視員B");
    assertThat(staff.get("/").text()).contains("未達 2");
    assertThat(as(Role.MUNICIPAL, "01217").post(task.replace("/task", "/task/withdraw")).status())
        .isBetween(400, 499);

    as(Role.BUREAU, "ishikari").post("/team/recall", "record", "one", "reason", "津波警報");
    assertThat(all(RecordType.RECALL)).hasSize(ISHIKARI.bureau().municipalities().size());
    assertThat(staff.get("/team").text()).contains("未達（届いたか分かりません）");
    LocalInstallation.sync(device);
    assertThat(staff.get("/").text()).contains("了解 0人／1人");
    field("acknowledge").ok();
    LocalInstallation.sync(device);
    assertThat(staff.get("/").text()).contains("了解 1人／1人");
    press(staff, "/team", "/team/recall/lift");
    assertThat(staff.get("/").text()).doesNotContain("退避指示");

    enter(RecordType.GAUGE, "municipality", "01235", "gauge", "幌橋", "level", 2.55);
    press(staff, "/site?town=01235&site=horo", "/task/new", "to", "巡視員A");
    assertThat(all(RecordType.TASK))
        .filteredOn(each -> "horo".equals(each.text("site")))
        .singleElement()
        .satisfies(
            each -> assertThat(each.text("title") + each.text("note")).contains("警戒レベル4", "上昇"));
  }

  @Test
  void theEditorListsGatesAndTheOrderFormTheNearestOpenShelters() {
    ConsoleClient staff = as(Role.MUNICIPAL, "01235");
    assertThat(staff.post("/plan/gate", "name", "港の水門", "kind", "sluice", "takes", "すぐ").text())
        .contains("移動して閉め終えるまで");
    staff.post("/plan/gate", "name", "港の水門", "kind", "sluice", "takes", "８");
    staff.post(
        "/plan/safety",
        "contact",
        "30",
        "position",
        "5",
        "withdraw",
        "20",
        "gate",
        "15",
        "phone",
        "0133-00-0000");
    ConsoleClient.Answer review = staff.get("/plan/review");
    assertThat(review.text()).contains("樋門、閉鎖まで8分", "古い版のアプリ");
    press(staff, "/plan/review", "/plan/save", review.hidden().toArray(String[]::new));
    LocalInstallation.sync(device);
    assertThat(device.read(Plans::in).of(ISHIKARI).safety().contact()).hasMinutes(30);
    assertThat(first(field("gates", "--json")).get("state").getAsString()).isEqualTo("unknown");
    field("add", "gate-state", "gate=港の水門", "gateState=閉鎖").ok();
    LocalInstallation.sync(device);
    assertThat(staff.get("/gates").text()).contains("巡視員Aが「閉鎖」を確認");

    List<String> shelters =
        List.of("満員の館 flood full", "津波用の館 tsunami open", "近い館 flood open", "あの遠い館 flood open");
    for (String shelter : shelters) {
      String[] parts = shelter.split(" ");
      enter(
          RecordType.SHELTER,
          "municipality",
          "01235",
          "title",
          parts[0],
          "hazards",
          parts[1],
          "lat",
          ISHIKARI.lat() + shelters.indexOf(shelter) * 0.01,
          "lon",
          ISHIKARI.lon());
      enter(
          RecordType.SHELTER_STATE,
          "municipality",
          "01235",
          "shelter",
          parts[0],
          "opening",
          parts[2]);
    }
    assertThat(staff.get("/order/new?town=01235&hazard=flood").text())
        .containsSubsequence("開設中の避難場所", "近い館（2.2 km", "あの遠い館", "そのほかの避難場所", "満員の館")
        .doesNotContain("津波用の館");
  }
}
