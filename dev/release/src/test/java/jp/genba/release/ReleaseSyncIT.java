package jp.genba.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import jp.genba.release.Checkout.Program;
import jp.genba.text.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A device of the release and one of today's code share a town, through a server of either. {@code
 * -Dgenba.release=history} builds the release; the path of a built checkout saves that time.
 */
@EnabledIfSystemProperty(
    named = "genba.release",
    matches = ".+",
    disabledReason = "It takes minutes. Ask for it with -Dgenba.release=history.")
class ReleaseSyncIT {
  private static final String TOWN = "01235";
  private static final String NOTE = "Taken to a clinic";

  enum Version {
    RELEASE,
    TODAY
  }

  enum Link {
    LIVE,
    COURIER
  }

  private static Checkout release;

  @TempDir Path folder;
  private Program server;
  private Program oldDevice;
  private Program newDevice;
  private Process serving;
  private String url;

  @BeforeAll
  static void findTheRelease(@TempDir Path sources) throws Exception {
    String given = System.getProperty("genba.release");
    release =
        given.equals("history")
            ? Checkout.releaseFromHistory(sources)
            : new Checkout(Checkout.today().root().resolve(given));
  }

  @AfterEach
  void stopTheServer() {
    if (serving != null) {
      serving.destroyForcibly().onExit().join();
    }
  }

  @ParameterizedTest(name = "server: {0}, link: {1}")
  @CsvSource({"TODAY, LIVE", "TODAY, COURIER", "RELEASE, LIVE", "RELEASE, COURIER"})
  @Timeout(300)
  void bothVersionsEndWithTheSameRecordsAndReport(Version serverVersion, Link link)
      throws Exception {
    start(serverVersion == Version.TODAY ? Checkout.today() : release);
    oldDevice.run("gauge", "shinoro", "4.95");
    oldDevice.run("add", "casualty", "condition=severe", "note=" + NOTE);
    newDevice.run("add", "casualty", "condition=minor", "note=" + NOTE);
    newDevice.run("add", "warning-gap", "cause=missed");
    newDevice.run(
        "add building use=dwelling flooding=above-floor lat=43.17 lon=141.31 accuracy=800"
            .split(" "));
    exchange(link, newDevice, oldDevice);

    // The old device edits a record with a field that it does not know, while it is locked out.
    String house = records(oldDevice).get("building").get("id").getAsString();
    revokeTheOldDevice();
    oldDevice.run("edit", house, "households=1", "persons=3");
    enrol(oldDevice, "巡視員A");
    exchange(link, oldDevice, newDevice);

    checkRecords(serverVersion == Version.TODAY);
    checkReports();
    if (link == Link.LIVE) {
      passAPhoto(house, oldDevice, newDevice, 8);
      passAPhoto(house, newDevice, oldDevice, 16);
    }
  }

  private void start(Checkout ofServer) throws Exception {
    server = ofServer.server(folder.resolve("server"));
    oldDevice = release.field(folder.resolve("old"));
    newDevice = Checkout.today().field(folder.resolve("new"));
    server.run("init", "--bureau", "ishikari");
    Path log = folder.resolve("log");
    serving =
        new ProcessBuilder(server.commandLine("serve", "--port", "0"))
            .redirectError(log.toFile())
            .start();
    url = serving.inputReader(UTF_8).readLine();
    assertThat(url).as(Files.readString(log)).startsWith("http://127.0.0.1:");
    enrol(oldDevice, "巡視員A");
    enrol(newDevice, "巡視員B");
  }

  private void enrol(Program device, String inspector) throws Exception {
    String code = server.run("invite", "--municipality", TOWN, "--url", url);
    device.run("enrol", code, "--inspector", inspector);
  }

  private void revokeTheOldDevice() throws Exception {
    JsonObject first = Json.object(server.run("devices", "--json").lines().findFirst().get());
    server.run("revoke", first.get("id").getAsString());
    Command refused = oldDevice.attempt("sync");
    assertThat(refused.status()).isNotZero();
    assertThat(refused.err()).contains("revoked");
  }

