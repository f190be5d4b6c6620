package jp.genba.order;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.text.Json;
import org.junit.jupiter.api.Test;

class OrdersInForceTest {
  private static final Office ISHIKARI = Hokkaido.office("01235");

  private static Order issued(int level, List<String> districts) {
    JsonObject fields =
        Json.of(
            "action",
            "issued",
            "alertLevel",
            level,
            "about",
            "shinoro",
            "districts",
            Json.array(districts));
    return Order.of(new FieldRecord("", "order", fields, "", "", "", Map.of()));
  }

  private static List<String> districts(String site) {
    return Plans.bundled().of(ISHIKARI).site(site).orElseThrow().districts();
  }

  @Test
  void aDistrictThatTheManualSpellsTwoWaysIsOneDistrict() {
    Orders orders = new Orders(List.of(issued(5, districts("shinoro"))));

    assertThat(orders.covered(districts("tengubashi"), 5))
        .containsExactly(
            "紅南町内会",
            "つくし町内会",
            "はまなす町内会（花川東）",
            "緑苑台東町内会",
            "花川南第2町内会",
            "花川南第5町内会",
            "ニューあかしや町内会",
            "花川南睦美町内会",
            "花川南栄町内会");
  }

  @Test
  void districtsThatOnlyLookAlikeStayApart() {
    Orders orders = new Orders(List.of(issued(5, List.of("濃昼自治会", "中央自治会", "本町(東)"))));

    assertThat(orders.covered(List.of("濃昼町内会", "正利冠中央自治会", "本町(西)"), 5)).isEmpty();
  }
}
