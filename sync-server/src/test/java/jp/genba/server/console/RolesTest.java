package jp.genba.server.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.server.access.FailedAttempts;
import jp.genba.server.access.Role;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ConsoleTestBase;
import jp.genba.web.http.Url;
import okhttp3.FormBody;
import okhttp3.RequestBody;
import org.junit.jupiter.api.Test;

/** Who may use each route of the console. */
class RolesTest extends ConsoleTestBase {
  private static final String ANYONE =
      "GET /sign-in, POST /sign-in, GET /sign-in/link, POST /language";
  private static final Map<Role, String> RULES =
      Map.of(
          Role.VIEWER,
          """
          GET /, GET /overview/state, GET /overview/devices, GET /rivers, GET /site, GET /records, GET /record, GET /photo,
          GET /records/export, GET /intake/template, GET /map, GET /map/points, GET /tile, GET /review, GET /orders, GET /order,
          GET /order/cap, GET /reports, GET /submission, GET /paper/live, GET /paper/as-submitted, GET /paper/submission,
          GET /paper/diary, GET /paper/warnings, GET /office, GET /pressing, GET /duties, GET /staffing, GET /warnings, GET /shaking,
          GET /surveys, GET /survey/sheet, GET /paper/national,
          GET /placards, GET /placard, GET /contacts, GET /diary, GET /districts,
          GET /map/records, GET /map/group, GET /map/zones, GET /map/backgrounds, POST /map/spot, GET /map/wall, GET /map/print,
          GET /overview/field, GET /tasks, GET /task, GET /team, GET /team/alarms, GET /coverage, GET /gates,
          GET /shelters, GET /calls, GET /call,
          GET /me, POST /me/password, GET /view, POST /view, POST /sign-out\
          """,
          Role.MUNICIPAL,
          """
          GET /new, GET /gauge/new, POST /gauge/new,
          GET /entry, POST /entry, POST /entry/preview, POST /entry/discard, POST /places, GET /saved, POST /record/set,
          POST /record/settle, GET /photo/add, POST /photo/add,
          POST /photo/remove, POST /review/merge, POST /review/dismiss, POST /review/areas, GET /order/new, POST /order/new,
          POST /order/preview, POST /order/channel, POST /order/lift, GET /submit, POST /submit, GET /situation, POST /situation,
          GET /survey, GET /survey/house, POST /survey/house, POST /survey/draft, GET /survey/saved, GET /paper/certificates,
          GET /national, POST /national, POST /national/preview,
          POST /review/apart, POST /review/first-day, GET /admin/upstream, POST /admin/upstream/sync, GET /admin/upstream/file, POST /admin/upstream/answer,
          POST /situation/preview, GET /paper/supplement, GET /intake, POST /intake/courier, POST /intake/codes, POST /intake/file,
          GET /plan, GET /plan/part, GET /plan/gauges, GET /plan/gauges/points, GET /plan/gauges/template, GET /plan/river/new,
          GET /plan/criterion, GET /plan/contact, GET /plan/review, GET /plan/print, POST /plan/title, POST /plan/gauges/list,
          POST /plan/river/new, POST /plan/river, POST /plan/river/remove, POST /plan/hazard, POST /plan/hazard/standard,
          POST /plan/criterion, POST /plan/criterion/remove, POST /plan/contact, POST /plan/contact/paste, POST /plan/contact/remove,
          POST /plan/tier, POST /plan/tier/template, POST /plan/tier/remove, POST /plan/try, POST /plan/save, POST /plan/discard,
          POST /plan/confirm, GET /plan/gate, POST /plan/gate, POST /plan/gate/remove, POST /plan/safety,
          GET /task/new, POST /task/new, POST /task/assign, POST /task/report, POST /task/withdraw,
          GET /team/member, POST /team/member, POST /team/recall, POST /team/recall/heard,
          POST /team/recall/lift, POST /gates, POST /calls, POST /call,
          GET /replay, POST /replay, POST /map/measure,
          POST /scan, POST /warnings, GET /admin, GET /admin/incidents, POST /admin/incidents\
          """,
          Role.ADMINISTRATOR,
          """
          GET /admin/maps/zones, POST /admin/maps/zones, POST /admin/maps/zones/remove, GET /admin/maps/online, POST /admin/maps/online,
          GET /admin/users, POST /admin/users, POST /admin/users/password, POST /admin/users/disable, GET /admin/devices,
          POST /admin/devices/invite, POST /admin/devices/revoke, POST /admin/devices/checked, GET /admin/plans, POST /admin/plans,
          GET /paper/prefecture, POST /admin/upstream/join, POST /overview/set-up/hide,
          GET /admin/plans/file, GET /admin/maps, POST /admin/maps, POST /admin/maps/remove,
          POST /admin/maps/prepare, POST /admin/maps/places, POST /admin/maps/places/remove, GET /admin/audit\
          """);

