package jp.genba.demo.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import jp.genba.client.Courier;
import jp.genba.client.HttpLink;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.field.store.Status;
import jp.genba.field.sync.Enrolment;
import jp.genba.incident.Incidents;
import jp.genba.office.Hokkaido;
import jp.genba.server.access.Role;
import jp.genba.server.sync.Exchange;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.upstream.Upstream;
import jp.genba.server.upstream.UpstreamStatus;
import jp.genba.server.upstream.UpstreamTimer;
import jp.genba.sync.SyncRequest;
import jp.genba.sync.Urgency;
import jp.genba.text.Refusal;
import jp.genba.web.qr.QrParts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What travels between a town's server and the bureau's, and who may have it. */
class TownServerTest extends TownServerTestBase {
  private static final String CASUALTY = "{'type':'casualty','condition':'severe'}";

  @Test
  void recordsPhotosAndDecisionsGoUpAndOnlyTheTownsPersonalDetailsComeDown() throws IOException {
    Device device = hall.enrol("巡視員A", ISHIKARI);
    String seen = save(device, CASUALTY, "{'name':'住民A'}");
    String photo = photograph(device, seen, 3_000);
    LocalInstallation.sync(device);
    String order =
        save(
            hall.headquarters(),
            "{'type':'order','action':'issued','alertLevel':4,'hazard':'landslide','districts':'花畔'}");
    String entered = save(server(), CASUALTY, "{'municipality':'01235','name':'住民B'}");
    String neighbours = save(server(), CASUALTY, "{'municipality':'01235','name':'secretperson'}");
    edit(server(), neighbours, "{'municipality':'01217'}");
    String reading =
        save(server(), "{'type':'gauge','municipality':'01217','gauge':'shinoro','level':4.1}");
    String unrelated = save(server(), HOUSE, "{'municipality':'01217'}");
    Device onMobileData = installation.enrol("巡視員B", ISHIKARI);
    String theirs = photograph(onMobileData, save(onMobileData, CASUALTY), 4_000);
    LocalInstallation.sync(onMobileData);

    syncUp();

    assertThat(get(server(), seen).text("name")).isEqualTo("住民A");
    assertThat(get(server(), order).text("madeOn")).isEqualTo("01235");
    assertThat(List.of(hasFile(installation, photo), hasFile(hall, theirs))).containsOnly(true);
    assertThat(get(hall.headquarters(), entered).text("name")).isEqualTo("住民B");
    assertThat(ids(hall.headquarters())).contains(reading, neighbours).doesNotContain(unrelated);
    assertThat(bytesIn(hall.serverFolder())).contains("住民B").doesNotContain("secretperson");
    LocalInstallation.sync(device);
    assertThat(get(device, entered).text("name")).isNull();
  }

  @Test
  void aTownsServerCanDecideForItsOwnTownAloneAndCanBeRevoked() {
    String wide = save(server(), "{'type':'incident','title':'大雨','municipalities':'01235,01217'}");
    syncUp();
    String order =
        "{'type':'order','action':'issued','alertLevel':4,'districts':'本町','municipality':'01217'}";
    assertThatThrownBy(() -> save(hall.headquarters(), order))
        .hasMessageContaining("cannot record a decision that reaches Ebetsu");
    assertThatThrownBy(() -> edit(hall.headquarters(), wide, "{'title':'x'}"))
        .isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> hall.invite(EBETSU)).hasMessageContaining("no other office");

    JsonObject forged =
        change(
            UUID.randomUUID().toString(),
            "order",
            ISHIKARI,
            "{'at':'2026-08-20T10:00:00+09:00','municipality':'01217','action':'lifted','alertLevel':4,'districts':['本町']}");
    try (HttpLink link = upstream().link(null)) {
      assertThat(
              link.exchange(
                      new SyncRequest(
                          Instant.now(), 0, "", List.of(), "t", 0, List.of(forged), List.of()))
                  .rejected())
          .hasSize(1);
    }

