package jp.genba.demo.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import jp.genba.client.Networks;
import jp.genba.field.app.FieldApp;
import jp.genba.field.store.Device;
import jp.genba.office.Hokkaido;
import jp.genba.place.PlaceList;
import jp.genba.server.access.Role;
import jp.genba.server.backup.BackupSchedule;
import jp.genba.server.file.MapStore;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.text.Digests;
import jp.genba.web.http.Request;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mapsforge.map.awt.graphics.AwtGraphicFactory;

/** From the publishers, through the servers and their backups, to a device. */
class PrepareTest extends TownServerTestBase {
  private static final byte[] SMALL = Publisher.map(2 << 20);
  private static final byte[] LARGE = Publisher.map(9 << 20);

  private Publisher publisher;

  @BeforeEach
  void publish() throws IOException {
    publisher = new Publisher();
    publisher.put("/api/ja.json", "{'北海道':['石狩市','札幌市北区','札幌市西区','石狩郡当別町'],'青森県':['青森市']}");
    publisher.put(
        "/api/ja/北海道/石狩市.json", "[{'town':'花川北五条三丁目','koaza':'','lat':43.17,'lng':141.32}]");
    publisher.put(
        "/api/ja/北海道/札幌市北区.json", "[{'town':'屯田一条一丁目','koaza':'','lat':43.12,'lng':141.33}]");
    publisher.put(
        "/01235_2.csv",
        "NO,共通ID,施設・場所名,住所,洪水,地震,緯度,経度\n1,E0123500001202,花川小学校,北海道石狩市花畔1条1丁目7,1,1,43.18,141.31\n");
    publisher.files.put("/hokkaido.map", SMALL);
  }

  @AfterEach
  void closeThePublisher() {
    publisher.close();
    Networks.OF_HOST.meteredWhen(() -> false);
  }

  /** Naming the map keeps the command from the publishers' real addresses. */
  private Run prepare(String town, Object... more) {
    return Run.server(
        installation.serverFolder(),
        "prepare",
        "--lang=en",
        "--municipality",
        town,
        "--map",
        publisher.address("/hokkaido.map"),
        more);
  }

  private Object[] theRest() {
    return new Object[] {
      "--places",
      publisher.address("/api/ja.json"),
      "--shelters",
      publisher.address("/{code}_{list}.csv")
    };
  }

  private static Path mapOn(Device device, byte[] map) {
    return device.folder().resolve("maps").resolve(Digests.sha256(map) + ".map");
  }

  private static Run field(Device device, Object... arguments) {
    return Run.field(device.folder(), "--lang=en", arguments);
  }

  @Test
  void oneCommandMakesADeviceOfTheTownsOwnServerReady() {
    Device device = hall.enrol("巡視員A", ISHIKARI);
    assertThat(field(device, "ready", "--json").out()).contains("[\"sync\",\"places\",\"map\"]");
    Run run = prepare("01235", theRest());
    assertThat(run.status()).as(run.err()).isZero();
    syncUp();
    installation.serverDown();
    assertThat(field(device, "sync").status()).isZero();
    hall.serverDown();
    assertThat(field(device, "ready").out()).contains("Ready to go offline");
    assertThat(mapOn(device, SMALL)).hasBinaryContent(SMALL);
    assertThat(field(device, "places", "花川北5条3", "--json").out())
        .startsWith("[{\"name\":\"花川北五条三丁目\",\"lat\":43.17,\"lon\":141.32,");
    assertThat(field(device, "places", "--near", "43.171,141.32", "--json").out())
        .contains("\"distance\":111", "花川北五条三丁目 付近");
    assertThat(field(device, "records", "--json").out()).contains("花川小学校").doesNotContain("花川北五条");
    assertThat(prepare("01235", theRest()).err())
        .contains("names already", "shelters already", "up to date");
  }

