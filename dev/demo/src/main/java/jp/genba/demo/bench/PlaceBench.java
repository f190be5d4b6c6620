package jp.genba.demo.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import jp.genba.demo.local.ScratchFolder;
import jp.genba.field.app.FieldApp;
import jp.genba.field.store.Device;
import jp.genba.intake.InputFile;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.place.PlaceFile;
import jp.genba.record.Position;
import jp.genba.text.Json;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import org.mapsforge.map.awt.graphics.AwtGraphicFactory;

/** Looking a place up in the app, among as many names as 札幌市 has, laid out as its grid is. */
record PlaceBench(Path folder) {
  private static final Municipality TOWN = Hokkaido.municipality("01100");
  private static final int NAMES = 5_900;
  private static final List<String> STEMS =
      List.of("北", "南", "新琴似", "屯田", "篠路", "発寒", "月寒東", "平岸", "東苗穂", "前田");

  JsonObject run(int runs) {
    try (ScratchFolder scratch = ScratchFolder.in(folder);
        Device device = Device.at(scratch.path())) {
      device.setUp(TOWN, "巡視員A");
      JsonArray names =
          Json.array(
              IntStream.range(0, NAMES).boxed().toList(),
              n -> Json.of("town", name(n), "lat", position(n).lat(), "lng", position(n).lon()));
      device.write(
          PlaceFile.read(new InputFile("names.json", names.toString().getBytes(UTF_8)), TOWN)
              ::saveTo);
      try (FieldApp app = new FieldApp(device, () -> AwtGraphicFactory.INSTANCE)) {
        double first = lookUp(app, "q", name(0), name(0));
        Random random = new Random(1);
        List<Double> typed = new ArrayList<>();
        List<Double> near = new ArrayList<>();
        for (int i = 0; i < 100 * runs; i++) {
          int n = random.nextInt(NAMES);
          typed.add(lookUp(app, "q", name(n).replace("丁目", ""), name(n)));
          near.add(
              lookUp(
                  app,
                  "near",
                  String.format(Locale.ROOT, "%.6f,%.6f", position(n).lat(), position(n).lon()),
                  name(n) + " 付近"));
        }
        return Json.of(
            "names", NAMES, "firstMs", first, "typed", spread(typed), "near", spread(near));
      }
    }
  }

  private static JsonObject spread(List<Double> times) {
    JsonObject spread = Measures.spread(times);
    spread.addProperty("p99Ms", Measures.percentile(times, 99));
    return spread;
  }

  private static String name(int n) {
    return STEMS.get(n / 590) + (n % 590 / 20 + 1) + "条" + (n % 20 + 1) + "丁目";
  }

  private static Position position(int n) {
    int row = n / 100;
    return new Position(TOWN.lat() + row * 0.002, TOWN.lon() + n % 100 * 0.002);
  }

  private static double lookUp(FieldApp app, String parameter, String value, String expected) {
    String query = Url.of("", "town", TOWN.id(), "metres", "10", parameter, value).substring(1);
    long start = System.nanoTime();
    Reply reply =
        app.answer(
            new Request("POST", "/places", query, header -> null, InputStream.nullInputStream()));
    double millis = Measures.since(start);
    JsonObject best = Json.objects(Json.object(new String(reply.body(), UTF_8)), "places").get(0);
    Measures.check("place", Json.requiredString(best, "text"), expected);
    return millis;
  }
}
