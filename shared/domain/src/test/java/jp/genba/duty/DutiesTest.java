package jp.genba.duty;

import static java.util.stream.Collectors.toMap;
import static jp.genba.duty.Desk.at;
import static jp.genba.duty.Desk.ja;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import jp.genba.office.Municipality;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.sync.Urgency;
import jp.genba.text.Json;
import org.junit.jupiter.api.Test;

class DutiesTest {
  private static final long DAY = 24 * 60;

  private Desk desk = new Desk("01663");

  private List<Task> tasks(String duty, long minute) {
    return Duties.of(desk.handbook(), desk.records, at(minute), false).stream()
        .filter(task -> task.duty().id().equals(duty))
        .toList();
  }

  private void tick(Task task, long minute) {
    desk.save(
        Json.of(
            "type",
            "duty-done",
            "duty",
            task.duty().id(),
            "occasion",
            task.occasion(),
            "municipality",
            desk.office instanceof Municipality ? desk.office.id() : null,
            "means",
            "radio",
            "at",
            at(minute)));
  }

  @Test
  void theThirtyMinuteClockCountsDownAndOutlivesTheEarthquake() {
    desk.add(0, "signal signal=intensity value=5+");
    Task task = tasks("first-report", 12).get(0);
    assertThat(ja(task.status(at(12)))).isEqualTo("残り 18分（期限 2026-08-20 12:30）");
    assertThat(task.tell()).extracting(Plan.Contact::phone).contains("03-5253-7527");
    assertThat(task.isOverdue(at(30))).isFalse();
    assertThat(task.isOverdue(at(31))).isTrue();
    assertThat(tasks("first-report", 10 * DAY))
        .singleElement()
        .matches(late -> late.isOverdue(at(10 * DAY)));
    assertThat(tasks("first-report", 61 * DAY)).isEmpty();
  }

  @Test
  void aTickSaysWhoWhenAndHowAndSurvivesAnEarlierRecordOfTheSameQuake() {
    desk.add(2, "signal signal=intensity value=5+");
    tick(tasks("first-report", 5).get(0), 10);
    desk.add(0, "signal signal=intensity value=6-");
    assertThat(tasks("first-report", 40))
        .singleElement()
        .satisfies(
            task -> {
              assertThat(task.due()).isEqualTo(at(30));
              assertThat(ja(task.status(at(40)))).isEqualTo("済 2026-08-20 12:10 職員A（無線）");
            });
  }

  @Test
  void aStrongAftershockStartsANewClock() {
    desk.add(0, "signal signal=intensity value=6-");
    desk.add(10, "duty-done duty=first-report means=phone");
    desk.add(300, "signal signal=intensity value=5+");
    assertThat(tasks("first-report", 301)).extracting(Task::isDone).containsExactly(false, true);
  }

  @Test
  void theClockRunsFromTheFeltShakingOnceTheIntensityConfirmsIt() {
    desk.add(0, "signal signal=felt-intensity value=5+");
    assertThat(tasks("first-report", 1)).singleElement().matches(Task::prompt);
    desk.add(3, "signal signal=intensity value=5+");
    assertThat(tasks("first-report", 4))
        .singleElement()
        .matches(task -> !task.prompt() && task.due().equals(at(30)));
  }

  @Test
  void aTickForTheShakingDoesNotCoverTheTsunamiWarningAfterIt() {
    desk.add(0, "signal signal=intensity value=4");
    tick(tasks("clear-shore", 1).get(0), 1);
    desk.add(3, "signal signal=tsunami value=warning");
    assertThat(tasks("clear-shore", 4)).extracting(Task::isDone).containsExactly(false, true);
  }

  @Test
  void aRepeatedWarningIsOneOccasionAndAReissuedOneIsAnother() {
    desk.add(0, "signal signal=rain value=emergency");
    tick(tasks("tell-residents", 1).get(0), 1);
    desk.add(200, "signal signal=rain value=emergency");
    assertThat(tasks("tell-residents", 201)).extracting(Task::isDone).containsExactly(true);
    desk.add(300, "signal signal=rain value=warning");
    desk.add(400, "signal signal=rain value=emergency");
    assertThat(tasks("tell-residents", 401)).extracting(Task::isDone).containsExactly(false, true);
  }

  @Test
  void aSignThatArrivesLateIsNotCoveredByTheTickOfAnother() {
    desk.add(10, "abnormal-sign sign=rumbling");
    tick(tasks("abnormal-sign", 11).get(0), 12);
    desk.add(5, "abnormal-sign sign=ground-crack");
    assertThat(tasks("abnormal-sign", 20)).extracting(Task::isDone).containsExactly(false, true);
    assertThat(tasks("abnormal-sign", 20).get(0).tell().get(0).phone()).isEqualTo("0154-31-5110");
  }

  @Test
  void theEndOfMeasuresStartsBothClocksAndOnlyTheFinalReportStopsItsOwn() {
    desk.add(0, "measures-ended");
    assertThat(tasks("final-report", DAY).get(0).due()).isEqualTo(at(15 * DAY));
    assertThat(tasks("confirmed-report", DAY).get(0).due()).isEqualTo(at(20 * DAY));
    desk.add(DAY, "submission form=interim number=1 content={}");
    assertThat(tasks("final-report", 2 * DAY).get(0).isDone()).isFalse();
    desk.add(2 * DAY, "submission form=final number=2 content={}");
    assertThat(tasks("final-report", 3 * DAY).get(0).isDone()).isTrue();
    assertThat(tasks("confirmed-report", 3 * DAY).get(0).isDone()).isFalse();
  }

