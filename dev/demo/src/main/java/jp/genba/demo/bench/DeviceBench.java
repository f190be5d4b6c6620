package jp.genba.demo.bench;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import jp.genba.demo.local.ScratchFolder;
import jp.genba.field.desktop.LoopbackHost;
import jp.genba.field.store.Device;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import okhttp3.FormBody;

/**
 * Saving a reading on a full device, in the app and by command. The device has never synced, which
 * is the worst case: every page also counts what is unsent.
 */
record DeviceBench(Path folder, int records) {
  private static final Municipality TOWN = Hokkaido.municipality("01235");
  private static final String GAUGE = "shinoro";
  private static final String GAUGE_NAME = "篠路";
  private static final int STEP = 5_000;

  JsonObject run(int runs) {
    try (ScratchFolder scratch = ScratchFolder.in(folder)) {
      int saves = 100 * runs;
      List<Double> inApp;
      try (Device device = Device.at(scratch.path())) {
        device.setUp(TOWN, "巡視員A");
        Workload workload = new Workload();
        fill(device, workload);
        inApp = saveInApp(device, workload, saves);
      }
      // The launcher prepares its faster start on the first run.
      double first = saveByCommand(scratch.path());
      List<Double> byCommand = Measures.repeat(runs, () -> saveByCommand(scratch.path()));
      try (Device device = Device.open(scratch.path())) {
        Measures.check("saved", device.status().records(), records + saves + runs + 1);
      }
      JsonObject app = Measures.spread(inApp);
      app.addProperty("p99Ms", Measures.percentile(inApp, 99));
      JsonObject command = Measures.spread(byCommand);
      command.addProperty("firstMs", first);
      return Json.of("records", records, "saves", saves, "app", app, "command", command);
    }
  }

  /** One record in twenty is a reading of the same gauge, one for every ten minutes up to now. */
  private void fill(Device device, Workload workload) {
    Instant now = device.now();
    int readings = records / 20;
    Workload.save(
        device,
        IntStream.rangeClosed(1, readings)
            .mapToObj(
                back ->
                    Json.of(
                        "type",
                        "gauge",
                        "gauge",
                        GAUGE,
                        "level",
                        level(back),
                        "at",
                        now.minusSeconds(600L * back)))
            .toList());
    for (int left = records - readings; left > 0; left -= STEP) {
      Workload.save(device, workload.damage(TOWN, Math.min(STEP, left)));
    }
  }

  private static BigDecimal level(int n) {
    return BigDecimal.valueOf(470 + n % 7, 2);
  }

  private static List<Double> saveInApp(Device device, Workload workload, int saves) {
    try (LoopbackHost host = new LoopbackHost(device, 0)) {
      Browser browser = new Browser(host.address());
      List<Double> times = new ArrayList<>();
      for (int n = 0; n < saves; n++) {
        FormBody form =
            new FormBody.Builder()
                .add("record", workload.id())
                .add("shown", "level")
                .add("level", level(n).toString())
                .build();
        times.add(browser.time("/entry?type=gauge&gauge=" + GAUGE, form, "/site?town="));
      }
      return times;
    }
  }

  private static double saveByCommand(Path data) {
    long start = System.nanoTime();
    String advice =
        Programs.output(Programs.field("--data", data.toString(), "gauge", GAUGE, "4.75"));
    double millis = Measures.since(start);
    if (!advice.contains(GAUGE_NAME)) {
      throw new Refusal("bench.not-shown", "genba field gauge", GAUGE_NAME);
    }
    return millis;
  }
}
