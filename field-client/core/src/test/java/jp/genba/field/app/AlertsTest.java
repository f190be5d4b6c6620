package jp.genba.field.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import jp.genba.change.Author;
import jp.genba.change.Ids;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.field.store.Device;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.store.SqliteFile;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Language;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlertsTest {
  private static final Office ISHIKARI = Hokkaido.office("01235");
  private static final Instant NOON = JapanTime.parse("2026-08-20T12:00");

  @TempDir Path folder;
  private Device device;
  private int minutes;

  @BeforeEach
  void open() {
    device =
        new Device(
            folder,
            new SqliteFile(Device.file(folder)),
            Clock.fixed(NOON, ZoneOffset.UTC),
            new Random());
    device.setUp(ISHIKARI, "巡視員A");
  }

  @AfterEach
  void close() {
    device.close();
  }

  private List<String> told() {
    List<String> words = new ArrayList<>();
    new Alerts(device)
        .tell(
            alert ->
                words.add(alert.title().in(Language.JA) + " / " + alert.detail().in(Language.JA)));
    return words;
  }

  private String later() {
    return JapanTime.iso(NOON.minusSeconds(60L * (20 - ++minutes)));
  }

  private FieldRecord finding(String finding, boolean drill) {
    JsonObject given =
        Json.of("site", "shinoro", "finding", finding, "at", later(), "drill", drill);
    return device.write(recorder -> recorder.create(RecordType.FINDING, given));
  }

  private void withdraw(FieldRecord record) {
    device.write(recorder -> recorder.edit(record.id(), Json.of("withdrawn", true)));
  }

  private void decide(String action) {
    JsonObject given =
        Json.of(
            "action",
            action,
            "alertLevel",
            "4",
            "at",
            later(),
            "districts",
            Json.array(List.of("生振地区")));
    Author headquarters = new Author("本部", ISHIKARI, true);
    device
        .database()
        .writeWithoutResult(
            transaction ->
                new Recorder(
                        transaction,
                        headquarters,
                        new Ids(new Random()),
                        new Moment(NOON, Duration.ZERO))
                    .create(RecordType.ORDER, given));
  }

  @Test
  void aCriterionIsToldOnceEvenAcrossARestart() {
    assertThat(told()).isEmpty();
    finding("abnormal-leak", false);

    assertThat(told()).singleElement().asString().contains("篠路", "警戒レベル4", "市町村長が判断");
    close();
    open();
    assertThat(told()).isEmpty();
  }

  @Test
  void aHigherLevelIsToldAndALowerOneIsNot() {
    finding("abnormal-leak", false);
    told();
    FieldRecord overflow = finding("overflow", false);

    assertThat(told()).singleElement().asString().contains("警戒レベル5");
    withdraw(overflow);
    assertThat(told()).isEmpty();
  }

  @Test
  void aCriterionThatEndsAndReturnsIsToldAgain() {
    FieldRecord leak = finding("abnormal-leak", false);
    told();
    withdraw(leak);
    assertThat(told()).isEmpty();
    finding("abnormal-leak", false);

    assertThat(told()).hasSize(1);
  }

  @Test
  void anOrderIsToldOnlyWhileItIsInForce() {
    decide("issued");
    decide("lifted");
    decide("declined");
    assertThat(told()).isEmpty();
    decide("issued");

    assertThat(told()).singleElement().asString().contains("洪水", "避難指示 発令中", "石狩市", "生振地区");
    assertThat(told()).isEmpty();
  }

  @Test
  void aDrillIsToldOnlyInDrillModeAndSilencesNothingReal() {
    finding("overflow", true);
    assertThat(told()).isEmpty();
    new Preferences(Language.JA, "", true).saveTo(device);
    assertThat(told()).singleElement().asString().startsWith("【訓練】");
    finding("abnormal-leak", false);

    assertThat(told()).singleElement().asString().contains("警戒レベル4").doesNotContain("訓練");
  }

  @Test
  void anAlertThatCouldNotBeGivenIsGivenNextTime() {
    finding("abnormal-leak", false);
    assertThatThrownBy(
            () ->
                new Alerts(device)
                    .tell(
                        alert -> {
                          throw new IllegalStateException("killed");
                        }))
        .hasMessage("killed");

    assertThat(told()).hasSize(1);
  }
}