  @Test
  void eachSourceFailsByItselfAndADownloadGoesOnWhereItBrokeOff() {
    publisher.breaksAt = 1 << 20;
    Run run = prepare("01100", theRest());
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains(
            "札幌市西区.json (HTTP 404)",
            "1 place names of Sapporo City (new)",
            "Shelters: failed",
            "broke off at 1.0 MB");
    assertThat(new MapStore(serverDatabase()).all()).isEmpty();
    publisher.breaksAt = Integer.MAX_VALUE;
    publisher.mapStarts.clear();
    assertThat(prepare("01100").status()).isZero();
    assertThat(publisher.mapStarts).containsExactly((1 << 20) - 1);

    assertThat(prepare("01235").err()).as("a second town shares the file").contains("up to date");
    Device device = installation.enrol("巡視員A", ISHIKARI);
    field(device, "sync");
    assertThat(mapOn(device, SMALL)).hasBinaryContent(SMALL);
  }

  @Test
  void aBadMapIsRefusedWithItsCauseAndAChangedOneIsNotSpliced() {
    prepare("01235");
    publisher.files.put("/hokkaido.map", Arrays.copyOf(LARGE, 1 << 20));
    assertThat(prepare("01235").err()).contains("cut short", "earlier map stays");
    publisher.put("/hokkaido.map", "<html>" + "Blocked ".repeat(20));
    assertThat(prepare("01235").err()).contains("mapsforge");
    byte[] elsewhere = SMALL.clone();
    ByteBuffer.wrap(elsewhere)
        .putInt(44, 43_700_000)
        .putInt(48, 7_400_000)
        .putInt(52, 43_800_000)
        .putInt(56, 7_500_000);
    publisher.files.put("/hokkaido.map", elsewhere);
    assertThat(prepare("01235").err()).contains("does not reach any town hall");
    MapStore maps = new MapStore(serverDatabase());
    assertThat(maps.all())
        .singleElement()
        .matches(maps::hasFileOf)
        .matches(map -> map.text("hash").equals(Digests.sha256(SMALL)));

    publisher.files.put("/hokkaido.map", LARGE);
    publisher.breaksAt = 1 << 20;
    prepare("01235");
    byte[] newer = Publisher.map(3 << 20);
    publisher.files.put("/hokkaido.map", newer);
    publisher.breaksAt = Integer.MAX_VALUE;
    assertThat(prepare("01235").status()).isZero();
    assertThat(maps.all())
        .singleElement()
        .matches(map -> map.text("hash").equals(Digests.sha256(newer)));
    assertThat(hasFile(installation, Digests.sha256(SMALL))).as("the replaced file").isFalse();
  }

  @Test
  void aLargeMapWaitsForWifiOrARequestAndTheOldOneServesMeanwhile() {
    prepare("01235");
    Device device = installation.enrol("巡視員A", ISHIKARI);
    field(device, "sync");
    publisher.files.put("/hokkaido.map", LARGE);
    prepare("01235");
    assertThat(field(device, "sync").err()).contains("sync --maps");
    Networks.OF_HOST.meteredWhen(() -> true);
    try (FieldApp app = new FieldApp(device, () -> AwtGraphicFactory.INSTANCE)) {
      app.syncNow();
      assertThat(ask(app, "GET", "/maps")).contains("Wi-Fi につながると受信します", "いま受信する（9.0 MB）");
      assertThat(ask(app, "GET", "/")).contains("足りないもの：地名、地図");
      assertThat(mapOn(device, SMALL)).exists();
      assertThat(mapOn(device, LARGE)).doesNotExist();
      ask(app, "POST", "/maps/fetch");
      for (int i = 0; i < 50 && Files.exists(mapOn(device, SMALL)); i++) {
        app.syncNow();
      }
    }
    assertThat(mapOn(device, LARGE)).hasBinaryContent(LARGE);
    assertThat(mapOn(device, SMALL)).doesNotExist();
  }

  private static String ask(FieldApp app, String method, String path) {
    return new String(
        app.answer(new Request(method, path, null, header -> null, InputStream.nullInputStream()))
            .body(),
        UTF_8);
  }

