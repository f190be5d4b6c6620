package jp.genba.field.app;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import jp.genba.field.store.Device;
import jp.genba.flood.FloodAdvice;
import jp.genba.flood.SiteAdvice;
import jp.genba.office.Hokkaido;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.store.SqliteFile;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The app on a device of Ishikari City, whose machine's clock the test moves. */
abstract class AppTestBase {
  static final Instant MORNING = JapanTime.parse("2026-08-20T06:00");
  static final String READING = "?type=gauge&gauge=shinoro";

  @TempDir Path folder;
  volatile Instant clock = MORNING;
  Device device;
  AppUser user;

  @BeforeEach
  void open() {
    device =
        new Device(
            folder,
            new SqliteFile(Device.file(folder)),
            ((InstantSource) () -> clock).withZone(ZoneOffset.UTC),
            new Random());
    device.setUp(Hokkaido.office("01235"), "巡視員A");
    user = new AppUser(device);
  }

  @AfterEach
  void close() {
    user.close();
    device.close();
  }

  void pass(Duration time) {
    clock = clock.plus(time);
  }

  FieldRecord save(RecordType type, Object... fields) {
    return device.write(recorder -> recorder.create(type, Json.of(fields)));
  }

  FieldRecord read(String level) {
    return save(RecordType.GAUGE, "gauge", "shinoro", "level", level);
  }

  /** Oldest first. */
  List<FieldRecord> all(RecordType type) {
    return device.read(records -> records.find(Query.of(type))).stream()
        .sorted(Query.BY_TIME)
        .toList();
  }

  SiteAdvice shinoro() {
    Instant now = device.now();
    return device.read(
        records ->
            new FloodAdvice(Plans.in(records).of(device.office()), records, now, false)
                .all()
                .get(0));
  }
}
