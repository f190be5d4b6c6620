package jp.genba.demo.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import jp.genba.client.HttpLink;
import jp.genba.client.Link;
import jp.genba.client.LinkFailure;
import jp.genba.client.RetryTimer;
import jp.genba.client.SyncClient;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.field.sync.PhotoFetch;
import jp.genba.record.FieldRecord;
import jp.genba.server.file.FileStore;
import jp.genba.sync.FileReceipt;
import jp.genba.sync.Limits;
import org.junit.jupiter.api.Test;

class PhotoTest extends SyncTestBase {
  private static final byte[] JPEG = jpeg();

  private static byte[] jpeg() {
    byte[] bytes = new byte[1_500_000];
    new Random(1).nextBytes(bytes);
    ByteBuffer.wrap(bytes).putInt(0xffd8ffe0);
    return bytes;
  }

  @Test
  void aPhotoGoesAfterTheRecordsAndAColleagueFetchesItOnDemand() {
    Device author = installation.enrol("巡視員A", ISHIKARI);
    Device colleague = installation.enrol("巡視員B", ISHIKARI);
    FieldRecord photo = attach(author, HOUSE);
    IntStream.range(0, 40).forEach(i -> save(author, HOUSE));

    syncAltering(
        author,
        (offset, part) -> {
          assertThat(ids(server())).hasSize(41);
          return part;
        });
    LocalInstallation.sync(colleague);

    assertThat(author.status().unsentPhotos()).isZero();
    assertThat(
            colleague
                .database()
                .<Optional<byte[]>>read(all -> all.photos().find(photo.text("hash"))))
        .isEmpty();
    assertThat(PhotoFetch.bytesOf(get(colleague, photo.id()), colleague)).isEqualTo(JPEG);
    installation.serverDown();
    assertThat(PhotoFetch.bytesOf(photo, colleague)).isEqualTo(JPEG);
  }

  @Test
  void anUploadResumesWhereItBrokeOff() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    attach(device, HOUSE);
    AtomicLong carried = new AtomicLong();

    assertThatThrownBy(
            () ->
                syncAltering(
                    device,
                    (offset, part) -> {
                      if (offset > 0) {
                        throw LinkFailure.passing("device.no-progress");
                      }
                      carried.addAndGet(part.length);
                      return part;
                    }))
        .isInstanceOf(LinkFailure.class);
    assertThat(carried.get()).isPositive();
    assertThat(device.status().unsentPhotos()).isEqualTo(1);
    syncAltering(
        device,
        (offset, part) -> {
          carried.addAndGet(part.length);
          return part;
        });

    assertThat(carried).hasValue(JPEG.length);
    assertThat(device.status().unsentPhotos()).isZero();
  }

  @Test
  void aPhotoDamagedOnTheWayNeverCountsAsSent() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    FieldRecord photo = attach(device, HOUSE);

    syncAltering(device, (offset, part) -> new byte[part.length]);
    assertThat(device.status().unsentPhotos()).isEqualTo(1);
    assertThat(device.status().rejections()).hasSize(1);
    assertThat(isAtTheServer(photo)).isFalse();

    device.database().writeWithoutResult(transaction -> transaction.outbox().retry());
    LocalInstallation.sync(device);
    assertThat(isAtTheServer(photo)).isTrue();
  }

  @Test
  void aBackupHoldsThePhotosAndOneThatItLacksIsSentAgain() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    Path before = backup();
    FieldRecord photo = attach(device, HOUSE);
    LocalInstallation.sync(device);

    installation.restore(backup());
    assertThat(isAtTheServer(photo)).isTrue();

    installation.restore(before);
    assertThat(isAtTheServer(photo)).isFalse();
    LocalInstallation.sync(device);
    assertThat(isAtTheServer(photo)).isTrue();
  }

  @Test
  void aPhotoOfACasualtyGoesToNoDevice() {
    Device author = installation.enrol("巡視員A", ISHIKARI);
    Device colleague = installation.enrol("巡視員B", ISHIKARI);
    FieldRecord photo = attach(author, "{'type':'casualty','condition':'minor'}");
    syncAll(author, colleague);

    assertThatThrownBy(() -> PhotoFetch.bytesOf(photo, colleague))
        .hasMessageContaining("casualties");
  }

  @Test
  void anotherMunicipalityCannotFetchAPhoto() {
    Device author = installation.enrol("巡視員A", ISHIKARI);
    Device stranger = installation.enrol("調査員C", EBETSU);
    FieldRecord photo = attach(author, HOUSE);
    LocalInstallation.sync(author);

    assertThatThrownBy(() -> PhotoFetch.bytesOf(photo, stranger))
        .matches(failure -> ((LinkFailure) failure).status() == 404);
  }

  @Test
  void whatIsNoPhotoOrTooLargeIsRefusedAtOnce() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    FieldRecord house = get(device, save(device, HOUSE));

    assertThatThrownBy(() -> attach(device, house, "<html>".getBytes(UTF_8)))
        .hasMessageContaining("not a photo");
    assertThatThrownBy(() -> attach(device, house, Arrays.copyOf(JPEG, Limits.PHOTO_BYTES + 1)))
        .hasMessageContaining("20 MB");
    assertThat(device.status().unsentPhotos()).isZero();
  }

  private static FieldRecord attach(Device device, String parent) {
    return attach(device, get(device, save(device, parent)), JPEG);
  }

  private static FieldRecord attach(Device device, FieldRecord parent, byte[] bytes) {
    return device.write(
        (recorder, transaction) -> transaction.photos().attach(parent, bytes, recorder));
  }

  private boolean isAtTheServer(FieldRecord photo) {
    return installation
        .database()
        .read(transaction -> new FileStore(transaction).find(photo.text("hash")))
        .filter(FileStore.Stored::isWhole)
        .isPresent();
  }

  /** Syncs over the real link, with each part of a photo passed through the given hands. */
  private static void syncAltering(Device device, BiFunction<Long, byte[], byte[]> hands) {
    try (HttpLink real = device.server().link(null)) {
      Link link =
          new PassingLink(real) {

            @Override
            public FileReceipt upload(String hash, String record, long offset, byte[] part) {
              return real.upload(hash, record, offset, hands.apply(offset, part));
            }
          };
      new SyncClient(device.server(), link, RetryTimer.REAL).run(Duration.ZERO, progress -> {});
    }
  }
}
