package jp.genba.demo.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.desktop.LoopbackHost;
import jp.genba.field.store.Device;
import jp.genba.intake.InputFile;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Shape;
import jp.genba.server.file.ZoneImport;
import jp.genba.text.Json;
import jp.genba.zone.ZoneKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The map on a phone that has lost its server. */
class MapBrowserTest {
  @RegisterExtension static final Chromium CHROMIUM = new Chromium();

  private static final Municipality TOWN = Hokkaido.municipality("01235");
  private static final String ZONE =
      """
      {"features": [{"properties": {"浸水深": "3m以上"}, "geometry": {"type": "Polygon",
        "coordinates": [[[141.3, 43.16], [141.33, 43.16], [141.33, 43.19], [141.3, 43.16]]]}},
       {"geometry": {"type": "Polygon",
        "coordinates": [[[141.3, 43.16], [141.3, 43.19], [141.33, 43.19], [141.3, 43.16]]]}}]}
      """;

  @TempDir Path folder;

  @Test
  void aZoneShowsOfflineNoPinsOverlapAndFloodedLandIsDrawnWhereTheUserStands() throws Exception {
    try (LocalInstallation installation = new LocalInstallation(folder, TOWN.bureau(), 0)) {
      new ZoneImport(installation.database())
          .take(
              new InputFile("a.geojson", ZONE.getBytes(UTF_8)),
              ZoneKind.FLOOD,
              TOWN,
              installation.headquarters());
      Device device = installation.enrol("巡視員A", TOWN);
      Random random = new Random(3);
      device.write(
          recorder ->
              IntStream.range(0, 100)
                  .mapToObj(
                      i ->
                          recorder.create(
                              RecordType.BUILDING,
                              Json.of(
                                  "use",
                                  "dwelling",
                                  "lat",
                                  BigDecimal.valueOf(43_150 + random.nextInt(50), 3),
                                  "lon",
                                  BigDecimal.valueOf(141_290 + random.nextInt(50), 3))))
                  .toList());
      try (LoopbackHost host = new LoopbackHost(device, 0)) {
        User user = new User(CHROMIUM.phone()).opens(host.address());
        Page page = user.page();
        page.waitForCondition(
            () ->
                Arrays.toString(folder.resolve("device-1/maps").toFile().list())
                    .contains(".geojson"));
        installation.serverDown();

        user.opens("/map");
        page.waitForFunction(
            """
            () => [...document.querySelectorAll('canvas.leaflet-tile')].some((tile) =>
              tile.getContext('2d').getImageData(0, 0, tile.width, tile.height).data.some(Boolean))
            """);
        assertThat(
                page.evaluate(
                    """
                    () => {
                      const pins = [...document.querySelectorAll('.spot .pin')].map((pin) => pin.getBoundingClientRect());
                      const cover = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
                      return pins.length > 3 && !pins.some((a) => pins.some((b) => cover(a, b)));
                    }
                    """))
            .as("several pins, of which none covers another")
            .isEqualTo(true);

        page.click("[data-locate]");
        user.sees("洪水の浸水想定区域の中です").follows("ここで記録").follows("浸水範囲");
        for (int[] corner : new int[][] {{100, 60}, {250, 60}, {250, 200}}) {
          page.locator(".map").click(new Locator.ClickOptions().setPosition(corner[0], corner[1]));
        }
        user.sees("範囲 約").submits();
        CHROMIUM.closePages();
      }
      FieldRecord flooded =
          device.read(records -> records.find(Query.of(RecordType.INUNDATION))).get(0);
      assertThat(Shape.of(flooded).hectares().doubleValue()).isBetween(11.0, 14.0);
      assertThat(Position.of(flooded)).isEqualTo(new Position(43.1738, 141.3162));
    }
  }
}
