package jp.genba.server.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ConsoleTestBase;
import jp.genba.text.Json;
import jp.genba.web.view.Input;
import org.junit.jupiter.api.Test;

/** An earthquake on top of a flood. */
class TwoIncidentsTest extends ConsoleTestBase {
  private static final String SHINORO = "/order/new?town=01235&site=shinoro";

  private Incident earthquake() {
    enter(
        RecordType.INCIDENT,
        "title",
        "地震",
        "at",
        Instant.now().minus(Duration.ofHours(1)),
        "municipalities",
        Json.array(ISHIKARI.bureau().codes()));
    return installation.database().read(Incidents::in).named("地震");
  }

  private static Instant beforeIt() {
    return Instant.now().minus(Duration.ofHours(5));
  }

  @Test
  void theFirstOnesUnreportedCasualtyStaysOnTheOverview() {
    enter(RecordType.CASUALTY, "municipality", "01303", "condition", "missing", "at", beforeIt());
    ConsoleClient client =
        ConsoleClient.signedIn(installation, Role.BUREAU, "ishikari", earthquake());

    assertThat(client.get("/").text()).containsOnlyOnce("当別町（大雨）: 未報告の人的被害（行方不明 1 人）");
  }

  @Test
  void damageFormsAskWhichIncidentOnlyWhileTwoAreGoingOn() {
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    Supplier<String> inView =
        () -> officer.get("/entry?type=building").text().split("損害割合・日時など")[0];

    assertThat(inView.get()).doesNotContain("<select name=\"incident\"");
    earthquake();
    assertThat(inView.get()).contains("<select name=\"incident\"");
  }

  @Test
  void aFloodOrderIsRaisedAndLiftedInTheFloodsOwnReport() {
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    officer.fill(SHINORO, "level", "3", "district", "八幡町内会", "at", Input.local(beforeIt()));
    ConsoleClient relief =
        ConsoleClient.signedIn(installation, Role.BUREAU, "ishikari", earthquake());

    assertThat(relief.get(SHINORO).text()).contains("value=\"" + incident.id() + "\" checked");
    relief.fill(SHINORO, "level", "4", "district", "八幡町内会", "incident", incident.id());
    assertThat(officer.get("/situation").text()).contains("八幡町内会");
    String raised = all(RecordType.ORDER).get(1).id();
    relief.post("/order/lift?id=" + raised, "record", "a", "district", "八幡町内会");
    assertThat(officer.get("/situation").text()).doesNotContain("八幡町内会");
  }

  @Test
  void theEarthquakesReportLeavesOutTheFloodsOrdersUntilTheFloodIsOver() {
    as(Role.MUNICIPAL, "01235")
        .fill(SHINORO, "level", "3", "district", "八幡町内会", "at", Input.local(beforeIt()));
    ConsoleClient client =
        ConsoleClient.signedIn(installation, Role.BUREAU, "ishikari", earthquake());
    assertThat(client.get("/situation").text()).doesNotContain("八幡町内会");
    installation
        .headquarters()
        .write(recorder -> recorder.edit(incident.id(), Json.of("until", Instant.now())));
    assertThat(client.get("/situation").text()).contains("八幡町内会");
  }

  @Test
  void allTheListedRecordsAreSettledAtOnceAndOnlyInAnIncidentThatCoversThem() {
    Incident earthquake = earthquake();
    for (String town : List.of("01235", "01235", "01303")) {
      enter(RecordType.CASUALTY, "municipality", town, "condition", "minor");
    }
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    Matcher button =
        Pattern.compile("hx-post=\"([^\"]*)\"[^>]*>表示中の 2 件をすべて「大雨」")
            .matcher(officer.get("/review").text());
    assertThat(button.find()).isTrue();
    String address = button.group(1).replace("&amp;", "&");
    Supplier<List<String>> counted =
        () ->
            all(RecordType.CASUALTY).stream()
                .map(
                    record ->
                        record.municipality()
                            + " "
                            + installation.database().read(Incidents::in).place(record).id())
                .toList();
    String theirs =
        all(RecordType.CASUALTY).stream()
            .filter(record -> record.municipality().equals("01303"))
            .findFirst()
            .orElseThrow()
            .id();
    assertThat(officer.post(address + "&id=" + theirs).status()).isEqualTo(404);
    assertThat(counted.get()).allMatch(each -> each.endsWith(earthquake.id()));
    officer.post(address);
    assertThat(counted.get())
        .containsExactlyInAnyOrder(
            "01235 " + incident.id(), "01235 " + incident.id(), "01303 " + earthquake.id());
  }
}
