package jp.genba.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredTimeTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2028-02-29T23:59:59+09:00",
        "2026-08-20T24:00:00+09:00",
        "2026-08-20T01:02:03+09:30",
        "2026-02-30T00:00:00+09:00",
        "2026-08-20T12:60:00+09:00",
        "2026-08-2#T12:00:00+09:00"
      })
  void theStoredFormOfATimeReadsAsItsOtherSpellingsDo(String stored) {
    assertThat(JapanTime.tryParse(stored)).isEqualTo(JapanTime.tryParse(stored.replace('-', '/')));
  }
}
