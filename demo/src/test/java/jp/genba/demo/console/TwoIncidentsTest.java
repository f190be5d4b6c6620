package jp.genba.demo.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.text.Json;
import jp.genba.web.view.Input;
import org.junit.jupiter.api.Test;

/** An earthquake on top of a flood. */
class TwoIncidentsTest extends AtHeadquarters {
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
    return stage.installation().look(Incidents::in).named("地震");
  }

  private static Instant beforeIt() {
    return Instant.now().minus(Duration.ofHours(5));
  }

  @Test
  void theFirstOnesUnreportedCasualtyStaysOnTheOverview() {
    enter(RecordType.CASUALTY, "municipality", "01303", "condition", "missing", "at", beforeIt());
    Clerk clerk = Clerk.signedIn(stage, Role.BUREAU, "ishikari", earthquake());

    assertThat(clerk.get("/").text()).containsOnlyOnce("当別町（大雨）: 未報告の人的被害（行方不明 1 人）");
  }

  @Test
  void damageFormsAskWhichIncidentOnlyWhileTwoAreGoingOn() {
    Clerk officer = as(Role.MUNICIPAL, "01235");
    Supplier<String> inView = () -> officer.get("/entry?type=building").text().split("日時・備考など")[0];

    assertThat(inView.get()).doesNotContain("<select name=\"incident\"");
    earthquake();
    assertThat(inView.get()).contains("<select name=\"incident\"");
  }

  @Test
  void aFloodOrderIsRaisedAndLiftedInTheFloodsOwnReport() {
    Clerk officer = as(Role.MUNICIPAL, "01235");
    officer.fill(SHINORO, "level", "3", "district", "八幡町内会", "at", Input.local(beforeIt()));
    Clerk relief = Clerk.signedIn(stage, Role.BUREAU, "ishikari", earthquake());

    assertThat(relief.get(SHINORO).text()).contains("value=\"" + incident.id() + "\" checked");
    relief.fill(SHINORO, "level", "4", "district", "八幡町内会", "incident", incident.id());
    assertThat(officer.get("/situation").text()).contains("八幡町内会");
    String raised = all(RecordType.ORDER).get(1).id();
    relief.post("/order/lift?id=" + raised, "record", "a", "district", "八幡町内会");
    assertThat(officer.get("/situation").text()).doesNotContain("八幡町内会");
  }
}
