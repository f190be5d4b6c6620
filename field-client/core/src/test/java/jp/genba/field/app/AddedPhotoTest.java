package jp.genba.field.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.web.http.Url;
import org.junit.jupiter.api.Test;

class AddedPhotoTest extends AppTestBase {
  @Test
  void aPhotoIsAddedOnceAndLeavesItsRecordAsItWas() {
    FieldRecord reading = read("3.00");
    String address = "/photo/add?id=" + reading.id();
    assertThat(user.get(Url.record(reading.id()))).contains(address);
    assertThat(user.get(address)).contains("写真を追加").doesNotContain("name=\"level\"");
    assertThat(new String(user.send("POST", address, Map.of()).body(), UTF_8)).contains("写真を選んでから");

    Map<String, List<String>> form = Map.of("photo", List.of("data:image/jpeg;base64,/9j/AQID"));
    user.send("POST", address, form);

    assertThat(user.send("POST", address, form).headers())
        .containsEntry("HX-Redirect", Url.record(reading.id()));
    assertThat(all(RecordType.PHOTO))
        .extracting(photo -> photo.text("of"))
        .containsExactly(reading.id());
    assertThat(all(RecordType.GAUGE)).containsExactly(reading);
  }
}