  private static List<String> listed(String routes) {
    return List.of(routes.split(",\\s*"));
  }

  private static ConsoleClient.Answer call(ConsoleClient client, String route) {
    String path = route.split(" ")[1];
    return route.startsWith("GET") ? client.get(path) : client.post(path);
  }

  @Test
  void everyRouteHasARuleAndEveryRoleMeetsIt() {
    Map<String, Role> least =
        new TreeMap<>(
            comparing((String route) -> route.endsWith("/sign-out")).thenComparing(route -> route));
    RULES.forEach((role, routes) -> listed(routes).forEach(route -> least.put(route, role)));
    assertThat(
            installation.server().routes().stream()
                .filter(
                    route ->
                        !route.matches("\\w+ /(api/.*|health|metrics|assets/.*)")
                            && !listed(ANYONE).contains(route)))
        .containsExactlyInAnyOrderElementsOf(least.keySet());

    for (String route : least.keySet()) {
      ConsoleClient.Answer answer = call(new ConsoleClient(installation), route);
      assertThat(answer.status() == 303 ? answer.headers().get("Location") : "" + answer.status())
          .as("nobody " + route)
          .matches("/sign-in.*|401");
    }
    for (Role role : Role.values()) {
      ConsoleClient client = as(role, role == Role.MUNICIPAL ? "01235" : "ishikari");
      least.forEach(
          (route, needed) -> {
            ConsoleClient.Answer answer = call(client, route);
            assertThat(answer.status()).as(role + " " + route).isLessThan(500);
            assertThat(answer.status() == 403)
                .as(role + " is refused " + route)
                .isEqualTo(!role.isAtLeast(needed));
          });
      assertThat(client.get("/").status()).as("signed out").isEqualTo(303);
    }
  }

  @Test
  void aPostNeedsItsPagesTokenAndItsOwnOrigin() {
    ConsoleClient client = as(Role.BUREAU, "ishikari");
    String address =
        "/record/set?field=withdrawn&value=true&id="
            + enter(RecordType.CASUALTY, "municipality", "01235", "condition", "dead").id();
    RequestBody empty = new FormBody.Builder().build();

    assertThat(client.send(client.to(address).header("X-Token", "").post(empty)).status())
        .isEqualTo(403);
    assertThat(
            client
                .send(client.to(address).header("Origin", "http://127.0.0.1:1").post(empty))
                .status())
        .isEqualTo(403);
    assertThat(
            client
                .send(client.to(address).header("Sec-Fetch-Site", "same-site").post(empty))
                .status())
        .isEqualTo(403);
    client.post("/view", "office", "ishikari", "incident", "drill");
    assertThat(client.post(address).status())
        .as("a page from before the switch to a drill")
        .isEqualTo(403);
    assertThat(all(RecordType.CASUALTY)).hasSize(1);
    client.get("/me");
    assertThat(client.post(address).status()).isEqualTo(200);
    assertThat(all(RecordType.CASUALTY)).isEmpty();
  }

