package jp.genba.demo.sync;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.UUID;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import org.junit.jupiter.api.Test;

/** A casualty's note is apt to name them, so it reaches the server and no other device. */
class CasualtyNoteTest extends SyncTestBase {
  private static final String SECRET = "SECRET-住民A";
  private static final String NOTED =
      "{'type':'casualty','condition':'missing','note':'" + SECRET + "'}";

  @Test
  void itIsWithheldFromEveryOtherDevice() throws IOException {
    Device author = installation.enrol("巡視員A", ISHIKARI);
    Device other = installation.enrol("巡視員B", ISHIKARI);
    String id = save(author, NOTED);
    String house = save(author, HOUSE, "{'note':'裏口から浸水'}");
    syncAll(author, other);
    edit(server(), id, "{'note':'" + SECRET + "の続報','condition':'dead'}");
    syncAll(author, other);

    assertThat(get(server(), id).text("note")).startsWith(SECRET);
    assertThat(get(other, id).text("condition")).isEqualTo("dead");
    assertThat(get(other, house).text("note")).isEqualTo("裏口から浸水");
    assertThat(bytesIn(other.folder())).doesNotContain(SECRET);
  }

  @Test
  void soIsOneThatAnotherClientWroteAsAnOrdinaryField() throws IOException {
    Device other = installation.enrol("巡視員B", ISHIKARI);
    String id = UUID.randomUUID().toString();
    JsonObject change =
        change(
            id,
            "casualty",
            ISHIKARI,
            "{'at':'"
                + JapanTime.iso(Instant.now())
                + "','municipality':'01235','condition':'dead','note':'"
                + SECRET
                + "'}");

    assertThat(send(installation.enrol("巡視員A", ISHIKARI), change).accepted()).hasSize(1);
    LocalInstallation.sync(other);

    assertThat(get(other, id).text("condition")).isEqualTo("dead");
    assertThat(bytesIn(other.folder())).doesNotContain(SECRET);
  }

  @Test
  void afterARestoreTheAuthorPutsItBackIntoAColleaguesCopy() {
    Device author = installation.enrol("巡視員A", ISHIKARI);
    Device other = installation.enrol("巡視員B", ISHIKARI);
    Path empty = backup();
    String id = save(author, NOTED);
    syncAll(author, other);
    installation.restore(empty);

    syncAll(other, author);

    assertThat(get(server(), id).text("note")).isEqualTo(SECRET);
    assertThat(author.status().rejections()).isEmpty();
    assertThat(count("casualty.missing")).isEqualTo(1);
  }

  @Test
  void aSealOfFormatOneOverTheNoteIsStillHonoured() {
    String id = UUID.randomUUID().toString();
    JsonObject change =
        change(
            id,
            "casualty",
            BUREAU,
            "{'at':'"
                + JapanTime.iso(Instant.now())
                + "','municipality':'01235','condition':'dead','note':'"
                + SECRET
                + "'}");
    String seal =
        installation
            .database()
            .read(transaction -> transaction.sign("seal:" + Json.canonical(change)));
    change.addProperty("seal", seal.substring(0, 24));

    assertThat(send(installation.enrol("巡視員A", ISHIKARI), change).rejected()).isEmpty();
    assertThat(get(server(), id).text("note")).isEqualTo(SECRET);
  }
}
