package jp.genba.demo.browser;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import jp.genba.field.desktop.LoopbackHost;
import jp.genba.field.store.Device;
import jp.genba.office.Hokkaido;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Several files chosen at once, of which some are of no use. */
class PickedFilesTest {
  @RegisterExtension static final Chromium CHROMIUM = new Chromium();

  private static final FilePayload HEIC =
      new FilePayload("IMG_1.heic", "image/heic", "\0\0\0\030ftypheic".getBytes(ISO_8859_1));
  private static final FilePayload EMPTY = new FilePayload("<b>空.jpg", "image/jpeg", new byte[0]);

  @TempDir Path folder;

  /** Returns what the picker says once it is done. */
  private static List<String> pick(Page page, FilePayload... files) {
    page.setInputFiles("input[type=file]", files);
    page.waitForSelector(".submit:enabled");
    return page.locator("[data-picker] .result .notice").allInnerTexts();
  }

  @Test
  void eachFileThatCannotBeUsedIsNamedAndTheOthersAreTaken() throws IOException {
    FilePayload good = new FilePayload("good.png", "image/png", FieldAppTest.picture(40, 30));
    try (Device device = Device.at(folder);
        LoopbackHost host = new LoopbackHost(device, 0)) {
      device.setUp(Hokkaido.office("01235"), "巡視員A");
      User user = new User(CHROMIUM.phone()).opens(host.address());
      Page page = user.opens("/entry?type=gauge&gauge=shinoro").taps("日時・備考など").page();

      assertThat(pick(page, HEIC, EMPTY, good))
          .satisfiesExactly(
              first -> assertThat(first).startsWith("IMG_1.heic: 写真として読めません"),
              second -> assertThat(second).startsWith("<b>空.jpg: 写真として読めません"));
      assertThat(page.locator("img.photo").count()).isEqualTo(1);
      assertThat(pick(page, good)).isEmpty();
      assertThat(page.locator("img.photo").count()).isEqualTo(2);

      user.opens("/sync");
      assertThat(pick(page, HEIC, good))
          .satisfiesExactly(
              first -> assertThat(first).startsWith("IMG_1.heic: 写真として読めません"),
              second -> assertThat(second).startsWith("good.png: QR コードを読み取れません"));
      CHROMIUM.closePages();
    }
  }
}
