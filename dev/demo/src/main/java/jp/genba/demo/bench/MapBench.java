package jp.genba.demo.bench;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.text.Json;
import jp.genba.web.http.Url;

/** The console's map over one bureau's records, in a server with 512 MB. */
record MapBench(Path folder, int runs) {
  private static final Bureau ISHIKARI = Hokkaido.bureau("ishikari");
  private static final int DEVICES = 20;

  /** A full HD window, with the margin that the page asks for around it. */
  private static final int WIDTH = 2_880;

  private static final int HEIGHT = 1_620;

  /**
   * Every move follows a new record, as in a disaster, and zooms between the bureau and a street.
   */
  JsonObject run(int records) {
    Workload workload = new Workload();
    try (ServerProcess server = new ServerProcess(folder, ISHIKARI, workload.start())) {
      SimulatedDevices crowd =
          new SimulatedDevices(server, workload, ISHIKARI.municipalities(), DEVICES);
      Browser console = server.console(ISHIKARI);
      crowd.fill(records);
      server.awaitReview();
      double first = console.time("/map/points", "building");
      Random random = new Random(1);
      List<Double> moves =
          Measures.repeat(
              10 * runs,
              () -> {
                crowd.fill(1);
                List<Municipality> towns = ISHIKARI.municipalities();
                return console.time(
                    view(towns.get(random.nextInt(towns.size())), 8 + random.nextInt(9)),
                    "building");
              });
      Measures.check(
          "on the map",
          drawn(console.get(view(ISHIKARI.municipalities().get(0), 8))),
          records + moves.size());
      List<Double> refreshes = Measures.repeat(runs, () -> console.time("/map/points", "building"));
      return Json.of(
          "records",
          records,
          "firstMs",
          first,
          "move",
          Measures.spread(moves),
          "refresh",
          Measures.spread(refreshes));
    }
  }

  private static String view(Municipality town, int zoom) {
    double degrees = 360.0 / 256 / (1 << zoom);
    double across = degrees * WIDTH / 2;
    double up = degrees * HEIGHT / 2 * Math.cos(Math.toRadians(town.lat()));
    String box =
        (town.lon() - across)
            + ","
            + (town.lat() - up)
            + ","
            + (town.lon() + across)
            + ","
            + (town.lat() + up);
    return Url.of("/map/records", "z", zoom, "box", box);
  }

  private static long drawn(String layers) {
    return JsonParser.parseString(layers).getAsJsonArray().asList().stream()
        .flatMap(layer -> Json.objects(layer.getAsJsonObject(), "points").stream())
        .mapToLong(point -> Json.requiredLong(point, "count"))
        .sum();
  }
}
