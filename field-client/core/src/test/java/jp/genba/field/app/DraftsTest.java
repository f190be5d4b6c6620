package jp.genba.field.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DraftsTest extends AppTestBase {
  @Test
  void aDraftSavedSixHoursLaterKeepsItsTimeAndClearsNoLevel() {
    user.form(READING).type("level", "3.10");
    pass(Duration.ofHours(6));
    read("4.95");
    pass(Duration.ofMinutes(1));

    AppUser.Tab restored = user.form(READING);
    String saved = restored.type("note", "風が強い").save();

    assertThat(shinoro().level()).isEqualTo(4);
    assertThat(all(RecordType.GAUGE).get(0).at()).isEqualTo(MORNING);
    assertThat(restored.page).contains("6時間前", "2026-08-20 06:00");
    assertThat(saved).contains("この記録の日時は 2026-08-20 06:00");
    assertThat(user.form(READING).value("level")).isEmpty();
  }

  @Test
  void aPageLeftOpenKeepsTheTimeToo() {
    AppUser.Tab open = user.form(READING).type("level", "3.10");
    pass(Duration.ofHours(6));

    open.save();

    assertThat(all(RecordType.GAUGE).get(0).at()).isEqualTo(MORNING);
  }

  @Test
  void anotherValueIsAnotherObservation() {
    user.form(READING).type("level", "3.10");
    pass(Duration.ofHours(6));

    user.form(READING).type("level", "4.95").save();

    assertThat(all(RecordType.GAUGE)).extracting(FieldRecord::at).containsExactly(clock);
  }

  @Test
  void aDraftOfFormatOneHasNoTimeAndSoLowersNothing() {
    read("4.95");
    device
        .database()
        .writeWithoutResult(
            transaction ->
                transaction.settings().set("draft.fields" + READING, "{\"level\":[\"4.85\"]}"));
    pass(Duration.ofMinutes(20));

    AppUser.Tab restored = user.form(READING);
    restored.save();

    assertThat(shinoro().level()).isEqualTo(4);
    assertThat(all(RecordType.GAUGE).get(1).timeDoubtful()).isTrue();
    assertThat(restored.page).contains("いつ入力したものか分かりません");
  }

  @Test
  void aSecondTabKeepsItsDraftOnceTheFirstIsSaved() {
    AppUser.Tab first = user.form(READING).type("level", "3.10");
    AppUser.Tab second = user.form(READING);

    first.save();
    first.type("level", "3.10");
    assertThat(user.form(READING).value("level")).as("a keystroke that came late").isEmpty();
    second.type("level", "3.20");

    assertThat(user.form(READING).value("level")).isEqualTo("3.20");
  }

  @Test
  void savingOneTabLeavesWhatAnotherHasTypedSince() {
    AppUser.Tab first = user.form(READING).type("level", "3.10");
    user.form(READING).type("level", "3.20");

    first.save();

    assertThat(user.form(READING).value("level")).isEqualTo("3.20");
  }

  @ParameterizedTest
  @CsvSource({
    "4.95, 10, 3.10, true",
    "4.95, 60, 4.00, true",
    "4.95, 60, 4.50, false",
    "4.95, 300, 3.10, false",
    "5.25, 5, 4.95, false",
    "3.90, 10, 3.10, false"
  })
  void onlyAFastFallThatLowersTheAdviceIsQuestionedAndOnlyOnce(
      String last, int minutes, String typed, boolean questioned) {
    read(last);
    pass(Duration.ofMinutes(minutes));
    AppUser.Tab form = user.form(READING).type("level", typed);

    assertThat(form.save().contains("急に下がりすぎています")).isEqualTo(questioned);
    assertThat(all(RecordType.GAUGE)).hasSize(questioned ? 1 : 2);
    form.save();
    assertThat(all(RecordType.GAUGE)).hasSize(2);
  }
}