    Run.server(
            installation.serverFolder(),
            "revoke",
            upstream().inspect(state -> state.membership().id()))
        .ok();
    save(hall.headquarters(), HOUSE);
    assertThatThrownBy(this::syncUp).hasMessageContaining("revoked");
    assertThat(Run.server(hall.serverFolder(), "upstream", "status").ok())
        .contains("revoked", "1 changes");
  }

  @Test
  void aRestoredBureauGetsBackThePhotoOfADeviceThatKnowsOnlyTheHall() {
    Path earlier = backup();
    Device device = hall.enrol("巡視員A", ISHIKARI);
    String photo = photograph(device, save(device, HOUSE), 3_000);
    LocalInstallation.sync(device);
    syncUp();

    installation.restore(earlier);
    assertThat(hasFile(installation, photo)).isFalse();
    syncUp();

    assertThat(hasFile(installation, photo)).isTrue();
  }

  @Test
  void aCodeServesOnlyTheKindThatItWasMadeFor() {
    Device device = installation.enrol("巡視員A", ISHIKARI);

    assertThatThrownBy(() -> Enrolment.enrol(device, serverCode(ISHIKARI)))
        .hasMessageContaining("for a server");
    assertThatThrownBy(() -> upstream().join(installation.invite(ISHIKARI), false))
        .hasMessageContaining("for a device");
  }

  @Test
  void aDeviceUsesWhicheverServerAnswersAndWhatComesBothWaysCountsOnce() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    String house = save(device, HOUSE);
    LocalInstallation.sync(device);
    Run.field(device.folder(), "enrol", hall.invite(ISHIKARI).encode()).ok();
    installation.serverDown();
    edit(device, house, "{'grade':'half'}");

    Run.field(device.folder(), "sync").ok();

    assertThat(device.status().unsent()).isZero();
    assertThat(get(hall.headquarters(), house).text("grade")).isEqualTo("half");
    installation.serverUp();
    Run.field(device.folder(), "sync").ok();
    syncUp();
    assertThat(List.of(count("dwelling.half"), count("dwelling.below-floor")))
        .containsExactly(1L, 0L);
    assertThat(device.status().servers()).extracting(Status.Server::queued).containsExactly(0L, 0L);
  }

  @Test
  void whatOnlyTheBureauHasIsStillReadOutAndACallForHelpSaysSo() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    Enrolment.enrol(device, hall.invite(ISHIKARI));
    hall.serverDown();

    assertThat(Run.field(device.folder(), "sos").err())
        .contains("may not have reached the town hall", "119");
    assertThat(
            device
                .database()
                .<Long>read(transaction -> transaction.outbox().unsentObservations(Urgency.URGENT)))
        .isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aDeviceThatLeavesALostHallSendsItNothingMoreAndGivesTheBureauAllThatItHolds(
      boolean hallFirst) {
    Device device = (hallFirst ? hall : installation).enrol("巡視員A", ISHIKARI);
    Enrolment.enrol(device, (hallFirst ? installation : hall).invite(ISHIKARI));
    String theirs = save(hall.headquarters(), HOUSE);
    String own = save(device, HOUSE);
    String photo = photograph(device, own, 3_000);
    installation.serverDown();
    Run.field(device.folder(), "sync").ok();
    installation.serverUp();

    Run.field(device.folder(), "leave", "石狩市").ok();
    String later = save(device, CASUALTY);
    Run.field(device.folder(), "sync").ok();

    assertThat(ids(server())).contains(theirs, own, later);
    assertThat(hasFile(installation, photo)).isTrue();
    assertThat(ids(hall.headquarters())).doesNotContain(later);
    Run.field(device.folder(), "leave", "ishikari").failed(1, "only one server");
  }

  @Test
  void aHallThatHasJoinedNobodyIsAddedOnlyIfTheInspectorSaysSo() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    String house = save(device, HOUSE);
    try (LocalInstallation alone = new LocalInstallation(folder.resolve("alone"), ISHIKARI, 0)) {
      String code = alone.invite(ISHIKARI).encode();
      Run.field(device.folder(), "enrol", code).failed(1, "--bring both");

      Run.field(device.folder(), "enrol", code, "--bring", "both").ok();
      Run.field(device.folder(), "sync").ok();

      assertThat(List.of(ids(alone.headquarters()), ids(server()))).containsOnly(List.of(house));
    }
  }

  @Test
  void theCommandsTakeATownFromInitThroughACourierToTheBureausReport() {
    Path town = folder.resolve("tobetsu");
    Run.server(town, "init", "--municipality", "当別町").ok();
    Run.server(town, "upstream", "sync").failed(1, "upstream join");
    String code =
        Run.server(
                installation.serverFolder(),
                "invite",
                "--municipality",
                "01303",
                "--server",
                "--url",
                installation.url())
            .ok()
            .strip();
    Run.server(town, "upstream", "join", code).ok();
    Run.server(town, "add", "building", "use=dwelling", "grade=destroyed").ok();
    Run.server(installation.serverFolder(), "incident", "open", "台風").ok();

    Run.server(town, "upstream", "pack", folder.resolve("up")).ok();
    Run.server(installation.serverFolder(), "receive", folder.resolve("up"), folder.resolve("down"))
        .ok();
    assertThat(Run.server(town, "upstream", "status", "--json").json().get("unsent").getAsInt())
        .isEqualTo(1);
    Run.server(town, "upstream", "unpack", folder.resolve("down")).ok();

    assertThat(Run.server(town, "upstream", "status", "--json").json().get("unsent").getAsInt())
        .isZero();
    assertThat(Run.server(town, "incident", "list").ok()).contains("台風");
    assertThat(count("dwelling.destroyed")).isEqualTo(1);
  }

  @Test
  void whileItServesItSyncsByItself() throws InterruptedException {
    try (UpstreamTimer timer = new UpstreamTimer(hall.database())) {
      timer.start();
      String id = save(hall.headquarters(), CASUALTY);
      for (int waited = 0; waited < 600 && get(server(), id) == null; waited++) {
        Thread.sleep(50);
      }

      assertThat(count("casualty.severe")).isEqualTo(1);
    }
  }

  @Test
  void photosGoByCourierAfterTheRecordsAndWithinTheChosenSize() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    String house = save(device, HOUSE);
    List<String> hashes =
        List.of(photograph(device, house, 600_000), photograph(device, house, 600_001));

    Courier.Packed packed = Courier.pack(device.server(), 1);
    byte[] answer = new Exchange(serverDatabase()).courier(packed.bytes()).answer();

    assertThat(packed.bytes().length).isLessThan(1 << 20);
    assertThat(hashes).filteredOn(hash -> hasFile(installation, hash)).hasSize(1);
    assertThat(device.status().unsentPhotos()).isEqualTo(2);
    Courier.unpack(device.servers(), answer);
    assertThat(device.status().unsentPhotos()).isEqualTo(1);
    byCourier(device);
    assertThat(hashes).allMatch(hash -> hasFile(installation, hash));
  }

  @Test
  void aColleagueCarriesWhatTheyCannotReadAndBringsTheAnswerBack() throws IOException {
    save(hall.headquarters(), CASUALTY, "{'name':'secretperson'}");
    Path file = Files.write(folder.resolve("hall.genba"), Courier.pack(upstream()).bytes());
    Device stranger = hall.enrol("巡視員A", ISHIKARI);
    Path codes =
        Files.write(
            folder.resolve("codes.txt"),
            QrParts.split(Courier.packUrgent(stranger.server()).bytes()));
    Device carrier = installation.enrol("巡視員B", EBETSU);

    Run.field(carrier.folder(), "carry", file, codes).ok();
    Run.field(carrier.folder(), "sync").ok();

    assertThat(count("casualty.severe")).isEqualTo(1);
    assertThat(bytesIn(carrier.folder())).doesNotContain("secretperson");
    Path answers = Files.createDirectory(folder.resolve("answers"));
    assertThat(Run.field(carrier.folder(), "carried", "--answers", answers).ok())
        .contains("Delivered", "not enrolled with this server");
    try (Stream<Path> brought = Files.list(answers)) {
      Run.server(hall.serverFolder(), "upstream", "unpack", brought.findFirst().orElseThrow()).ok();
    }
    assertThat(hall.database().read(UpstreamStatus::of).unsent()).isZero();
  }

  @Test
  void theTableForAllHokkaidoAddsBureausThatEachOpenedTheirOwnIncident() {
    save(
        server(),
        "{'type':'incident','title':'台風10号','at':'2026-08-20T00:00','municipalities':'01235'}");
    save(
        server(),
        "{'type':'building','use':'dwelling','municipality':'01235','grade':'destroyed','households':45,'at':'2026-08-21T00:00'}");
    try (LocalInstallation tokachi =
        new LocalInstallation(folder.resolve("tokachi"), Hokkaido.bureau("tokachi"), 0)) {
      Upstream link = new Upstream(tokachi.database());
      link.join(serverCode(Hokkaido.bureau("tokachi")), false);
      save(
          tokachi.headquarters(),
          "{'type':'incident','title':'8月の大雨','at':'2026-08-20T06:00','municipalities':'01207'}");
      save(
          tokachi.headquarters(),
          "{'type':'building','use':'dwelling','municipality':'01207','grade':'destroyed','households':2455,'at':'2026-08-21T00:00'}");
      save(
          tokachi.headquarters(),
          "{'type':'building','use':'dwelling','municipality':'01207','grade':'destroyed','at':'2025-01-01T00:00'}");
      link.sync(null, Duration.ZERO);
    }

    JsonObject table =
        Run.server(
                installation.serverFolder(),
                "report",
                "--prefecture",
                "--incident",
                "台風10号",
                "--format",
                "json")
            .json();

    assertThat(table.get("affectedHouseholds").getAsInt()).isEqualTo(2_500);
    assertThat(table.getAsJsonObject("bureaus").getAsJsonObject("tokachi").get("rows").toString())
        .contains("\"count\":1,");
    ConsoleClient administrator =
        ConsoleClient.signedIn(
            installation,
            Role.ADMINISTRATOR,
            "ishikari",
            serverDatabase().read(Incidents::in).named("台風10号"));
    assertThat(administrator.get("/reports").text())
        .contains("全道の滅失世帯は 2500.0", "滅失世帯 45.0。基準の 40 世帯に達しています");
    assertThat(administrator.get("/paper/prefecture").text()).contains("十勝総合振興局", "8月の大雨", "記録なし");
  }
}
