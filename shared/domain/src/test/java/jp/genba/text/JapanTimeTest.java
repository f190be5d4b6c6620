package jp.genba.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class JapanTimeTest {
  @Test
  void theStoredFormReadsBackAtEveryMillisecond() {
    for (int millis = 0; millis <= 1_000; millis++) {
      Instant instant = Instant.parse("2026-08-20T14:59:59Z").plusMillis(millis);
      assertThat(JapanTime.parse(JapanTime.iso(instant))).isEqualTo(instant);
    }
  }

  @Test
  void whatOnlyLooksLikeTheStoredFormIsNotMisread() {
    assertThat(JapanTime.tryParse("2026-08-20T12:00:00.1x+09:00")).isNull();
    assertThat(JapanTime.tryParse("2026-02-30T12:00:00.12+09:00")).isNull();
    assertThat(JapanTime.parse("2026-08-20T12:00:00.5+00:00"))
        .isEqualTo(Instant.parse("2026-08-20T12:00:00.500Z"));
  }
}
