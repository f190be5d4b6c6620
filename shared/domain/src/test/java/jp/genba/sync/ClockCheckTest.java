package jp.genba.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import jp.genba.change.Change;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClockCheckTest {
  private static final Instant NOW = JapanTime.parse("2026-08-20T12:00");

  /** A record's time and correction, the device's clock at sync or else its carrier, the result. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          2026-08-20T11:00, 0,     2026-08-20T12:02,
          2026-08-20T11:00, 0,     2026-08-20T12:03, 2026-08-20T10:57
          1970-01-01T09:00, 0,     1970-01-01T10:30, 2026-08-20T10:30
          2099-01-01T09:00, 0,     2099-01-01T09:10, 2026-08-20T11:50
          2026-08-20T11:00, 10800, 2026-08-20T09:00,
          2026-08-20T11:00, 0,     1970-01-01T09:00,
          1970-01-01T09:00, 0,     2026-08-20T12:00, 2026-08-20T12:00
          2026-08-20T11:00,      , 2026-08-20T09:00,
          1970-01-01T09:00,      , 1970-01-01T10:00, 2026-08-20T11:00
          2026-08-20T11:00, 10800, courier,
          2099-01-01T09:00, 0,     courier,          2026-08-20T12:00
          2026-08-20T14:00, 10800, courier,          2026-08-20T11:00
          2021-08-20T11:00, 0,     refill,
          1970-01-01T09:00, 0,     refill,           2026-08-20T12:00
          """)
  void aTimeIsCorrectedOnlyWhereTheClockWasWrong(
      String at, Integer clocked, String clock, String corrected) {
    ClockCheck check =
        switch (clock) {
          case "courier" -> ClockCheck.carried(NOW);
          case "refill" -> ClockCheck.refill(NOW);
          default -> ClockCheck.live(NOW, Duration.between(JapanTime.parse(clock), NOW));
        };
    Change change =
        new Change(
            Json.of(
                "id",
                "a",
                "record",
                "r",
                "type",
                "gauge",
                "time",
                at,
                "clocked",
                clocked,
                "set",
                Json.of("at", at)));

    assertThat(check.corrected(change)).isEqualTo(JapanTime.tryParse(corrected));
  }
}
