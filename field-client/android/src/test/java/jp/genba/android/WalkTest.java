package jp.genba.android;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.Selectors;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.Geolocation;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import jp.genba.android.bridge.Bridge;
import jp.genba.field.app.FieldApp;
import jp.genba.field.store.Device;
import jp.genba.text.Resources;
import jp.genba.web.http.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.mapsforge.map.awt.graphics.AwtGraphicFactory;

/**
 * The app's main walk in Chromium, the engine of the WebView. As on a phone, the bridge is shown
 * each request's headers and never its body, and the browser has no network.
 */
class WalkTest implements Bridge.Phone {
  /**
   * Playwright calls a method that came with Chromium 105. A selector engine is the one script that
   * it runs in its own world, which has no host. The pages' world stays as old as it is.
   */
  private static final String FOR_PLAYWRIGHT =
      """
      (() => {
        if (!window.%s) {
          Element.prototype.checkVisibility ??= function () {
            return this.getClientRects().length > 0;
          };
        }
        return { query: () => null, queryAll: () => [] };
      })()"""
          .formatted(Bridge.NAME);

  @TempDir Path folder;

  private final Map<String, byte[]> offered = new HashMap<>();
  private final List<String> faults = new ArrayList<>();
  private byte[] unclaimed;
  private int printed;
  private boolean full;
  private Page page;

  @Override
  public void offer(String name, byte[] file) {
    offered.put(name, file);
  }

  @Override
  public void print() {
    printed++;
  }

  @Override
  public byte[] unclaimedPicture() {
    byte[] picture = unclaimed;
    unclaimed = null;
    return picture;
  }

