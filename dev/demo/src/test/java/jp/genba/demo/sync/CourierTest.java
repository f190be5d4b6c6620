package jp.genba.demo.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import jp.genba.client.Courier;
import jp.genba.field.store.Device;
import jp.genba.server.sync.Exchange;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CourierTest extends SyncTestBase {
  private Device device;

  @BeforeEach
  void recordWithNoNetwork() {
    device = installation.enrol("巡視員A", ISHIKARI);
    save(device, HOUSE);
  }

  private byte[] receive(byte[] request) {
    return new Exchange(installation.database()).courier(request).answer();
  }

  @Test
  void nothingCountsAsDeliveredBeforeTheAnswerReturns() {
    String fromHeadquarters = save(server(), HOUSE, "{'municipality':'01235'}");

    byte[] answer = receive(Courier.pack(device.server()).bytes());
    assertThat(count("dwelling.below-floor")).isEqualTo(2);
    assertThat(device.status().unsent()).isEqualTo(1);

    Courier.unpack(device.servers(), answer);
    assertThat(device.status().unsent()).isZero();
    assertThat(ids(device)).contains(fromHeadquarters);
  }

  @Test
  void repeatsAndOldAnswersAreHarmless() {
    byte[] request = Courier.pack(device.server()).bytes();
    byte[] answer = receive(request);
    Courier.unpack(device.servers(), answer);
    save(device, HOUSE);

    Courier.unpack(device.servers(), receive(request));
    Courier.unpack(device.servers(), answer);
    assertThat(device.status().unsent()).isEqualTo(1);

    byCourier(device);
    assertThat(count("dwelling.below-floor")).isEqualTo(2);
    assertThat(ids(device)).hasSize(2);
  }

  @Test
  void alteredFilesAreRefusedBothWays() {
    byte[] request = Courier.pack(device.server()).bytes();
    assertThatThrownBy(() -> receive(altered(request))).hasMessageContaining("altered");
    assertThat(ids(server())).isEmpty();

    byte[] answer = altered(receive(request));
    assertThatThrownBy(() -> Courier.unpack(device.servers(), answer))
        .hasMessageContaining("altered");
    assertThat(device.status().unsent()).isEqualTo(1);
  }

  private static byte[] altered(byte[] file) {
    byte[] copy = file.clone();
    copy[copy.length / 2] ^= 1;
    return copy;
  }

  @Test
  void aFileInTheWrongHandsSaysWhereItBelongs() {
    Device carrier = installation.enrol("巡視員B", ISHIKARI);
    byte[] request = Courier.pack(device.server()).bytes();
    byte[] answer = receive(request);

    assertThatThrownBy(() -> Courier.unpack(carrier.servers(), request))
        .hasMessageContaining("headquarters");
    assertThatThrownBy(() -> Courier.unpack(carrier.servers(), answer))
        .hasMessageContaining("another device");
    assertThatThrownBy(() -> receive(answer)).hasMessageContaining("Unpack it on the device");
  }

  @Test
  void anAnswerMadeForACloneHidesNothingFromTheOriginal() {
    Device clone = copyOf(device);
    String ofTheClone = save(clone, HOUSE);

    Courier.unpack(device.servers(), receive(Courier.pack(clone.server()).bytes()));
    byCourier(device);

    assertThat(ids(device)).contains(ofTheClone);
  }

  @Test
  void anAnswerForACloneThatIsFurtherOnLeavesNoHalfRecord() {
    Device clone = copyOf(device);
    String id = save(server(), HOUSE, "{'municipality':'01235'}");
    byCourier(clone);
    edit(server(), id, "{'persons':5}");

    Courier.unpack(device.servers(), receive(Courier.pack(clone.server()).bytes()));
    assertThat(get(device, id)).isNull();

    byCourier(device);
    assertThat(get(device, id)).isEqualTo(get(server(), id));
  }

  @Test
  void aRestoredServerIsRefilledByCourierAlone() {
    Path empty = backup();
    byCourier(device);
    installation.restore(empty);

    assertThat(byCourier(device).restored()).isTrue();
    byCourier(device);

    assertThat(count("dwelling.below-floor")).isEqualTo(1);
  }

  @Test
  void theUrgentFileHoldsDangerToLifeAlone() {
    String casualty = save(device, "{'type':'casualty','condition':'missing'}");

    receive(Courier.packUrgent(device.server()).bytes());

    assertThat(ids(server())).containsExactly(casualty);
  }
}
