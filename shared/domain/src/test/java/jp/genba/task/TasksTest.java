package jp.genba.task;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.safety.Acknowledgements;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;

class TasksTest extends TownTestBase {
  @Test
  void notDeliveredDeliveredAndAcceptedAreThreeDifferentThings() {
    FieldRecord task = give();
    deliverTo(B);
    assertThat(judged(task).status().in(Language.EN)).isEqualTo("Not delivered");
    deliverTo(A);
    assertThat(judged(task).status().in(Language.EN)).isEqualTo("Delivered, not answered");
    assertThat(state(task)).isEqualTo("open");
    assertThat(tasks().receiptsOwedBy(person(A))).isEmpty();
    answer(B, task, "accepted");
    assertThat(state(task)).as("accepted by someone who was not asked").isEqualTo("open");
    answer(A, task, "accepted");
    assertThat(state(task)).isEqualTo("accepted");
    answer(A, task, "declined");
    assertThat(state(task)).isEqualTo("declined");
  }

  @Test
  void aTaskThatGoesAwayAndComesBackMustBeDeliveredAndAcceptedAnew() {
    FieldRecord task = give();
    deliverTo(A);
    answer(A, task, "accepted");
    edit(task, "to", B);
    assertThat(tasks().of(person(A))).isEmpty();
    assertThat(tasks().takenFrom(person(A))).hasSize(1);
    save(A, judged(task).receipts().draft(A, Acknowledgements.READ));
    assertThat(tasks().takenFrom(person(A))).isEmpty();
    edit(task, "to", A);
    assertThat(judged(task).status().in(Language.EN)).isEqualTo("Not delivered");
  }

  @Test
  void workStaysDoneWhenTheTaskWentToAnotherButNotWhenItMoved() {
    FieldRecord reassigned = give("place", "花畔");
    FieldRecord moved = give("place", "花川");
    edit(reassigned, "to", B);
    edit(moved, "place", "生振");
    for (FieldRecord task : List.of(reassigned, moved)) {
      save(A, judged(task).report(A, task.version(), "done", "no-damage"));
    }
    assertThat(state(reassigned)).isEqualTo("done");
    assertThat(state(moved)).isEqualTo("open");
    assertThat(cover("花川")).isEqualTo(Coverage.State.CLEAR);
    assertThat(cover("生振")).isEqualTo(Coverage.State.UNCHECKED);
  }

  @Test
  void onlyItsHoldersRealAndTimelyReadingFinishesATask() {
    FieldRecord task = give("site", "篠路");
    save(B, RecordType.GAUGE, "gauge", "篠路", "level", 2);
    save(A, RecordType.GAUGE, "gauge", "篠路", "level", 2, "drill", true);
    save(A, RecordType.GAUGE, "gauge", "篠路", "level", 2, "at", in(-30));
    save(A, RecordType.GAUGE, "gauge", "篠路", "level", 2, "timeDoubtful", true);
    assertThat(state(task)).isEqualTo("open");
    FieldRecord reading = save(A, RecordType.GAUGE, "gauge", "篠路", "level", 2);
    assertThat(judged(task).finish()).isEqualTo(reading);
    assertThat(state(task)).isEqualTo("done");
    edit(reading, "withdrawn", true);
    assertThat(state(task)).isEqualTo("open");
  }

  @Test
  void aRepeatingTaskComesDueAgainAfterEachReading() {
    FieldRecord task = give("gauge", "篠路", "every", 60);
    answer(A, task, "accepted");
    save(A, RecordType.GAUGE, "gauge", "篠路", "level", 2);
    assertThat(judged(task).due()).contains(in(60));
    assertThat(state(task)).isEqualTo("done");
    pass(61);
    assertThat(state(task)).isEqualTo("accepted");
    assertThat(judged(task).isLate(now)).isTrue();
    save(A, RecordType.GAUGE, "gauge", "篠路", "level", 2);
    assertThat(state(task)).isEqualTo("done");
    assertThat(judged(task).isOver()).isFalse();
  }