  private void exchange(Link link, Program... devices) throws Exception {
    for (Program device : devices) {
      if (link == Link.LIVE) {
        device.run("sync");
      } else {
        Path stick = Files.createTempDirectory(folder, "courier");
        String request = stick.resolve("request").toString();
        String answer = stick.resolve("answer").toString();
        device.run("pack", request);
        server.run("receive", request, answer);
        device.run("unpack", answer);
      }
    }
  }

  /** The records by their type, or for a casualty by its condition. None may be there twice. */
  private static Map<String, JsonObject> records(Program program) throws Exception {
    Map<String, JsonObject> records = new TreeMap<>();
    String listed = program.run("records", "--json");
    if (!program.jar().startsWith(release.root())) {
      // The release lists a gap as an unknown type, and today's code only when it is asked to.
      listed += "\n" + program.run("records", "--json", "--type", "warning-gap");
    }
    for (JsonObject each : listed.lines().map(Json::object).toList()) {
      each.remove("meta");
      String key = each.get(each.has("condition") ? "condition" : "type").getAsString();
      assertThat(records.put(key, each)).as("a second %s", key).isNull();
    }
    return records;
  }

  private void checkRecords(boolean serverWithholdsNotes) throws Exception {
    Map<String, JsonObject> all = records(server);
    assertThat(all).containsOnlyKeys("gauge", "building", "severe", "minor", "warning-gap");
    assertThat(all.get("gauge").get("level").getAsString()).isEqualTo("4.95");
    assertThat(all.get("building").get("accuracy").getAsInt()).isEqualTo(800);
    assertThat(all.get("severe").get("note").getAsString()).isEqualTo(NOTE);
    assertThat(all.get("minor").get("note").getAsString()).isEqualTo(NOTE);

    for (Program device : List.of(oldDevice, newDevice)) {
      Map<String, JsonObject> expected = new TreeMap<>();
      all.forEach((key, record) -> expected.put(key, record.deepCopy()));
      if (serverWithholdsNotes) {
        expected.get(device.equals(oldDevice) ? "minor" : "severe").remove("note");
      }
      assertThat(records(device)).as("%s", device.data()).isEqualTo(expected);
      JsonObject status = Json.object(device.run("status", "--json"));
      assertThat(Stream.of("unsent", "rejected", "openConflicts"))
          .allSatisfy(count -> assertThat(status.get(count).getAsInt()).as(count).isZero());
    }
  }

  private void checkReports() throws Exception {
    JsonObject bureau =
        Json.object(server.run("report", "--municipality", TOWN, "--format", "json"));
    assertThat(bureau.getAsJsonObject("rows").keySet())
        .containsExactlyInAnyOrder("casualty.severe", "casualty.minor", "dwelling.above-floor");
    assertThat(bureau.get("affectedPersons").getAsInt()).isEqualTo(3);
    for (Program device : List.of(oldDevice, newDevice)) {
      JsonObject report = Json.object(device.run("report", "--json"));
      assertThat(report.keySet()).contains("rows", "subtotals", "affectedPersons");
      for (String figure : report.keySet()) {
        if (bureau.has(figure)) {
          assertThat(report.get(figure)).as(figure).isEqualTo(bureau.get(figure));
        }
      }
      JsonObject advice = Json.object(device.run("triggers", "--json"));
      assertThat(advice.getAsJsonObject("shinoro").get("level").getAsInt()).isEqualTo(4);
    }
  }

  private void passAPhoto(String house, Program from, Program to, int pixels) throws Exception {
    Path photo = folder.resolve(pixels + ".png");
    ImageIO.write(
        new BufferedImage(pixels, pixels, BufferedImage.TYPE_INT_RGB), "png", photo.toFile());
    from.run("photo", "add", house, photo.toString());
    exchange(Link.LIVE, from, to);
    Path fetched = folder.resolve("fetched-" + pixels);
    to.run("photo", "get", house, fetched.toString());
    try (Stream<Path> files = Files.list(fetched)) {
      assertThat(files).anySatisfy(file -> assertThat(file).hasSameBinaryContentAs(photo));
    }
  }
}
