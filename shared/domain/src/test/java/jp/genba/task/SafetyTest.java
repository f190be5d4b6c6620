package jp.genba.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import jp.genba.plan.PlanReader;
import jp.genba.plan.Plans;
import jp.genba.plan.Safety;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.RecordType;
import jp.genba.safety.Acknowledgements;
import jp.genba.safety.GateStatus;
import jp.genba.safety.Inspector;
import jp.genba.safety.Recall;
import jp.genba.safety.Team;
import jp.genba.safety.Withdrawal;
import jp.genba.shelter.ShelterStatus;
import jp.genba.staffing.Muster;
import jp.genba.staffing.Roster;
import jp.genba.sync.Urgency;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;

class SafetyTest extends TownTestBase {
  private static final Position SHORE = new Position(43.25, 141.35);

  private Inspector inspector() {
    return Inspector.of(person(A), ledger, now, false);
  }

  @Test
  void aPhoneThatNotesPositionsAndReceivesTasksIsNoWordFromItsOwner() {
    assertThat(inspector().notePosition(SHORE, 10, now)).as("before going out").isEmpty();
    save(A, inspector().goOut());
    pass(59);
    save(A, inspector().notePosition(SHORE, 10, now).orElseThrow());
    assertThat(inspector().notePosition(SHORE, 10, now)).as("within the interval").isEmpty();
    give();
    deliverTo(A);
    save(A, RecordType.GAUGE, "gauge", "篠路", "level", 2, "timeDoubtful", true);
    save(B, RecordType.CHECK_IN, "member", A, "attendance", "unable", "safety", "not-safe");
    save(A, RecordType.GAUGE, "gauge", "篠路", "level", 2, "at", in(600));
    assertThat(inspector().state(now)).isEqualTo(Inspector.State.OK);
    pass(2);
    assertThat(inspector().state(now)).isEqualTo(Inspector.State.OVERDUE);
    save(A, RecordType.GAUGE, "gauge", "篠路", "level", 2);
    assertThat(inspector().state(now)).isEqualTo(Inspector.State.OK);
    pass(61);
    save("本部", inspector().allWell());
    assertThat(inspector().state(now)).isEqualTo(Inspector.State.OK);
    inspector().comeBack(now).forEach(back -> save(A, back));
    pass(600);
    assertThat(inspector().status(now).in(Language.EN)).isEqualTo("Not recorded as out");
    assertThat(inspector().notePosition(SHORE, 10, now)).isEmpty();
    assertThat(inspector().fix()).isNull();
  }

  @Test
  void aCallForHelpCarriesTheLastPositionAndOutlastsComingBackAndAWrongClock() {
    save(A, inspector().goOut());
    save(A, inspector().notePosition(SHORE, 10, now).orElseThrow());
    FieldRecord call = save(A, inspector().callForHelp(inspector().fix()));
    assertThat(Position.of(call)).isEqualTo(SHORE);
    assertThat(ledger.history(call.id()).changes().get(0).withoutPersonal().toString())
        .doesNotContain("43.25", "141.35");
    assertThat(Urgency.of(call, Plans::bundled))
        .isGreaterThan(
            Urgency.of(save(A, RecordType.CASUALTY, "condition", "dead"), Plans::bundled));
    inspector().comeBack(now).forEach(back -> save(A, back));
    edit(call, "at", in(100_000));
    assertThat(Team.of(TOWN, List.of(), ledger, now, false).alarming()).hasSize(1);
    assertThat(Team.of(TOWN, List.of(), ledger, now, true).members()).isEmpty();
    inspector().endCalls().forEach(end -> save(A, end));
    assertThat(inspector().state(now)).isEqualTo(Inspector.State.OK);
  }

  @Test
  void aRecallOfAnAreaReachesEveryoneAndStopsTheTasksThere() {
    FieldRecord there = give("place", "浜益区 漁港");
    FieldRecord elsewhere = give("place", "花川");
    FieldRecord order = save("本部", RecordType.RECALL, "area", "厚田、浜益");
    assertThat(judged(there).leave()).isNotNull();
    assertThat(judged(elsewhere).leave()).isNull();
    assertThat(recall().progressOf(B).key()).isEqualTo("safety.recall-undelivered");
    deliverTo(B);
    assertThat(recall().progressOf(B).key()).isEqualTo("safety.recall-delivered");
    save(B, recall().heard().draft(B, Acknowledgements.READ));
    assertThat(recall().isReadBy(B)).isTrue();
    edit(order, "area", "");
    assertThat(recall().isReadBy(B)).as("after it was widened").isFalse();
    assertThat(judged(elsewhere).leave()).isNotNull();
    edit(order, "resolved", true);
    assertThat(judged(there).leave()).isNull();
  }

  private Recall recall() {
    return Recall.inForce(TOWN, ledger, false).get(0);
  }

  private void tsunami(String grade, Instant arrival) {
    save("本部", RecordType.SIGNAL, "signal", "tsunami", "value", grade, "arrival", arrival);
  }

