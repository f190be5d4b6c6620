package jp.genba.android;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.content.Intent;
import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.graphics.Insets;
import android.net.Uri;
import android.view.View;
import android.view.WindowInsets;
import android.webkit.WebResourceResponse;
import android.webkit.WebView;
import android.webkit.WebViewClient;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import jp.genba.android.bridge.Bridge;
import jp.genba.field.store.Device;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.store.SqliteFile;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;

@RunWith(RobolectricTestRunner.class)
public class ActivityTest {
  private Phone phone;

  @Before
  public void start() {
    phone = new Phone();
  }

  private WebViewClient client() {
    return shadowOf(phone.view()).getWebViewClient();
  }

  @Test
  public void aReadingGoesThroughTheBridgeIntoSqliteAndIsAnsweredWithAdvice() throws IOException {
    assertThat(shadowOf(phone.view()).getLastLoadedUrl()).isEqualTo(Bridge.ORIGIN + "/");
    WebResourceResponse saved = phone.get(phone.read("4.95"));

    assertThat(List.of(saved.getMimeType(), saved.getEncoding()))
        .containsExactly("text/html", "utf-8");
    assertThat(saved.getResponseHeaders()).containsKey("Content-Security-Policy");
    assertThat(Phone.text(saved)).contains("警戒レベル4");
    try (Device device = phone.database()) {
      List<FieldRecord> readings = device.read(all -> all.find(Query.of(RecordType.GAUGE)));
      assertThat(readings)
          .extracting(each -> each.number("level"))
          .containsExactly(new BigDecimal("4.95"));
    }
    assertThat(shadowOf(phone.activity()).getLastRequestedPermission()).isNull();
  }

  @Test
  public void aPostWhoseBodyNeverCameSaysSoAndSavesNothing() throws IOException {
    WebResourceResponse answer =
        phone.request(
            new Phone.Asked("POST", Bridge.ORIGIN + Phone.GAUGE_FORM, Map.of("X-Body", "7")));

    assertThat(answer.getStatusCode()).isEqualTo(400);
    assertThat(Phone.text(answer)).contains("保存されていません");
  }

  @Test
  public void nothingIsLoadedFromOutsideAndOnlyATelephoneLinkLeaves() {
    Phone.Asked outside = new Phone.Asked("GET", Bridge.ORIGIN + ".invalid/", Map.of());

    assertThat(phone.request(outside).getStatusCode()).isEqualTo(403);
    assertThat(client().shouldOverrideUrlLoading(phone.view(), outside)).isTrue();
    assertThat(shadowOf(phone.activity()).getNextStartedActivity()).isNull();

    client().shouldOverrideUrlLoading(phone.view(), new Phone.Asked("GET", "tel:0000", Map.of()));
    assertThat(shadowOf(phone.activity()).getNextStartedActivity().getAction())
        .isEqualTo(Intent.ACTION_DIAL);
  }

  @Test
  public void anIntentOpensOnlyTheAppsOwnPages() {
    phone.controller().newIntent(new Intent().setData(Uri.parse(Bridge.ORIGIN + "/records")));
    phone.controller().newIntent(new Intent().setData(Uri.parse("https://genba.invalid/")));

    assertThat(shadowOf(phone.view()).getLastLoadedUrl()).isEqualTo(Bridge.ORIGIN + "/records");
  }

  @Test
  public void afterProcessDeathTheFormReturnsWithItsDraft() throws Exception {
    client().onPageFinished(phone.view(), Bridge.ORIGIN + Phone.GAUGE_FORM);
    phone.post(
        "/entry/preview?type=gauge&gauge=shinoro",
        "record=" + UUID.randomUUID() + "&shown=level&level=3.21");
    phone.dieAndReturn();

    assertThat(shadowOf(phone.view()).getLastLoadedUrl())
        .isEqualTo(Bridge.ORIGIN + Phone.GAUGE_FORM);
    assertThat(Phone.text(phone.get(Phone.GAUGE_FORM))).contains("value=\"3.21\"");
  }

  @Test
  public void turningThePhoneKeepsThePageAsItIs() {
    WebView before = phone.view();
    RuntimeEnvironment.setQualifiers("+land");
    phone.controller().configurationChange();

    assertThat(phone.view()).isSameAs(before);
  }

