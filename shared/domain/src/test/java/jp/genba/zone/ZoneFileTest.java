package jp.genba.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Map;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.record.Position;
import jp.genba.text.Refusal;
import org.junit.jupiter.api.Test;

class ZoneFileTest {
  private static final Municipality TOWN = Hokkaido.municipality("01462");
  private static final String OUTER =
      "[[142.5,43.1],[142.6,43.1],[142.6,43.2],[142.5,43.2],[142.5,43.1]]";
  private static final String HOLE =
      "[[142.54,43.14],[142.56,43.14],[142.56,43.16],[142.54,43.14]]";
  private static final String APART =
      "[[142.7,43.1,5],[142.8,43.1,5],[142.8,43.2,5],[142.7,43.1,5]]";

  private static String file(String properties, String geometry) {
    return "{'type':'FeatureCollection','features':[{'type':'Feature','geometry':%s,'properties':%s}]}"
        .formatted(geometry, properties)
        .replace('\'', '"');
  }

  private static String polygon(String ring) {
    return file("null", "{'type':'Polygon','coordinates':[" + ring + "]}");
  }

  private static Zones read(String file) {
    return ZoneFile.read(new StringReader(file), ZoneKind.FLOOD, TOWN);
  }

  @Test
  void holesPartsAndNamesSurviveBeingStored() throws IOException {
    StringWriter stored = new StringWriter();
    String geometry =
        "{'coordinates':[[%s,%s],[%s]],'type':'MultiPolygon'}".formatted(OUTER, HOLE, APART);
    ZoneFile.write(
        read(file("{'名称':'空知川','浸水深':'0.5～3m','depth':2}", geometry)), ZoneKind.FLOOD, stored);

    Zones zones = ZoneFile.read(new StringReader(stored.toString()));

    assertThat(zones.at(new Position(43.11, 142.51)))
        .extracting(Zone::name)
        .containsExactly("空知川 0.5～3m");
    assertThat(zones.at(new Position(43.1, 142.55))).as("on the edge").hasSize(1);
    assertThat(zones.at(new Position(43.145, 142.555))).as("in the hole").isEmpty();
    assertThat(zones.at(new Position(43.11, 142.79))).as("in the second part").hasSize(1);
    assertThat(zones.isNear(new Position(43.0995, 142.55), 100)).isTrue();
    assertThat(zones.isNear(new Position(43.0995, 142.55), 20)).isFalse();
  }

  @Test
  void eachFaultIsRefusedByItsName() {
    String good = polygon(OUTER);
    Map.of(
            good.substring(0, good.length() - 30),
            "is whole",
            polygon("[[-68000.5,-92000],[-67000,-92000],[-67000,-91000],[-68000.5,-92000]]"),
            "another coordinate system",
            polygon("[[43.1,142.5],[43.1,142.6],[43.2,142.6],[43.1,142.5]]"),
            "latitude first",
            "{\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::4301\"}},"
                + good.substring(1),
            "EPSG::4301",
            polygon(OUTER.replace("43.", "35.")),
            "km or more from Minamifurano",
            polygon("[[142.5,43.1],[142.6,43.1],[142.6,43.2],[142.5,43.2]]"),
            "not closed",
            file("{}", "{'type':'LineString','coordinates':" + OUTER + "}"),
            "feature 1: It is not a Polygon",
            file("{}", "{'coordinates':[" + OUTER + "],'type':'MultiLineString'}"),
            "MultiLineString",
            "{\"features\":[]}",
            "no polygons",
            polygon("[" + "[142.5,43.1],".repeat(1_000_000) + "[142.5,43.1]]"),
            "more than 200,000 points")
        .forEach(
            (file, cause) ->
                assertThatThrownBy(() -> read(file))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining(cause));
  }

  @Test
  void aDistrictNeedsAName() {
    assertThatThrownBy(
            () -> ZoneFile.read(new StringReader(polygon(OUTER)), ZoneKind.DISTRICTS, TOWN))
        .hasMessageContaining("has no name");
  }

  @Test
  void aFilesNameTellsItsKindOrIsAskedAbout() {
    assertThat(ZoneKind.ofFile("幾寅地区_洪水.geojson")).isEqualTo(ZoneKind.FLOOD);
    assertThat(ZoneKind.ofFile("A40-20_01.geojson")).isEqualTo(ZoneKind.TSUNAMI);
    assertThatThrownBy(() -> ZoneKind.ofFile("洪水と津波.geojson"))
        .hasMessageContaining("Give its type");
  }
}