  @Test
  void municipalStaffReachTheirOwnMunicipalityOnly() {
    FieldRecord theirs =
        enter(RecordType.CASUALTY, "municipality", "01303", "condition", "dead", "place", "川下");
    FieldRecord ours =
        enter(RecordType.CASUALTY, "municipality", "01235", "condition", "dead", "place", "花畔");
    ConsoleClient client = as(Role.MUNICIPAL, "01235");
    client.post("/view", "office", "ishikari", "incident", "all");
    String form = UUID.randomUUID().toString();

    for (String page : List.of("/records", "/records/export", "/diary", "/paper/supplement")) {
      assertThat(client.get(page).text()).as(page).contains("花畔").doesNotContain("川下");
    }
    assertThat(
            Stream.of(
                client.get(Url.record(theirs.id())),
                client.get("/reports?town=01303"),
                client.get("/records?town=ishikari"),
                client.post("/record/set?field=withdrawn&value=true&id=" + theirs.id()),
                client.post("/review/merge?one=" + ours.id() + "&other=" + theirs.id()),
                client.post(
                    "/entry?type=casualty&condition=dead&municipality=01303", "record", form),
                client.post(
                    "/entry?id=" + ours.id(),
                    "record",
                    form,
                    "shown",
                    "municipality",
                    "municipality",
                    "01303"),
                client.post("/order/new?town=01303", "record", form, "level", "4", "other", "川下"),
                client.post(
                    "/admin/incidents?id=" + incident.id(),
                    "title",
                    "x",
                    "at",
                    "2026-01-01T00:00",
                    "municipalities",
                    "01235"),
                client.upload(
                    "/intake/file?again=true&name=a.jsonl",
                    ("{\"id\":\"" + theirs.id() + "\",\"withdrawn\":true}").getBytes(UTF_8))))
        .allMatch(answer -> answer.status() >= 400 && answer.status() < 500);
    assertThat(all(RecordType.CASUALTY)).containsExactlyInAnyOrder(theirs, ours);
    assertThat(all(RecordType.ORDER)).isEmpty();
  }

  @Test
  void aViewerSeesNoPersonalDetailAndEveryOtherViewOfOneIsLogged() {
    FieldRecord casualty =
        enter(
            RecordType.CASUALTY,
            "municipality",
            "01235",
            "condition",
            "dead",
            "name",
            "住民Z",
            "note",
            "住民Zの家族に連絡済み",
            "place",
            "花畔");
    ConsoleClient viewer = as(Role.VIEWER, "ishikari");
    for (String page :
        List.of(
            Url.record(casualty.id()),
            "/records",
            "/records/export",
            "/records/export?format=geojson",
            "/paper/diary")) {
      assertThat(viewer.get(page).text()).as(page).contains("花畔").doesNotContain("住民Z");
    }
    assertThat(viewer.get(Url.of("/records", "q", "住民Z")).text()).doesNotContain("花畔");
    assertThat(audited(Audit.Action.SAW_PERSONAL)).isEmpty();

    ConsoleClient staff = as(Role.MUNICIPAL, "01235");
    for (String page :
        List.of(
            Url.record(casualty.id()),
            "/entry?id=" + casualty.id(),
            "/paper/supplement",
            "/records/export")) {
      assertThat(staff.get(page).text()).as(page).contains("住民Z");
    }
    assertThat(audited(Audit.Action.SAW_PERSONAL))
        .containsExactlyElementsOf(Collections.nCopies(4, casualty.id()));
  }

  @Test
  void signingInIsGuardedLoggedAndEndedByDisabling() {
    ConsoleClient administrator = as(Role.ADMINISTRATOR, "ishikari");
    String shown =
        administrator
            .post("/admin/users", "name", "当直", "role", "MUNICIPAL", "office", "01235")
            .text();
    String password = shown.replaceAll("(?s).*<pre>|</pre>.*", "");
    ConsoleClient client = new ConsoleClient(installation);

    ConsoleClient.Answer welcome =
        client.post("/sign-in", "name", "当直", "password", password, "then", "//elsewhere.invalid/");
    assertThat(welcome.headers().get("Location")).isEqualTo("/");
    assertThat(welcome.headers().get("Set-Cookie")).contains("HttpOnly", "SameSite=Lax");
    assertThat(client.get("/").headers().get("Content-Security-Policy"))
        .contains("default-src 'self'")
        .doesNotContain("unsafe");
    administrator.post(Url.of("/admin/users/disable", "name", "当直", "disabled", true));
    assertThat(client.get("/").status()).isEqualTo(303);

    List<Integer> statuses =
        IntStream.rangeClosed(0, FailedAttempts.MOST)
            .mapToObj(i -> client.post("/sign-in", "name", "当直", "password", password).status())
            .toList();
    assertThat(statuses).startsWith(401).endsWith(401, 429);
    assertThat(audited(Audit.Action.SIGN_IN_FAILED)).hasSize(FailedAttempts.MOST);
  }
}