  @Test
  void aSectionHasDeclinedOnlyWhenAllItsMembersHave() {
    save("本部", RecordType.ROSTER, "member", "巡視員 Ａ", "section", "水門班");
    save(B, RecordType.CHECK_IN, "attendance", "arrived", "section", "水門班");
    FieldRecord task = give("to", "水門班");
    assertThat(tasks().of(person(A))).hasSize(1);
    assertThat(tasks().of(person("巡視員C"))).isEmpty();
    answer(A, task, "declined");
    assertThat(state(task)).isEqualTo("open");
    answer(B, task, "declined");
    assertThat(state(task)).isEqualTo("declined");
    answer(A, task, "accepted");
    assertThat(state(task)).isEqualTo("accepted");
  }

  @Test
  void aReportFollowsItsTaskIntoADrillAndNeverOutOfIt() {
    FieldRecord drill = give("drill", true, "place", "花畔");
    FieldRecord real = give();
    assertThat(
            save(
                    A,
                    RecordType.TASK_REPORT,
                    "task",
                    drill.shortId(),
                    "state",
                    "done",
                    "result",
                    "異常なし")
                .drill())
        .isTrue();
    assertThat(tasks().all()).extracting(FieldTask::id).containsExactly(real.id());
    assertThat(coverage().spots()).allMatch(spot -> spot.state() == Coverage.State.UNCHECKED);
    refused(
        "field.drill-of-task",
        () -> save(A, RecordType.TASK_REPORT, "task", real.id(), "state", "done", "drill", true));
    refused(
        "record.no-such-record",
        () -> save(A, RecordType.TASK_REPORT, "task", "ffffffff", "state", "done"));
    refused("field.not-a-task", () -> answer(A, answer(A, real, "accepted"), "done"));
    refused(
        "field.result-needs-done",
        () ->
            save(
                A,
                RecordType.TASK_REPORT,
                "task",
                real.id(),
                "state",
                "declined",
                "result",
                "no-damage"));
    refused(
        "change.server-only",
        () -> save(A, RecordType.TASK, "kind", "patrol", "title", "巡視", "to", B));
  }

  private Coverage coverage() {
    return Coverage.of(new Scope(TOWN, false, null), ledger, now);
  }

  private Coverage.State cover(String siteOrPlace) {
    return coverage().spots().stream()
        .filter(spot -> (spot.site() + spot.place()).equals(siteOrPlace))
        .findFirst()
        .orElseThrow()
        .state();
  }

  @Test
  void noDamageAgesAndResolvesNoFinding() {
    assertThat(cover("shinoro")).isEqualTo(Coverage.State.UNCHECKED);
    save(A, RecordType.NO_DAMAGE, "site", "篠路");
    assertThat(cover("shinoro")).isEqualTo(Coverage.State.CLEAR);
    pass(91);
    assertThat(cover("shinoro")).isEqualTo(Coverage.State.UNCHECKED);
    FieldRecord leak = save(B, RecordType.FINDING, "site", "篠路", "finding", "minor-leak");
    save(A, RecordType.NO_DAMAGE, "site", "篠路");
    assertThat(cover("shinoro")).isEqualTo(Coverage.State.DAMAGE);
    edit(leak, "resolved", true);
    assertThat(cover("shinoro")).isEqualTo(Coverage.State.CLEAR);
    refused("field.no-damage-needs-place", () -> save(A, RecordType.NO_DAMAGE));
  }

  @Test
  void damageAtAnAddressWithinAPlaceOutweighsALookAtIt() {
    save(B, RecordType.BUILDING, "use", "dwelling", "grade", "half", "place", "花川北１条２丁目");
    save(A, RecordType.NO_DAMAGE, "place", "花川北1条");
    assertThat(cover("花川北1条")).isEqualTo(Coverage.State.DAMAGE);
  }

