package jp.genba.demo.sync;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import jp.genba.change.Change;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.server.review.ReviewBacklog;
import jp.genba.sync.SyncAnswer;
import jp.genba.text.Json;
import jp.genba.text.Language;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a device may read and write. */
class ReachTest extends SyncTestBase {
  private Device ishikari;
  private Device ebetsu;

  @BeforeEach
  void enrolTwoTowns() {
    ishikari = installation.enrol("巡視員A", ISHIKARI);
    ebetsu = installation.enrol("調査員C", EBETSU);
  }

  @Test
  void aDeviceReadsItsMunicipalityAndTheBureauAllOfItsOwn() {
    Device bureau = installation.enrol("振興局員D", BUREAU);
    String one = save(ishikari, HOUSE);
    String other = save(ebetsu, HOUSE);
    Device oshima = installation.enrol("調査員E", Hokkaido.office("函館市"));
    save(oshima, HOUSE);

    syncAll(ishikari, ebetsu, oshima, bureau);

    assertThat(ids(ishikari)).containsExactly(one);
    assertThat(ids(ebetsu)).containsExactly(other);
    assertThat(ids(bureau)).containsExactlyInAnyOrder(one, other);
  }

  @Test
  void aReadingReachesEveryTownWhosePlanNamesTheGauge() {
    save(ebetsu, "{'type':'gauge','gauge':'shinoro','level':5.31}");

    syncAll(ebetsu, ishikari);

    assertThat(MainJobTest.shinoroLevel(ishikari)).isEqualTo(5);
  }

  @Test
  void aDeviceCannotEditAnotherMunicipalitysRecordNorWriteInItsName() {
    String id = save(ishikari, HOUSE);
    LocalInstallation.sync(ishikari);
    JsonObject edit = change(id, "building", EBETSU, "{'withdrawn':true}");
    edit.add("after", Json.array(ishikari.read(all -> all.history(id)).ids()));
    JsonObject takeover = change(id, "building", EBETSU, dated("'use':'other'", EBETSU));
    JsonObject inTheirName =
        change(newId(), "building", ISHIKARI, dated("'use':'other'", ISHIKARI));

    SyncAnswer answer = send(ebetsu, edit, takeover, inTheirName);

    assertThat(answer.accepted()).isEmpty();
    assertThat(answer.rejected().values())
        .extracting(reason -> reason.in(Language.EN))
        .hasSize(3)
        .allMatch(reason -> reason.matches(".*(another municipality|in the name of).*"));
    assertThat(answer.page().changes()).isEmpty();
  }

  @Test
  void aRecordFromOverTheBorderIsTakenAndFlaggedUntilThatMunicipalityAcceptsIt() {
    String id = save(ebetsu, HOUSE, "{'municipality':'石狩市'}");
    syncAll(ebetsu, ishikari);
    assertThat(report().report().sheets().get("01235").all().persons()).isEqualTo(3);
    assertThat(get(ishikari, id).awaitsAcceptance()).isTrue();

    edit(ebetsu, id, "{'accepted':true}");
    assertThat(LocalInstallation.sync(ebetsu).rejected()).isEqualTo(1);
    assertThat(backlog(ReviewBacklog::fromOverTheBorder)).hasSize(1);

    edit(ishikari, id, "{'accepted':true}");
    LocalInstallation.sync(ishikari);
    assertThat(backlog(ReviewBacklog::fromOverTheBorder)).isEmpty();

    edit(ishikari, id, "{'municipality':'当別町'}");
    LocalInstallation.sync(ishikari);
    assertThat(backlog(ReviewBacklog::fromOverTheBorder))
        .as("flagged for the next town")
        .hasSize(1);
  }

  @Test
  void aRecordThatMovesReachesItsNewMunicipalityWhole() {
    String id = save(ishikari, HOUSE);
    syncAll(ishikari, ebetsu);

    edit(ishikari, id, "{'municipality':'江別市'}");
    syncAll(ishikari, ebetsu);

    assertThat(get(ebetsu, id)).isEqualTo(get(server(), id));
  }

  @Test
  void personalDetailsReachTheServerAndNoOtherDevice() throws IOException {
    Device colleague = installation.enrol("巡視員B", ISHIKARI);
    Device bureau = installation.enrol("振興局員D", BUREAU);
    String id = save(ishikari, "{'type':'casualty','condition':'minor','name':'住民甲','age':80}");
    edit(ishikari, id, "{'address':'秘密の住所'}");
    syncAll(ishikari, bureau);
    byCourier(colleague);
    edit(colleague, id, "{'condition':'severe'}");
    LocalInstallation.sync(colleague);

    assertThat(get(server(), id).toJson().toString()).contains("住民甲", "秘密の住所", "severe");
    assertThat(bytesIn(ishikari.folder())).contains("住民甲");
    for (Device other : List.of(colleague, bureau)) {
      assertThat(get(other, id).number("age")).isNull();
      assertThat(bytesIn(other.folder())).doesNotContain("住民甲", "秘密の住所");
    }
  }

  @Test
  void onlyTheServersSealLetsADeviceHandBackADecision() {
    Path empty = backup();
    String id = save(server(), "{'type':'incident','title':'台風','municipalities':['01235']}");
    LocalInstallation.sync(ishikari);
    Change sealed = ishikari.read(all -> all.history(id)).changes().get(0);
    JsonObject altered = sealed.toJson().deepCopy();
    altered.getAsJsonObject("set").addProperty("title", "別の災害");
    installation.restore(empty);

    assertThat(send(ishikari, sealed.sealed(null).toJson()).accepted()).isEmpty();
    assertThat(send(ishikari, altered).accepted()).isEmpty();
    assertThat(send(ishikari, sealed.toJson()).accepted()).hasSize(1);
  }

  private static String newId() {
    return UUID.randomUUID().toString();
  }

  private static String dated(String fields, Office town) {
    return "{'at':'2026-08-20T10:00:00+09:00','municipality':'" + town.id() + "'," + fields + "}";
  }
}