  @Test
  void anInspectorRecordsEnrolsAndCarriesAFileThroughTheBridge() throws Exception {
    walk(Path.of(Command.run("which", "chromium")));
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
  void theOldestEngineThatIsPromisedDoesAllOfItToo() throws Exception {
    assertThat(walk(Path.of("target/tools/oldest-chromium/chromium").toAbsolutePath()))
        .startsWith(MainActivity.OLDEST_WEBVIEW + ".");
  }

  /** Returns the engine's version. */
  private String walk(Path engine) throws Exception {
    PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
    try (Device device = Device.at(folder.resolve("device"));
        FieldApp app = new FieldApp(device, () -> AwtGraphicFactory.INSTANCE);
        Headquarters headquarters = new Headquarters(folder);
        Playwright playwright = Playwright.create()) {
      open(playwright, engine, new Bridge(app::answer, this, folder.resolve("bodies").toFile()));
      firstRun();
      readingWithADraftAndPhotos(device);
      roughPosition();
      mapPackOfManyParts(device);
      enrolByQrCode(headquarters);
      buttonWithNothingToSend();
      courierFile(headquarters);
      page.evaluate("print()");
      page.waitForCondition(() -> printed == 1);

      assertThat(headquarters.run("records", "--json"))
          .containsOnlyOnce("\"level\":4.95")
          .contains("堤防の上から 𠮷");
      assertThat(faults).isEmpty();
      return page.context().browser().version();
    }
  }

  private void open(Playwright playwright, Path engine, Bridge bridge) {
    playwright
        .selectors()
        .register("old", FOR_PLAYWRIGHT, new Selectors.RegisterOptions().setContentScript(true));
    page =
        playwright
            .chromium()
            .launch(
                new BrowserType.LaunchOptions()
                    .setExecutablePath(engine)
                    .setArgs(List.of("--host-resolver-rules=MAP * ~NOTFOUND")))
            .newPage(new Browser.NewPageOptions().setViewportSize(360, 740));
    page.onPageError(faults::add);
    page.exposeFunction(
        "hostAppend", given -> !full && bridge.append((String) given[0], (String) given[1]));
    page.exposeFunction(
        "hostPrint",
        given -> {
          bridge.print();
          return null;
        });
    page.addInitScript(
        "window."
            + Bridge.NAME
            + " = {append: (...a) => hostAppend(...a), print: () => hostPrint()}");
    page.route(
        url -> true,
        route -> {
          var asked = route.request();
          Reply reply = bridge.answer(asked.method(), asked.url(), asked.headers());
          // A WebView cannot be given a redirect.
          if (reply.status() >= 300 && !asked.url().endsWith("favicon.ico")) {
            faults.add(reply.status() + " " + asked.url());
          }
          route.fulfill(
              new Route.FulfillOptions()
                  .setStatus(reply.status())
                  .setHeaders(reply.headers())
                  .setBodyBytes(reply.body()));
        });
  }

  private void go(String address) {
    page.navigate(Bridge.ORIGIN + address);
  }

  private void firstRun() {
    go("/");
    page.selectOption("[name=office]", "01235");
    page.locator("[name=inspector]").first().fill("巡視員A");
    page.click("text=\"始める\"");
    assertThat(page.locator("main")).containsText("篠路");
  }

  private void readingWithADraftAndPhotos(Device device) throws Exception {
    Path photo = qrPicture("a photo");
    go(Phone.GAUGE_FORM);
    page.fill("[name=level]", "4.95");
    page.click("form summary");
    page.fill("[name=note]", "堤防の上から 𠮷");
    page.setInputFiles("input[type=file]", photo);
    page.waitForCondition(
        () ->
            device
                .database()
                .read(
                    all ->
                        all.sql()
                                .number(
                                    "SELECT count(*) FROM setting WHERE value LIKE '%data:image%'")
                            > 0));

    unclaimed = Files.readAllBytes(qrPicture("taken while the app was dead"));
    page.reload();
    assertThat(page.locator("[name=level]")).hasValue("4.95");
    assertThat(page.locator("img.photo")).hasCount(2);

    full = true;
    page.click(".submit");
    assertThat(page.locator("#problem")).containsText("もう一度押してください");
    full = false;
    page.click("#problem");
    page.click(".submit");
    assertThat(page.locator(".banner").first()).containsText("警戒レベル4");
    assertThat(device.status().unsentPhotos()).isEqualTo(2);
  }

  /** The page learns from the engine itself how far off a fix may be. */
  private void roughPosition() {
    page.context().grantPermissions(List.of("geolocation"));
    page.context().setGeolocation(new Geolocation(43.1738, 141.3162).setAccuracy(3000));
    go("/map");
    // This is asked first, since a made-up position comes only once while the map is watching it.

    assertThat(
            page.evaluate(
                "new Promise((found, lost) => navigator.geolocation"
                    + ".getCurrentPosition((fix) => found(fix.coords.accuracy), lost, {timeout: 30000}))"))
        .isEqualTo(3000);

    page.click("[data-locate]");
    assertThat(page.locator(".pin.info").first()).isVisible();
  }

  private void buttonWithNothingToSend() {
    page.evaluate("document.body.classList.add('before')");
    page.click("text=\"いま同期する\"");
    page.waitForSelector("body:not(.before), #problem .notice");

    assertThat(page.innerText("#problem")).isEmpty();
  }

  private void mapPackOfManyParts(Device device) throws IOException {
    Path pack = Files.write(folder.resolve("石狩.map"), paddedMap(3 << 20));
    go("/maps");
    page.setInputFiles("input[type=file]", pack);
    assertThat(page.locator(".leaflet-tile-loaded").first()).isVisible();

    try (Stream<Path> files = Files.walk(device.folder())) {
      assertThat(files.filter(each -> each.endsWith("石狩.map")).findFirst().orElseThrow())
          .hasSameBinaryContentAs(pack);
    }
  }

  /** The bundled map with noise after it, and the file's size set right in its header. */
  private static byte[] paddedMap(int size) {
    byte[] bytes = new byte[size];
    new Random(1).nextBytes(bytes);
    ByteBuffer.wrap(bytes).put(Resources.find("web/overview.map")).putLong(28, size);
    return bytes;
  }

  private void enrolByQrCode(Headquarters headquarters) throws Exception {
    String code = headquarters.invite();
    go("/sync");
    page.setInputFiles("input[type=file]", qrPicture(code));
    assertThat(page.locator("[name=code]")).hasValue(code);
    page.click("text=\"登録する\"");
    assertThat(page.locator("main")).containsText("記録 0 件、写真 0 枚");
  }

  private void courierFile(Headquarters headquarters) throws Exception {
    go("/courier");
    page.click("a[data-download]");
    page.waitForCondition(() -> !offered.isEmpty());
    String name = offered.keySet().iterator().next();
    assertThat(name).startsWith("01235-巡視員A-");

    Path answer = folder.resolve("answer");
    headquarters.run(
        "receive",
        Files.write(folder.resolve("carried"), offered.get(name)).toString(),
        answer.toString());
    page.setInputFiles("input[type=file]", answer);
    assertThat(page.locator(".result .notice.good")).isVisible();
  }

  private Path qrPicture(String text) throws Exception {
    BitMatrix modules = new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 600, 600);
    BufferedImage picture = new BufferedImage(600, 600, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 600 * 600; i++) {
      picture.setRGB(i % 600, i / 600, modules.get(i % 600, i / 600) ? 0 : 0xffffff);
    }
    Path file = Files.createTempFile(folder, "picture", ".jpg");
    ImageIO.write(picture, "jpeg", file.toFile());
    return file;
  }
}