  private Optional<Withdrawal> withdrawal() {
    return Withdrawal.in(TOWN, ledger, now, false).stream().findFirst();
  }

  @Test
  void aGateIsLeftWhenThereIsNoTimeOrNobodyKnowsHowMuch() {
    FieldRecord task = give("kind", "gate", "gate", "港の水門");
    assertThat(judged(task).leave()).isNull();
    tsunami("advisory", null);
    assertThat(judged(task).leave().key()).isEqualTo("task.time-unknown");
    Instant first = in(40);
    tsunami("warning", first);
    assertThat(judged(task).leave()).as("20 minutes left for 15 minutes' work").isNull();
    assertThat(withdrawal().orElseThrow().headline(now).in(Language.EN))
        .contains("19 min until withdrawal");
    tsunami("emergency", in(90));
    assertThat(withdrawal().orElseThrow().arrival())
        .as("a later forecast gives no more time")
        .isEqualTo(first);
    pass(5);
    assertThat(judged(task).leave().key()).isEqualTo("task.no-time");
    pass(15);
    assertThat(withdrawal().orElseThrow().headline(now).key()).isEqualTo("safety.withdraw-now");
    tsunami("none", null);
    assertThat(withdrawal()).isEmpty();
    tsunami("warning", null);
    assertThat(withdrawal().orElseThrow().arrival()).as("the last tsunami's time").isNull();
  }

  private String gate() {
    return GateStatus.in(TOWN, ledger, now, false).get(0).state();
  }

  @Test
  void aGateIsClosedOnlyForAsLongAsItsConfirmationHolds() {
    FieldRecord task = give("kind", "gate", "gate", "港の水門");
    save(A, RecordType.GATE_STATE, "gate", "港の水門", "gateState", "open");
    save(A, RecordType.GATE_STATE, "gate", "港の水門", "gateState", "closed", "timeDoubtful", true);
    assertThat(gate()).isEqualTo("open");
    assertThat(state(task)).isEqualTo("open");
    save(A, RecordType.GATE_STATE, "gate", "港の水門", "gateState", "closed");
    assertThat(gate()).isEqualTo("closed");
    assertThat(state(task)).isEqualTo("done");
    pass(25 * 60);
    assertThat(gate()).isEqualTo("unknown");
  }

  @Test
  void aPlanSetsItsOwnTimesAndGatesAndIsRefusedForMistakesInThem() {
    String head = "format: 1\noffice: 01235\ntitle: 計画\n";
    Safety safety =
        PlanReader.read(
                "plan",
                head
                    + "safety: {withdraw: 30分, gate: 5分}\ngates:\n- {name: 東, kind: 陸閘}\n- {name: 西, takes: 9分}")
            .safety();
    assertThat(
            List.of(safety.withdraw(), safety.contact(), safety.timeFor("東"), safety.timeFor("西")))
        .extracting(Duration::toMinutes)
        .containsExactly(30L, 60L, 5L, 9L);
    refused("safety.zero-span", () -> PlanReader.read("plan", head + "safety: {withdraw: 0分}"));
    refused("plan.unknown-key", () -> PlanReader.read("plan", head + "safety: {withdrew: 5分}"));
    refused(
        "text.repeated-key", () -> PlanReader.read("plan", head + "gates: [{name: 東}, {name: 東}]"));
  }

  private String shelter() {
    return ShelterStatus.in(TOWN, ledger, now, false).get(0).state();
  }

  @Test
  void anOpenShelterFillsByItsHeadCountAndBecomesUnknownInSilence() {
    save(A, RecordType.SHELTER_STATE, "shelter", "体育館", "opening", "open", "capacity", 100);
    save(A, RecordType.HEADCOUNT, "shelter", "体育館", "persons", 99);
    assertThat(shelter()).isEqualTo("open");
    save(A, RecordType.HEADCOUNT, "shelter", "体育館", "persons", 100);
    assertThat(shelter()).isEqualTo("full");
    pass(25 * 60);
    assertThat(shelter()).isEqualTo("unknown");
  }

  @Test
  void theRosterShowsWhoHasNotAnsweredAndADrillsAnswerIsNone() {
    List.of(A, B).forEach(name -> save("本部", RecordType.ROSTER, "member", name, "section", "総務班"));
    save(A, RecordType.CHECK_IN, "attendance", "arrived");
    save(B, RecordType.CHECK_IN, "attendance", "arrived", "drill", true);
    for (boolean drill : List.of(false, true)) {
      Muster muster = Muster.of(Plans.bundled().handbook(TOWN), ledger, now, drill);
      assertThat(Roster.of(TOWN, ledger, drill).unanswered(muster))
          .extracting(entry -> entry.text("member"))
          .containsExactly(drill ? A : B);
      assertThat(muster.sections())
          .filteredOn(section -> !section.members().isEmpty())
          .extracting(section -> section.name().in(Language.JA))
          .containsExactly("総務班");
    }
  }
}
