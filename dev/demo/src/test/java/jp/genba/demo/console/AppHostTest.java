package jp.genba.demo.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.desktop.LoopbackHost;
import jp.genba.plan.Plans;
import jp.genba.record.RecordType;
import jp.genba.server.access.Devices;
import jp.genba.server.access.Role;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Resources;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.junit.jupiter.api.Test;

/** The app's local host, and the map packs that reach the app from headquarters. */
class AppHostTest extends ConsoleTestBase {
  private static final OkHttpClient CLIENT =
      new OkHttpClient.Builder().proxy(java.net.Proxy.NO_PROXY).build();

  @Test
  void aMapPackIsCheckedFetchedFromWhereItBrokeOffAndDrawn() throws Exception {
    ConsoleClient administrator = as(Role.ADMINISTRATOR, "ishikari");
    byte[] map = Resources.find("web/overview.map");
    assertThat(administrator.upload("/admin/maps?name=a.map", "not a map".getBytes(UTF_8)).text())
        .contains("mapsforge");
    assertThat(administrator.upload("/admin/maps?name=a.map", map).status()).isEqualTo(200);
    Path maps = Files.createDirectories(device.folder().resolve("maps"));
    Files.write(maps.resolve(Digests.sha256(map) + ".part"), Arrays.copyOf(map, 1_000));
    Path whole = maps.resolve(Digests.sha256(map) + ".map");

    LoopbackHost host = new LoopbackHost(device, 0);
    try (host) {
      for (int i = 0; i < 600 && !Files.exists(whole); i++) {
        Thread.sleep(50);
      }
    }
    assertThat(whole).hasBinaryContent(map);
    BufferedImage bay =
        ImageIO.read(new ByteArrayInputStream(administrator.get("/tile?z=8&x=228&y=93").bytes()));
    assertThat(List.of(bay.getRGB(20, 180) & 0xffffff, bay.getRGB(200, 30) & 0xffffff))
        .as("Ishikari Bay, and the land east of it")
        .containsExactly(0xc5dcee, 0xf6f4ec);
  }

  @Test
  void anUploadedPlanIsCheckedVersionedAndReachesTheDevice() {
    ConsoleClient administrator = as(Role.ADMINISTRATOR, "ishikari");
    String plan = Plans.bundledFile(ISHIKARI);
    assertThat(
            administrator
                .upload("/admin/plans?name=plan.yaml", plan.replace("4.90", "四").getBytes(UTF_8))
                .text())
        .contains("plan.yaml", "行目");
    administrator.upload(
        "/admin/plans?name=plan.yaml", plan.replace("4.90", "4.80").getBytes(UTF_8));
    LocalInstallation.sync(device);

    assertThat(administrator.get("/admin/plans").text()).contains("第1版（使用中）");
    assertThat(device.read(Plans::in).of(ISHIKARI).gauges().get(0).stage(new BigDecimal("4.80")))
        .isEqualTo(4);
  }

  /** The page once it has these words, which the app's own sync may take a moment to bring. */
  private String once(String path, String words) throws Exception {
    try (LoopbackHost host = new LoopbackHost(device, 0);
        Response opened =
            CLIENT.newCall(new Request.Builder().url(host.address()).build()).execute()) {
      Request request =
          new Request.Builder()
              .url(host.address().replaceFirst("/\\?.*", path))
              .header("Cookie", opened.header("Set-Cookie").split(";")[0])
              .build();
      String page = "";
      for (int i = 0; i < 600 && !page.contains(words); i++) {
        Thread.sleep(50);
        try (Response response = CLIENT.newCall(request).execute()) {
          page = response.body().string();
        }
      }
      return page;
    }
  }

  @Test
  void aRevokedDeviceDoesNotPromiseToSendLater() throws Exception {
    String id =
        installation.database().read(transaction -> new Devices(transaction).all()).get(0).id();
    as(Role.ADMINISTRATOR, "ishikari").post("/admin/devices/revoke?id=" + id);

    assertThat(once("/sync", "取り消されています")).contains("取り消されています").doesNotContain("自動で送ります");
  }

  @Test
  void theRadioTextGivesTheDateOfAnEarlierDaysRecord() throws Exception {
    installation.serverDown();
    device.write(
        recorder ->
            recorder.create(
                RecordType.CASUALTY,
                Json.of(
                    "municipality", "01235", "condition", "missing", "at", "2025-09-01T13:03")));

    assertThat(once("/courier", "行方不明")).contains("9月1日 13:03");
  }
}