  @Test
  public void backGoesThroughThePagesBeforeItLeavesTheApp() {
    shadowOf(phone.view()).pushEntryToHistory(Bridge.ORIGIN + "/");
    shadowOf(phone.view()).pushEntryToHistory(Bridge.ORIGIN + "/new");

    phone.activity().onBackPressed();
    assertThat(phone.activity().isFinishing()).isFalse();
    phone.activity().onBackPressed();
    assertThat(phone.activity().isFinishing()).isTrue();
  }

  @Test
  @Config(sdk = 34)
  public void theStatusBarAndTheKeyboardAreKeptOffThePage() {
    View frame = (View) phone.view().getParent();
    frame.dispatchApplyWindowInsets(
        new WindowInsets.Builder()
            .setInsets(WindowInsets.Type.statusBars(), Insets.of(0, 60, 0, 0))
            .setInsets(WindowInsets.Type.navigationBars(), Insets.of(0, 0, 0, 40))
            .setInsets(WindowInsets.Type.ime(), Insets.of(0, 0, 0, 300))
            .build());

    assertThat(List.of(frame.getPaddingTop(), frame.getPaddingBottom())).containsExactly(60, 300);
  }

  @Test
  @Config(sdk = 34)
  @GraphicsMode(GraphicsMode.Mode.NATIVE)
  public void androidsGraphicsDrawTheCoast() {
    Bitmap tile = BitmapFactory.decodeStream(phone.get("/tile?z=6&x=57&y=23").getData());
    int[] pixels = new int[256 * 256];
    tile.getPixels(pixels, 0, 256, 0, 0, 256, 256);

    // Land and sea each fill a good part of this tile.
    assertThat(Arrays.stream(pixels).boxed().collect(groupingBy(each -> each, counting())).values())
        .filteredOn(count -> count > pixels.length / 10)
        .hasSize(2);
  }

  @Test
  @Config(sdk = 34)
  @GraphicsMode(GraphicsMode.Mode.NATIVE)
  public void androidsGraphicsEnlargeAnMbtilesPicture() throws IOException {
    Bitmap red = Bitmap.createBitmap(256, 256, Bitmap.Config.ARGB_8888);
    red.eraseColor(0xffff0000);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    red.compress(Bitmap.CompressFormat.PNG, 100, png);
    Path maps =
        Files.createDirectories(
            RuntimeEnvironment.getApplication()
                .getNoBackupFilesDir()
                .toPath()
                .resolve("device/maps"));
    try (SqliteFile file = new SqliteFile(maps.resolve("town.mbtiles"))) {
      file.write(
          sql ->
              sql.update(
                  "CREATE TABLE tiles AS SELECT 12 AS zoom_level, 3655 AS tile_column, 2593 AS tile_row, ? AS tile_data",
                  (Object) png.toByteArray()));
    }

    Bitmap tile = BitmapFactory.decodeStream(phone.get("/tile?z=13&x=7311&y=3005").getData());

    assertThat(tile.getPixel(100, 100)).isEqualTo(0xffff0000);
  }

  @Test
  @Config(sdk = 34)
  @GraphicsMode(GraphicsMode.Mode.NATIVE)
  public void aTilesNamesAndLinesAreTheSameSizeOnADenseScreen() throws IOException {
    String sapporo = "/tile?z=9&x=457&y=187";
    byte[] plain = phone.get(sapporo).getData().readAllBytes();
    RuntimeEnvironment.setQualifiers("+xxhdpi");
    phone.dieAndReturn();

    assertThat(phone.activity().getResources().getDisplayMetrics().density).isEqualTo(3);
    assertThat(Arrays.equals(phone.get(sapporo).getData().readAllBytes(), plain))
        .as("the same picture")
        .isTrue();
  }

  @Test
  public void aWebViewOlderThanTheOldestTestedIsPointedOut() {
    phone.activity().warnIfOld("Mozilla/5.0 (Linux; wv) Chrome/92.0.4515.159 Mobile");
    assertThat(Phone.dialog()).isNull();

    phone.activity().warnIfOld("Mozilla/5.0 (Linux; wv) Chrome/91.0.4472.114 Mobile");
    assertThat(Phone.message()).contains("版 91", "版 92 以上に更新");
  }
}
