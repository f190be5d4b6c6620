package jp.genba.demo.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import jp.genba.change.Replica;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.record.FieldRecord;
import jp.genba.server.review.ReviewBacklog;
import jp.genba.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrongClockTest extends SyncTestBase {
  private static final Duration DECADES_SLOW = Duration.ofDays(-55 * 365);

  @ParameterizedTest
  @ValueSource(strings = {"1970-01-01T00:00:00Z", "2099-01-01T00:00:00Z"})
  void theTimeIsCorrectedByAnOrdinaryChangeAndFlagged(Instant shown) {
    Device device =
        withClockOff(installation.enrol("巡視員A", ISHIKARI), Duration.between(Instant.now(), shown));
    String id = save(device, HOUSE);

    LocalInstallation.sync(device);

    for (Replica replica : List.of(device, server())) {
      assertIsNow(get(replica, id).at());
      assertThat(get(replica, id).timeDoubtful()).isTrue();
      assertThat(replica.read(all -> all.history(id)).changes()).hasSize(2);
    }
    assertThat(backlog(ReviewBacklog::doubtfulTimes)).hasSize(1);
    assertIsNow(get(device, save(device, HOUSE)).at());
  }

  @Test
  void aLaterEditStandsWhateverItsClockSays() {
    Device right = installation.enrol("巡視員A", ISHIKARI);
    Device wrong = withClockOff(installation.enrol("巡視員B", ISHIKARI), DECADES_SLOW);
    String id = save(wrong, HOUSE);
    edit(wrong, id, "{'persons':2}");
    syncAll(wrong, right);
    edit(right, id, "{'persons':1}");
    syncAll(right, wrong);

    assertThat(get(wrong, id).number("persons")).isEqualByComparingTo("1");
    assertThat(get(server(), id).conflicts()).isEmpty();
  }

  @Test
  void aDoubtfulReadingRaisesALevel() {
    Device device = withClockOff(installation.enrol("巡視員A", ISHIKARI), DECADES_SLOW);
    save(device, "{'type':'gauge','gauge':'shinoro','level':4.95}");
    save(server(), "{'type':'gauge','gauge':'shinoro','level':3,'municipality':'01235'}");

    LocalInstallation.sync(device);

    assertThat(MainJobTest.shinoroLevel(server())).isEqualTo(4);
  }

  @Test
  void aDoubtfulReadingLowersALevelOnlyOnceStaffConfirmIt() {
    Device device = withClockOff(installation.enrol("巡視員A", ISHIKARI), Duration.ofDays(73 * 365));
    save(
        server(),
        "{'type':'gauge','gauge':'shinoro','level':4.95,'municipality':'01235'}",
        Json.of("at", Instant.now().minusSeconds(1_200)).toString());
    String low = save(device, "{'type':'gauge','gauge':'shinoro','level':3}");
    LocalInstallation.sync(device);
    assertThat(MainJobTest.shinoroLevel(server())).isEqualTo(4);

    edit(server(), low, "{'timeDoubtful':false}");

    assertThat(MainJobTest.shinoroLevel(server())).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {-55, 73})
  void theAnswerToACourierHidesNoHighRiverOnADeviceWhoseClockIsYearsOff(int years) {
    Device device =
        withClockOff(installation.enrol("巡視員A", ISHIKARI), Duration.ofDays(years * 365L));
    save(device, "{'type':'gauge','gauge':'shinoro','level':4.95}");

    byCourier(device);

    assertThat(MainJobTest.shinoroLevel(server())).isEqualTo(4);
    assertThat(MainJobTest.shinoroLevel(device)).isEqualTo(4);
  }

  @Test
  void aCourierKeepsATimeThatTheDeviceHadAlreadyCorrected() {
    Device device = withClockOff(installation.enrol("巡視員A", ISHIKARI), Duration.ofHours(-3));
    LocalInstallation.sync(device);
    String id = save(device, HOUSE);

    byCourier(device);

    assertIsNow(get(server(), id).at());
    assertThat(get(server(), id).timeDoubtful()).isFalse();
  }

  @Test
  void aRefillKeepsATimeThatTheDeviceHadAlreadyCorrected() {
    Device device = withClockOff(installation.enrol("巡視員A", ISHIKARI), Duration.ofHours(-3));
    LocalInstallation.sync(device);
    Path backup = backup();
    String id = save(device, HOUSE);
    LocalInstallation.sync(device);

    installation.restore(backup);
    LocalInstallation.sync(device);

    assertIsNow(get(server(), id).at());
  }

  @Test
  void aSealedChangeThatComesBackWithoutItsCorrectionIsCorrectedAgain() {
    Device wrong = withClockOff(installation.enrol("調査員C", EBETSU), DECADES_SLOW);
    Device witness = installation.enrol("巡視員A", ISHIKARI);
    Path empty = backup();
    String id = save(wrong, HOUSE, "{'municipality':'01235'}");
    syncAll(wrong, witness);
    installation.restore(empty);

    send(witness, witness.read(all -> all.history(id)).changes().get(0).toJson());

    assertIsNow(get(server(), id).at());
  }

  @ParameterizedTest
  @CsvSource({"40, -180", "40, -14000000", "40, -29000000", "260000, -29000000"})
  void aHighReadingByAResetClockIsNotDisplacedByAnEarlierOne(long minutesUnused, long clockError) {
    Device enrolled = installation.enrol("巡視員A", ISHIKARI);
    save(withClockOff(enrolled, Duration.ofMinutes(-minutesUnused)), HOUSE);
    save(
        server(),
        "{'type':'gauge','gauge':'shinoro','level':4,'municipality':'01235'}",
        Json.of("at", Instant.now().minusSeconds(600)).toString());
    Device reset = withClockOff(enrolled, Duration.ofMinutes(clockError));

    String high = save(reset, "{'type':'gauge','gauge':'shinoro','level':4.95}");
    byCourier(reset);

    assertThat(MainJobTest.shinoroLevel(server())).isEqualTo(4);
    assertThat(MainJobTest.shinoroLevel(reset)).isEqualTo(4);
    assertThat(backlog(ReviewBacklog::doubtfulTimes)).extracting(FieldRecord::id).contains(high);
    assertThat(get(reset, save(reset, HOUSE)).timeDoubtful())
        .as("a courier's time is old")
        .isTrue();
    LocalInstallation.sync(reset);
    assertThat(get(reset, save(reset, HOUSE)).timeDoubtful()).as("the server's time").isFalse();
  }

  private static void assertIsNow(Instant time) {
    assertThat(time).isBetween(Instant.now().minusSeconds(600), Instant.now().plusSeconds(1));
  }
}
