package jp.genba.demo.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import jp.genba.change.Draft;
import jp.genba.client.Courier;
import jp.genba.demo.sync.RandomRecords;
import jp.genba.field.store.Device;
import jp.genba.record.RecordType;
import jp.genba.text.Json;

/**
 * A device that has only couriers until the end of the history, and whose clock keeps being reset.
 * Its inspector knows the true time, and sometimes gives it.
 */
record CutOffDevice(World world, Promises promises, RandomRecords chance) {
  private static final List<Instant> FACTORY_TIMES =
      List.of(Instant.EPOCH, Instant.parse("2000-01-01T00:00:00Z"));

  /** A colleague reads a low river, the clock is reset, and then the inspector finds it high. */
  void resetAndReadHigh() {
    Device device = world.cutOff().device;
    device.checkClock();
    world.pass(Duration.ofMinutes(30));
    promises.save(world.headquarters(), reading("4.00"));
    world.pass(Duration.ofMinutes(10));
    Instant shown = device.clock().instant();
    Instant reset =
        Collections.min(
            List.of(
                shown.minus(Duration.ofHours(3)),
                world.chance(50) ? shown : chance.oneOf(FACTORY_TIMES)));
    world.cutOff().machine.setClockOffBy(Duration.between(world.now(), reset));
    try {
      device.checkClock();
    } catch (Machine.Crash crash) {
      // The app is opened again at once, before the clock can catch up with the last known time.
      world.cutOff().machine.crashIn(0);
      device.checkClock();
    }
    Instant seen = world.now();
    promises.save(device, reading("4.95"));
    assertThat(Rivers.advice(device, device.now()).get("status").getAsString())
        .as("by a guessed time")
        .isNotEqualTo("fresh");
    if (world.chance(30)) {
      device.setTime(world.now());
    }
    byte[] answer = world.bureau.receive(Courier.pack(device.server()).bytes());
    // Another device's clock may be fast, which nobody can know.
    boolean outdated =
        Rivers.readings(world).stream()
            .anyMatch(
                other ->
                    !other.timeDoubtful()
                        && other.at().isAfter(seen.minusSeconds(120))
                        && other.number("level").doubleValue() < 4.9);
    if (!outdated) {
      assertThat(Rivers.level(world))
          .as("headquarters, after a high reading by a reset clock")
          .isGreaterThanOrEqualTo(4);
    }
    if (world.chance(50)) {
      Courier.unpack(device.servers(), answer);
    }
  }

  private static Draft reading(String level) {
    return Draft.of(
        RecordType.GAUGE, Json.of("gauge", "shinoro", "level", level, "municipality", "01235"));
  }
}
