package jp.genba.field.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import jp.genba.field.store.Device;
import jp.genba.field.store.Slot;
import jp.genba.office.Hokkaido;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.sync.Anchor;
import jp.genba.sync.ChangeKey;
import jp.genba.text.Json;
import jp.genba.text.Text;
import jp.genba.web.http.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A record that the server refused has not arrived, and no screen may suggest that it has. */
class RejectedRecordTest {
  @TempDir Path folder;

  private static String page(FieldApp app, String path, String query) {
    Request request =
        new Request("GET", path, query, name -> null, new ByteArrayInputStream(new byte[0]));
    return new String(app.answer(request).body(), UTF_8);
  }

  @Test
  void itIsPointedOutReadOutOverTheRadioAndOneTapFromItsForm() {
    try (Device device = Device.at(folder)) {
      device.setUp(Hokkaido.office("01235"), "巡視員A");
      FieldRecord record =
          device.write(
              recorder ->
                  recorder.create(
                      RecordType.CASUALTY, Json.of("condition", "missing", "place", "花畔")));
      device
          .database()
          .writeWithoutResult(
              transaction ->
                  transaction
                      .queue(Slot.FIRST)
                      .reject(
                          new ChangeKey(
                              record.id(), transaction.history(record.id()).changes().get(0).id()),
                          Text.plain("理由"),
                          new Anchor(1, "a")));
      try (FieldApp app = new FieldApp(device, () -> null)) {
        assertThat(page(app, "/sync", null)).contains("差し戻された記録が 1 件", "記録 1 件、写真 0 枚");
        assertThat(page(app, "/courier", null)).containsPattern("1件目[^<]*花畔、行方不明");
        assertThat(page(app, "/record", "id=" + record.id()))
            .containsSubsequence("理由", "/entry?id=" + record.id(), "そのまま送り直す");
      }
    }
  }
}
