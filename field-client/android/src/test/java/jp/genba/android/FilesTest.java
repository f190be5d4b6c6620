package jp.genba.android;

import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import android.app.Activity;
import android.content.ClipData;
import android.content.Intent;
import android.database.Cursor;
import android.net.Uri;
import android.provider.MediaStore;
import android.provider.OpenableColumns;
import android.webkit.WebChromeClient;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

/** Photos, map packs and courier files, on their way between the pages and other apps. */
@RunWith(RobolectricTestRunner.class)
public class FilesTest {
  private static final byte[] BYTES = {1, 2, 3};

  private final List<List<Uri>> given = new ArrayList<>();
  private Phone phone;

  @Before
  public void start() {
    phone = new Phone();
  }

  private void pageAsksFor(String type) {
    shadowOf(phone.view())
        .getWebChromeClient()
        .onShowFileChooser(
            phone.view(),
            files -> given.add(files == null ? List.of() : List.of(files)),
            new Wish(type));
  }

  private Intent opened() {
    return shadowOf(phone.activity()).getNextStartedActivityForResult().intent;
  }

  private Uri takePhoto() throws IOException {
    pageAsksFor("image/*");
    Phone.choose("カメラで撮る");
    assertThat(phone.answerPermission(true)).containsExactly(Manifest.permission.CAMERA);
    Intent camera = opened();
    assertThat(camera.getAction()).isEqualTo(MediaStore.ACTION_IMAGE_CAPTURE);
    Uri target = camera.getClipData().getItemAt(0).getUri();
    try (var file = phone.activity().getContentResolver().openFileDescriptor(target, "w");
        OutputStream out = new FileOutputStream(file.getFileDescriptor())) {
      out.write(BYTES);
    }
    return target;
  }

  @Test
  public void theCamerasPictureGoesToThePage() throws IOException {
    Uri target = takePhoto();
    phone.activity().onActivityResult(IncomingFiles.PHOTOGRAPHED, Activity.RESULT_OK, null);

    assertThat(given).containsExactly(List.of(target));
    assertThat(phone.get("/host/picture").getStatusCode()).isEqualTo(204);
  }

  @Test
  public void aPictureTakenWhileTheAppWasKilledReachesTheRestoredFormOnce() throws Exception {
    takePhoto();
    phone.dieAndReturn();
    phone.activity().onActivityResult(IncomingFiles.PHOTOGRAPHED, Activity.RESULT_OK, null);

    assertThat(phone.get("/host/picture").getData()).hasBinaryContent(BYTES);
    assertThat(phone.get("/host/picture").getStatusCode()).isEqualTo(204);
  }

  @Test
  public void withoutTheCameraPicturesCanStillBePicked() {
    pageAsksFor("image/*");
    Phone.choose("カメラで撮る");
    phone.answerPermission(false);
    assertThat(shadowOf(Phone.dialog()).getMessage().toString()).contains("許可されていません");

    pageAsksFor("image/*");
    Phone.choose("端末の画像から選ぶ");
    List<Uri> two = List.of(Uri.parse("content://gallery/1"), Uri.parse("content://gallery/2"));
    Intent result = new Intent();
    result.setClipData(ClipData.newRawUri("", two.get(0)));
    result.getClipData().addItem(new ClipData.Item(two.get(1)));
    shadowOf(phone.activity()).receiveResult(opened(), Activity.RESULT_OK, result);

    assertThat(given).containsExactly(List.of(), two);
  }

  @Test
  public void aMapPackIsPickedFromAllFilesAndACancelIsAnswered() {
    Uri pack = Uri.parse("content://storage/ishikari.map");
    pageAsksFor("");
    shadowOf(phone.activity()).receiveResult(opened(), Activity.RESULT_CANCELED, null);
    pageAsksFor("");
    Intent picker = opened();
    shadowOf(phone.activity())
        .receiveResult(picker, Activity.RESULT_OK, new Intent().setData(pack));

    assertThat(picker.getType()).isEqualTo("*/*");
    assertThat(given).containsExactly(List.of(), List.of(pack));
  }

  @Test
  @SuppressWarnings("deprecation") // Its successor is not in Android 8.
  public void aCourierFileIsSentUnderItsName() throws IOException {
    phone.activity().offer("01235-巡視員A.genba", BYTES);
    Phone.choose("ほかのアプリで送る");
    Intent send = opened().getParcelableExtra(Intent.EXTRA_INTENT);
    Uri file = send.getParcelableExtra(Intent.EXTRA_STREAM);

    assertThat(send.getFlags() & Intent.FLAG_GRANT_READ_URI_PERMISSION).isNotZero();
    assertThat(phone.activity().getContentResolver().openInputStream(file)).hasBinaryContent(BYTES);
    try (Cursor row = phone.activity().getContentResolver().query(file, null, null, null, null)) {
      row.moveToFirst();
      assertThat(row.getString(row.getColumnIndex(OpenableColumns.DISPLAY_NAME)))
          .isEqualTo("01235-巡視員A.genba");
    }
  }

  @Test
  public void aCourierFileIsSavedWhereTheUserChoseEvenAfterProcessDeath() throws Exception {
    Uri stick = Uri.parse("content://usb/file");
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    shadowOf(phone.activity().getContentResolver()).registerOutputStream(stick, written);
    phone.activity().offer("a.genba", BYTES);
    Phone.choose("USB メモリーや端末に保存する");
    assertThat(opened().getStringExtra(Intent.EXTRA_TITLE)).isEqualTo("a.genba");
    phone.dieAndReturn();
    phone
        .activity()
        .onActivityResult(
            OutgoingFiles.PLACE_CHOSEN, Activity.RESULT_OK, new Intent().setData(stick));
    Phone.awaitThread("save file");

    assertThat(shadowOf(Phone.dialog()).getMessage().toString()).isEqualTo("ファイルを保存しました。");
    assertThat(written.toByteArray()).isEqualTo(BYTES);
  }

  private static final class Wish extends WebChromeClient.FileChooserParams {
    private final String type;

    Wish(String type) {
      this.type = type;
    }

    @Override
    public String[] getAcceptTypes() {
      return new String[] {type};
    }

    @Override
    public int getMode() {
      return MODE_OPEN_MULTIPLE;
    }

    @Override
    public boolean isCaptureEnabled() {
      return false;
    }

    @Override
    public CharSequence getTitle() {
      return null;
    }

    @Override
    public String getFilenameHint() {
      return null;
    }

    @Override
    public Intent createIntent() {
      return null;
    }
  }
}