  @Test
  void backupsShareOneCopyOfALargeMapAndARestoreBringsItBack() throws IOException {
    publisher.files.put("/hokkaido.map", LARGE);
    prepare("01235", theRest());
    String house = save(server(), HOUSE, "{'municipality':'01235'}");
    Path backups = folder.resolve("backups");
    try (BackupSchedule schedule =
        new BackupSchedule(serverStorage(), serverDatabase(), backups, Duration.ofHours(6), 1)) {
      schedule.runIfDue(Instant.now());
      Path backup = backups.toFile().listFiles(File::isFile)[0].toPath();
      Path beside = backups.resolve("maps").resolve(Digests.sha256(LARGE));
      assertThat(Files.size(backup)).isLessThan(1 << 20);
      Path alone = Files.copy(backup, folder.resolve("alone.db"));
      assertThat(Run.server(folder.resolve("elsewhere"), "--lang=en", "restore", alone).err())
          .contains("Restored", "\"hokkaido.map\" did not come back");
      serverStorage().backUp(alone, true);
      assertThat(Files.size(alone)).isGreaterThan(LARGE.length);

      installation.restore(backup);
      Device device = installation.enrol("巡視員A", ISHIKARI);
      assertThat(field(device, "sync", "--maps").status()).isZero();
      assertThat(mapOn(device, LARGE)).hasBinaryContent(LARGE);
      assertThat(ids(device)).contains(house);
      assertThat(beside).exists();
    }
    MapStore maps = new MapStore(serverDatabase());
    maps.remove(maps.all().get(0).id(), server());
    try (BackupSchedule schedule =
        new BackupSchedule(serverStorage(), serverDatabase(), backups, Duration.ofHours(6), 1)) {
      schedule.runIfDue(Instant.now().plus(Duration.ofDays(1)));
    }
    assertThat(backups.resolve("maps")).as("no backup needs it now").isEmptyDirectory();
  }

  @Test
  void theConsoleDownloadsFromChangedAddressesAndTakesFiles() throws Exception {
    ConsoleClient administrator =
        ConsoleClient.signedIn(installation, Role.ADMINISTRATOR, "ishikari", null);
    assertThat(
            administrator
                .post("/admin/maps/prepare", "source", "map", "map", "file:///hokkaido.map")
                .text())
        .contains("https://");
    administrator.post(
        "/admin/maps/prepare",
        "town",
        "01235",
        "source",
        "map",
        "source",
        "places",
        "map",
        publisher.address("/gone.map"),
        "places",
        publisher.address("/api/ja/"));
    String page = "";
    for (int i = 0; i < 600 && !page.contains("道路地図：できませんでした"); i++) {
      Thread.sleep(50);
      page = administrator.get("/admin/maps").text();
    }
    assertThat(page)
        .contains("地名：完了", "gone.map にはファイルがありません", "value=\"" + publisher.address("/gone.map"));
    byte[] names = publisher.files.get("/api/ja/北海道/札幌市北区.json");
    assertThat(administrator.upload("/admin/maps/places?name=a.json", names).text())
        .contains("市町村を指定");
    assertThat(administrator.upload("/admin/maps/places?name=a.json&town=01100", names).text())
        .contains("札幌市の地名 1 件");
    assertThat(administrator.post("/places", "town", "ishikari", "q", "屯田1").text())
        .contains("札幌市 屯田一条一丁目");
    String list =
        server().read(records -> PlaceList.in(records, Hokkaido.office("01100"))).get(0).id();
    administrator.post("/admin/maps/places/remove?id=" + list);
    assertThat(administrator.post("/places", "town", "ishikari", "q", "1条").text())
        .doesNotContain("屯田");
    save(server(), HOUSE, "{'municipality':'01235','lat':43.17,'lon':141.32}");
    assertThat(administrator.get("/districts").text()).contains("花川北");
  }
}