  @Test
  void aCallCountsInNoReportUntilItsDamageIsRecorded() {
    Scope scope = new Scope(TOWN, false, null);
    JsonObject empty = Report.count(ledger, scope).toJson();
    FieldRecord call =
        save("本部", RecordType.RESIDENT_CALL, "reported", "床上まで水", "place", "花畔", "caller", "住民Z");
    assertThat(Report.count(ledger, scope).toJson()).isEqualTo(empty);
    assertThat(ResidentCall.in(TOWN, ledger, false))
        .extracting(ResidentCall::state)
        .containsExactly("unconfirmed");
    FieldRecord task = give("place", "花畔", "origin", call.id());
    save(
        A,
        RecordType.BUILDING,
        "use",
        "dwelling",
        "flooding",
        "above-floor",
        "place",
        "花畔",
        "serial",
        ResidentCall.serialOf(call.id()));
    assertThat(ResidentCall.in(TOWN, ledger, false))
        .extracting(ResidentCall::state)
        .containsExactly("confirmed");
    assertThat(state(task)).isEqualTo("done");
    assertThat(Report.count(ledger, scope).toJson()).isNotEqualTo(empty);
  }

  @Test
  void aGateThatWillNotCloseIsNotDoneAndCanGoToAnother() {
    FieldRecord task = give("kind", "gate", "gate", "第1水門");
    answer(A, task, "accepted");
    deliverTo(A);
    save(A, RecordType.GATE_STATE, "gate", "第1水門", "gateState", "stuck");
    assertThat(judged(task).toJson(now, Language.JA).toString())
        .contains("\"state\":\"declined\"", "\"result\":\"stuck\"", "\"statusText\":\"閉鎖できない\"");

    edit(task, "to", B);
    assertThat(judged(task).status().in(Language.EN)).isEqualTo("Not delivered");
    save(B, RecordType.GATE_STATE, "gate", "第1水門", "gateState", "closed");
    assertThat(state(task)).isEqualTo("done");
  }

  @Test
  void damageAtASpotWithinThePlaceFinishesAPatrolAndOutweighsNoDamage() {
    FieldRecord task = give("place", "漁港");
    save(A, RecordType.NO_DAMAGE, "place", "漁港 東防波堤");
    assertThat(state(task)).isEqualTo("open");

    FieldRecord casualty = save(A, RecordType.CASUALTY, "condition", "minor", "place", "漁港 西防波堤");
    save(A, judged(task).report(A, task.version(), "done", "no-damage"));
    assertThat(judged(task).finish()).isEqualTo(casualty);
  }

  @Test
  void aRiverThatWasClearIsUncheckedOnceItPassesAnotherMark() {
    save(A, RecordType.NO_DAMAGE, "site", "篠路");
    save(B, RecordType.GAUGE, "gauge", "篠路", "level", 1);
    assertThat(cover("shinoro")).isEqualTo(Coverage.State.CLEAR);
    save(B, RecordType.GAUGE, "gauge", "篠路", "level", 4.7);
    assertThat(cover("shinoro")).isEqualTo(Coverage.State.UNCHECKED);
    save(A, RecordType.NO_DAMAGE, "site", "篠路");
    assertThat(cover("shinoro")).isEqualTo(Coverage.State.CLEAR);
  }

  @Test
  void anArrivalWithTomorrowsDateGivesNoTimeToCloseAGate() {
    FieldRecord task = give("kind", "gate", "gate", "第1水門");
    save(
        A, RecordType.SIGNAL, "signal", "tsunami", "value", "warning", "arrival", in(24 * 60 + 30));
    assertThat(judged(task).leave()).isNotNull();
    save(A, RecordType.SIGNAL, "signal", "tsunami", "value", "warning", "arrival", in(120));
    assertThat(judged(task).leave()).isNull();
  }
}
