package jp.genba.field.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import jp.genba.flood.SiteAdvice;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.text.JapanTime;
import jp.genba.web.http.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResetClockTest extends AppTestBase {
  private static final String WARNING = "この端末の時計が狂っています";

  @ParameterizedTest
  @ValueSource(
      strings = {"1970-01-01T09:00", "2000-01-01T00:00", "2026-08-20T03:40", "2099-01-01T00:00"})
  void theDeviceKnowsThatItIsGuessingAndSaysSoEverywhere(String reset) {
    read("3.00");
    assertThat(user.get("/")).doesNotContain(WARNING);
    clock = JapanTime.parse(reset);

    assertThat(shinoro().watch()).isEqualTo(SiteAdvice.Watch.STALE);
    assertThat(read("4.95").timeDoubtful()).isTrue();
    assertThat(shinoro().level()).isEqualTo(4);
    for (String page :
        List.of("/", "/map", "/new", "/entry" + READING, "/records", "/more", "/sync")) {
      assertThat(user.get(page)).as(page).contains(WARNING);
    }
  }

  @Test
  void aClockThatCatchesUpWithTheLastKnownTimeIsStillWrong() {
    read("3.00");
    pass(Duration.ofHours(-3));
    user.get("/");
    pass(Duration.ofHours(4));

    assertThat(read("4.95").timeDoubtful()).isTrue();
  }

  @Test
  void aReadingWithItsTrueTimeCountsThoughTheGuessLagsBehindIt() {
    read("3.00");
    clock = Instant.EPOCH;

    FieldRecord timed =
        save(RecordType.GAUGE, "gauge", "shinoro", "level", "4.95", "at", "2026-08-20T06:40");

    assertThat(timed.timeDoubtful()).isFalse();
    assertThat(shinoro().level()).isEqualTo(4);
  }

  @Test
  void givingTheTimeEndsTheGuessAndMovesWhatWasSavedByIt() {
    read("3.00");
    clock = Instant.EPOCH;
    read("4.95");
    pass(Duration.ofMinutes(5));

    user.send("POST", "/clock", Map.of("time", List.of("2027-02-01T12:00")));

    FieldRecord moved = all(RecordType.GAUGE).get(1);
    assertThat(moved.at()).isEqualTo(JapanTime.parse("2027-02-01T11:55"));
    assertThat(moved.timeDoubtful()).isFalse();
    assertThat(List.of(shinoro().level(), shinoro().watch()))
        .containsExactly(4, SiteAdvice.Watch.FRESH);
    assertThat(user.get("/")).doesNotContain(WARNING);
  }

  @Test
  void aClockThatIsPutRightEndsTheGuess() {
    read("3.00");
    clock = Instant.EPOCH;
    user.get("/");
    clock = MORNING.plus(Duration.ofHours(1));

    assertThat(read("3.10").timeDoubtful()).isFalse();
    assertThat(device.now()).isEqualTo(clock);
  }

  @Test
  void aMistypedTimeCanBeGivenAgain() {
    read("4.00");
    clock = Instant.EPOCH;
    read("4.95");
    device.setTime(JapanTime.parse("2027-08-20T06:40"));
    pass(Duration.ofMinutes(1));

    device.setTime(JapanTime.parse("2026-08-20T06:41"));

    assertThat(all(RecordType.GAUGE))
        .extracting(FieldRecord::at)
        .containsExactly(MORNING, JapanTime.parse("2026-08-20T06:40"));
    assertThat(shinoro().level()).isEqualTo(4);
  }

  @Test
  void aReadingByAClockThatJumpedAheadIsBroughtBack() {
    read("4.00");
    pass(Duration.ofDays(365));
    read("4.95");
    clock = MORNING.plusSeconds(600);

    device.setTime(clock);

    assertThat(shinoro().level()).isEqualTo(4);
  }

  @Test
  void aCorrectionIsNotAddedToAClockThatHasBeenPutRight() {
    read("3.00");
    pass(Duration.ofHours(-3));
    device.setTime(MORNING.plusSeconds(60));
    clock = MORNING.plusSeconds(300);

    FieldRecord low = read("4.10");
    save(RecordType.GAUGE, "gauge", "shinoro", "level", "4.95", "at", clock.plusSeconds(60));

    assertThat(low.at()).isEqualTo(clock);
    assertThat(shinoro().level()).isEqualTo(4);
  }

  @Test
  void aTimeThatCannotBeThePresentIsRefused() {
    Reply refused = user.send("POST", "/clock", Map.of("time", List.of("2006-08-20T12:00")));

    assertThat(new String(refused.body(), UTF_8)).contains("年を確かめて");
    assertThat(device.now()).isEqualTo(MORNING);
  }
}