  @Test
  void drillWithdrawnLaterAndOtherTownsRecordsRaiseNoDuty() {
    desk.add(0, "signal signal=intensity value=7 drill=true");
    desk.set(desk.add(0, "casualty condition=dead"), "withdrawn");
    desk.add(0, "isolation area=山間 municipality=01662");
    desk.add(0, "building use=other grade=destroyed");
    desk.add(9, "abnormal-sign sign=rumbling");
    assertThat(Duties.of(desk.handbook(), desk.records, at(5), false)).isEmpty();
    assertThat(Duties.of(desk.handbook(), desk.records, at(5), true)).isNotEmpty();
  }

  @Test
  void aTownsTickDoesNotTickItsBureausDuty() {
    desk = new Desk("ishikari");
    desk.add(0, "isolation area=濃昼 municipality=01235");
    desk.add(1, "duty-done duty=danger-to-life means=phone municipality=01235");
    assertThat(tasks("danger-to-life", 2).get(0).isDone()).isFalse();
    tick(tasks("danger-to-life", 2).get(0), 3);
    assertThat(tasks("danger-to-life", 4).get(0).isDone()).isTrue();
  }

  @Test
  void aFloodCallGoesToThoseOnThatRiversList() {
    desk = new Desk("ishikari");
    desk.add(0, "flood-call river=新川 call=turn-out");
    assertThat(tasks("pass-flood-call", 1).get(0).tell())
        .extracting(contact -> ja(contact.name()))
        .containsExactly("札幌市", "石狩市", "北海道警察本部", "陸上自衛隊 第11旅団", "陸上自衛隊 第10即応機動連隊");
  }

  @Test
  void aGaugeIsPhonedInAtTheMarkOnEachHourAboveItAndOnFallingBack() {
    desk = new Desk("01235");
    desk.add(-60, "signal signal=lines-down value=true");
    desk.add(0, "gauge gauge=shinoro level=2.89");
    assertThat(tasks("gauge-report", 5)).isEmpty();
    desk.add(10, "gauge gauge=shinoro level=2.90");
    assertThat(tasks("gauge-report", 15)).extracting(Task::arose).containsExactly(at(10));
    desk.add(20, "gauge gauge=shinoro level=3.10");
    assertThat(tasks("gauge-report", 25)).extracting(Task::due).containsExactly(null, at(60));
    tick(tasks("gauge-report", 61).get(1), 61);
    assertThat(tasks("gauge-report", 62))
        .filteredOn(task -> !task.isDone())
        .extracting(Task::due)
        .containsExactly(null, at(120));
    desk.add(70, "gauge gauge=shinoro level=2.90");
    assertThat(tasks("gauge-report", 75)).extracting(Task::arose).containsExactly(at(10), at(70));
    assertThat(tasks("gauge-report", 75)).noneMatch(Task::prompt);
  }

  @Test
  void theGaugeReportIsAPromptUntilTheLinesAreKnownToBeUp() {
    desk = new Desk("01235");
    desk.add(0, "gauge gauge=shinoro level=2.90");
    assertThat(tasks("gauge-report", 5)).singleElement().matches(Task::prompt);
    desk.add(-5, "signal signal=lines-down value=false");
    assertThat(tasks("gauge-report", 5)).isEmpty();
  }

  @Test
  void dangerToLifeLeavesADeviceBeforeTheRest() {
    Stream.of(
            "isolation area=琵琶瀬",
            "check-in attendance=unable safety=not-safe",
            "signal signal=tsunami value=advisory")
        .forEach(
            written ->
                assertThat(Urgency.of(desk.add(0, written), Plans::bundled))
                    .as(written)
                    .isGreaterThanOrEqualTo(Urgency.URGENT));
    Stream.of(
            "check-in attendance=arrived safety=safe",
            "signal signal=intensity value=3",
            "turnout crew=staff persons=3")
        .forEach(
            written ->
                assertThat(Urgency.of(desk.add(0, written), Plans::bundled))
                    .as(written)
                    .isLessThan(Urgency.URGENT));
  }

  @Test
  void amongCrowdsOfDamageAnOccasionBeginsAfterEachQuietDayAndAnyOfItsRecordsTakesTheTick() {
    Random random = new Random(8);
    Map<Instant, Boolean> expected = new HashMap<>();
    long minute = 0;
    long lastDwelling = -DAY;
    Instant arose = at(0);
    for (int i = 0; i < 600; i++) {
      minute += random.nextInt(40) == 0 ? DAY - 20 + random.nextInt(40) : 1 + random.nextInt(30);
      boolean dwelling = random.nextInt(4) > 0;
      FieldRecord house =
          desk.add(minute, "building grade=half use=" + (dwelling ? "dwelling" : "other"));
      if (dwelling) {
        arose = minute - lastDwelling >= DAY ? at(minute) : arose;
        lastDwelling = minute;
        boolean ticked = random.nextInt(80) == 0;
        expected.merge(arose, ticked, Boolean::logicalOr);
        if (ticked) {
          desk.add(minute + 90, "duty-done duty=report-damage means=phone occasion=" + house.id());
        }
      }
    }

    assertThat(expected).containsValues(true, false);
    assertThat(
            tasks("report-damage", minute + 90).stream().collect(toMap(Task::arose, Task::isDone)))
        .isEqualTo(expected);
  }

  @Test
  void theFinalReportAlsoEndsTheDutyToReportWhatCameBeforeIt() {
    desk.add(0, "building use=dwelling grade=half");
    desk.add(DAY, "submission form=flash number=1 content={}");
    assertThat(tasks("report-damage", DAY + 10)).extracting(Task::isDone).containsExactly(false);
    desk.add(2 * DAY, "submission form=final number=2 content={}");
    desk.add(2 * DAY + 10, "building use=dwelling grade=half");
    assertThat(tasks("report-damage", 3 * DAY))
        .extracting(Task::isDone)
        .containsExactlyInAnyOrder(true, false);
  }
}
