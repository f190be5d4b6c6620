package jp.genba.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;

class JsonTextTest {
  @Test
  void everyCharacterIsWrittenAsGsonWritesIt() {
    for (int each = 0; each <= Character.MAX_VALUE; each++) {
      JsonObject json = Json.of("名" + (char) each, (char) each + "値");
      assertThat(JsonText.of(json)).isEqualTo(json.toString());
    }
  }

  @Test
  void everyKindOfValueIsWrittenAsItWasRead() {
    String json = "{\"a\":[],\"b\":{},\"c\":[1,-0.50,1E+3,true,null,[{\"d\":\"\"}]],\"e\":null}";
    assertThat(JsonText.of(Json.object(json))).isEqualTo(json);
  }
}
