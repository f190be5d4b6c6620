package jp.genba.demo.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jp.genba.client.HttpLink;
import jp.genba.client.LinkFailure;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import org.junit.jupiter.api.Test;

class RemovedPhotoTest extends ConsoleTestBase {
  private static final byte[] PHOTO = {(byte) 0xff, (byte) 0xd8, (byte) 0xff, 1, 2, 3};
  private static final String HASH = Digests.sha256(PHOTO);

  private FieldRecord photographed() {
    return device.write(
        (recorder, transaction) ->
            transaction
                .photos()
                .attach(
                    recorder.create(RecordType.BUILDING, Json.of("use", "dwelling")),
                    PHOTO,
                    recorder));
  }

  private void withdraw(FieldRecord photo) {
    device.write(recorder -> recorder.edit(photo.id(), Json.of("withdrawn", true)));
  }

  private byte[] download() {
    try (HttpLink link = installation.enrol("巡視員B", ISHIKARI).server().link(null)) {
      return link.download(HASH, 0, 100);
    }
  }

  @Test
  void staffRemoveAPhotoAndThenNobodyIsServedIt() {
    FieldRecord photo = photographed();
    LocalInstallation.sync(device);
    ConsoleClient staff = as(Role.MUNICIPAL, "01235");
    String remove = "/photo/remove?id=" + photo.id();
    assertThat(staff.get("/record?id=" + photo.text("of")).text()).contains(remove);
    assertThat(as(Role.VIEWER, "01235").post(remove).status()).isEqualTo(403);
    assertThat(as(Role.MUNICIPAL, "01303").post(remove).status()).isEqualTo(404);
    assertThat(download()).isEqualTo(PHOTO);

    staff.post(remove);

    assertThat(staff.get("/photo?id=" + photo.id()).text()).contains("そのページはありません");
    assertThatThrownBy(this::download)
        .isInstanceOfSatisfying(
            LinkFailure.class, failure -> assertThat(failure.status()).isEqualTo(404));
  }

  @Test
  void onePutOnTheRightHouseInsteadIsServedAgain() {
    FieldRecord wrong = photographed();
    LocalInstallation.sync(device);
    withdraw(wrong);
    FieldRecord right = photographed();
    LocalInstallation.sync(device);

    assertThat(download()).isEqualTo(PHOTO);
    assertThat(as(Role.VIEWER, "01235").get("/photo?id=" + right.id()).bytes()).isEqualTo(PHOTO);
  }

  @Test
  void oneRemovedBeforeItWasSentNeverLeavesTheDevice() {
    withdraw(photographed());

    assertThat(LocalInstallation.sync(device).photos()).isZero();
    assertThat(device.status().unsentPhotos()).isZero();

    photographed();
    assertThat(LocalInstallation.sync(device).photos())
        .as("attached to another record")
        .isEqualTo(1);
  }
}
