package jp.genba.server.console.map;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Instant;
import java.util.Arrays;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ConsoleTestBase;
import jp.genba.store.Sql;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConsoleMapTest extends ConsoleTestBase {
  private static final String ZONES = "/admin/maps/zones?town=01235&name=";

  /** The tile that holds the city hall. */
  private static final String TILE = "z=12&x=3655&y=1502";

  @TempDir Path files;

  private static byte[] square(String name, double west) {
    return ("{'features':[{'properties':{'name':'%s'},'geometry':{'type':'Polygon','coordinates':"
            + "[[[%2$s,43.16],[%3$s,43.16],[%3$s,43.18],[%2$s,43.18],[%2$s,43.16]]]}}]}")
        .formatted(name, west, west + 0.02)
        .replace('\'', '"')
        .getBytes(UTF_8);
  }

  private static String spot(ConsoleClient user, String at, String accuracy) {
    return user.post("/map/spot", "at", at, "accuracy", accuracy).text();
  }

  @Test
  void zonesAreToldOfReplacedByNameAndKeptWhenANewFileIsBad() {
    ConsoleClient administrator = as(Role.ADMINISTRATOR, "ishikari");
    administrator.upload(ZONES + "flood.geojson", square("<b>3m", 141.30));

    assertThat(spot(administrator, "43.17,141.31", "5"))
        .contains("洪水の浸水想定区域の中です（&lt;b&gt;3m）", "土砂災害、津波の区域内かどうかは分かりません");
    assertThat(spot(administrator, "43.17,141.321", "200")).contains("中かもしれません");
    assertThat(spot(administrator, "43.17,141.33", "5")).contains("石狩市が取り込んだ洪水の区域には入っていません");
    assertThat(spot(administrator, "42.8,141.65", "5"))
        .as("in another town")
        .contains("洪水、土砂災害、津波の区域内かどうかは分かりません");
    assertThat(administrator.get("/map/zones?" + TILE).text())
        .contains("\"layer\":\"flood\",\"polygons\":[\"M");

    assertThat(administrator.upload(ZONES + "flood.geojson", square("5m", -68_000)).text())
        .contains("平面直角座標系");
    assertThat(spot(administrator, "43.17,141.31", "5")).contains("3m");

    assertThat(
            administrator
                .upload(ZONES + "flood.geojson", square("5m", 141.32))
                .headers()
                .toString())
        .contains("replaced=true");
    assertThat(spot(administrator, "43.17,141.31", "5")).contains("入っていません");
    assertThat(spot(administrator, "43.17,141.33", "5")).contains("（5m）");
  }

  @Test
  void anOrdersDistrictsAreColouredUntilItIsLiftedAndThoseWithNoBoundaryAreNamed() {
    ConsoleClient administrator = as(Role.ADMINISTRATOR, "ishikari");
    administrator.upload(ZONES + "a.geojson&kind=districts", square("花畔第１", 141.30));
    Instant issued = Instant.now().minusSeconds(600);
    enter(
        RecordType.ORDER,
        "municipality",
        "01235",
        "action",
        "issued",
        "alertLevel",
        4,
        "districts",
        "花畔第1,生振",
        "at",
        issued);

    assertThat(administrator.get("/map/zones?" + TILE).text()).contains("\"fill\":\"level-4\"");
    assertThat(administrator.get("/map/points").text()).contains("1 地区（生振）は、境界のデータがなく");
    assertThat(spot(administrator, "43.17,141.31", "5")).contains("花畔第１: 警戒レベル4");
    assertThat(spot(administrator, "43.19,141.35", "5")).contains("（生振）。境界のデータがなく、ここが対象かは分かりません");
    assertThat(administrator.get("/order/new?town=01235&hazard=landslide").text())
        .contains("name=\"district\"", "花畔第１");
    assertThat(administrator.get("/map/wall").text()).contains("状況図", "wall-map", "死者");
    assertThat(administrator.get("/map/print").text()).contains("状況図", "paper-map");

    enter(
        RecordType.ORDER,
        "municipality",
        "01235",
        "action",
        "lifted",
        "alertLevel",
        4,
        "districts",
        "花畔第1,生振");
    assertThat(administrator.get("/map/zones?" + TILE).text())
        .contains("districts")
        .doesNotContain("level-4");
  }

  @Test
  void theMapFollowsTheLogAndShowsATownOnlyItsOwn() {
    ConsoleClient bureau = as(Role.BUREAU, "ishikari");
    assertThat(bureau.get("/map/records").text()).isEqualTo("[]");
    String other =
        enter(
                RecordType.BUILDING,
                "municipality",
                "01217",
                "use",
                "dwelling",
                "lat",
                43.1,
                "lon",
                141.5)
            .id();

    assertThat(bureau.get("/map/records").text()).contains(other);
    assertThat(as(Role.MUNICIPAL, "01235").get("/map/records").text()).isEqualTo("[]");
  }

  @Test
  void onlineLayersAreOffUntilTurnedOnAndThenOnlyTheirOriginIsAllowed() {
    ConsoleClient administrator = as(Role.ADMINISTRATOR, "ishikari");
    Supplier<String> policy =
        () -> administrator.get("/map").headers().get("Content-Security-Policy");
    assertThat(policy.get()).doesNotContain("http");
    assertThat(administrator.get("/map/backgrounds").text()).contains("\"online\":[]");
    assertThat(
            administrator
                .post(
                    "/admin/maps/online",
                    "gsi",
                    "true",
                    "gsiAddress",
                    "https://a.invalid; script-src *")
                .text())
        .contains("読み込み先として使えません");

    administrator.post(
        "/admin/maps/online",
        "hazard",
        "true",
        "hazardAddress",
        "https://tiles.invalid:8443/raster/");

    assertThat(policy.get())
        .startsWith("default-src 'self'; img-src 'self' data: blob: https://tiles.invalid:8443;");
    assertThat(administrator.get("/map/backgrounds").text())
        .contains(
            "https://tiles.invalid:8443/raster/04_tsunami_newlegend_data/{z}/{x}/{y}.png",
            "出典：ハザードマップポータルサイト")
        .doesNotContain("pale");
    administrator.post("/admin/maps/online");
    assertThat(policy.get()).doesNotContain("http");
  }

  /** Its one tile is red in the north-west quarter, and clear elsewhere. */
  private static byte[] redCorner() throws IOException {
    BufferedImage picture = new BufferedImage(256, 256, BufferedImage.TYPE_INT_ARGB);
    Graphics2D pen = picture.createGraphics();
    pen.setColor(Color.RED);
    pen.fillRect(0, 0, 128, 128);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(picture, "png", png);
    return png.toByteArray();
  }

  private byte[] mbtiles(int column, byte[] tile) throws Exception {
    Path file = Files.createTempFile(files, "town", ".mbtiles");
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        Sql sql = new Sql(connection)) {
      sql.update(
          "CREATE TABLE metadata AS SELECT 'attribution' AS name, '<a href=x>石狩市</a>' AS value");
      sql.update("CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data)");
      sql.update("INSERT INTO tiles VALUES (12, ?, 4095 - 1502, ?)", column, tile);
    }
    return Files.readAllBytes(file);
  }

  private static int colour(ConsoleClient user, String tile, int pixel) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(user.get("/tile?" + tile).bytes()))
        .getRGB(pixel, pixel);
  }

  @Test
  void mbtilesAreDrawnOverTheMapAndEnlargedAndABadFileReplacesNothing() throws Exception {
    ConsoleClient administrator = as(Role.ADMINISTRATOR, "ishikari");
    int beneath = colour(administrator, TILE, 200);
    byte[] good = mbtiles(3655, redCorner());
    String upload = "/admin/maps?name=town.mbtiles";
    assertThat(administrator.upload(upload, good).status()).isEqualTo(200);

    assertThat(administrator.upload(upload, Arrays.copyOf(good, good.length - 100)).text())
        .contains("途中で切れています");
    assertThat(
            administrator
                .upload(upload, mbtiles(3655, new byte[] {0x1f, (byte) 0x8b, 8, 0}))
                .text())
        .contains("ベクトルタイル");
    assertThat(administrator.upload(upload, mbtiles(3, redCorner())).text()).contains("EPSG:3857");

    assertThat(colour(administrator, TILE, 50)).isEqualTo(Color.RED.getRGB());
    assertThat(colour(administrator, TILE, 200)).isEqualTo(beneath);
    assertThat(colour(administrator, "z=13&x=7310&y=3004", 200)).isEqualTo(Color.RED.getRGB());
    assertThat(colour(administrator, "z=13&x=7311&y=3005", 50)).isNotEqualTo(Color.RED.getRGB());
    assertThat(administrator.get("/map/backgrounds").text()).contains("\"credits\":[\"石狩市\"]");
  }
}
