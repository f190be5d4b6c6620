package jp.genba.field.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import jp.genba.change.Recorder;
import jp.genba.office.Hokkaido;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.store.SqliteFile;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeviceTest {
  private static final Instant NOON = JapanTime.parse("2026-08-20T12:00");

  @TempDir Path folder;

  private Device deviceAt(Instant clock) {
    Device device =
        new Device(
            folder,
            new SqliteFile(Device.file(folder)),
            Clock.fixed(clock, ZoneOffset.UTC),
            new Random());
    device.setUp(Hokkaido.office("01235"), "巡視員A");
    return device;
  }

  private static FieldRecord reading(Recorder recorder, String level) {
    return recorder.create(RecordType.GAUGE, Json.of("gauge", "shinoro", "level", level));
  }

  @Test
  void aSaveThatFailsHalfWayStoresNothing() {
    try (Device device = deviceAt(NOON)) {
      assertThatThrownBy(
              () -> device.write(each -> List.of(reading(each, "3"), reading(each, "high"))))
          .isInstanceOf(Refusal.class);
      device.write(recorder -> reading(recorder, "4"));

      assertThat(List.of(device.status().records(), device.status().unsent())).containsOnly(1L);
    }
  }

  @Test
  void commitsGoThroughTheWriteAheadLogToTheDisk() {
    try (Device device = deviceAt(NOON)) {
      String modes =
          "SELECT journal_mode || ' ' || synchronous FROM pragma_journal_mode, pragma_synchronous";
      Optional<String> found =
          device.database().read(all -> all.sql().first(modes, row -> row.getString(1)));

      assertThat(found).contains("wal 2");
    }
  }

  @Test
  void aClockThatFallsBackTo1970HidesNoEarlierReading() {
    try (Device device = deviceAt(NOON)) {
      device.write(recorder -> reading(recorder, "5"));
    }
    try (Device device = deviceAt(Instant.EPOCH)) {
      assertThat(device.now()).isEqualTo(NOON);
    }
  }

  @Test
  void dataOfALaterFormatIsRefused() {
    try (Device device = deviceAt(NOON)) {
      device
          .database()
          .writeWithoutResult(transaction -> transaction.sql().script("PRAGMA user_version = 999"));
    }

    assertThatThrownBy(() -> Device.open(folder)).hasMessageContaining("Update Genba");
  }

  @Test
  void aDamagedFileIsReportedAndLeftAsItIs() throws IOException {
    Path file = Files.writeString(Device.file(folder), "not a database".repeat(100));

    assertThatThrownBy(() -> Device.open(folder)).hasMessageContaining("damaged");
    assertThat(file).hasContent("not a database".repeat(100));
  }
}
