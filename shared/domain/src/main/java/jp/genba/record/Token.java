package jp.genba.record;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.regex.Pattern;
import jp.genba.office.Hokkaido;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/** The kinds that are strings with one fixed form. */
public enum Token implements Kind {
  /** An instant, stored in Japan time. */
  TIME {
    @Override
    public JsonElement parse(JsonElement given) {
      return new JsonPrimitive(JapanTime.iso(JapanTime.parse(Json.typed(given))));
    }

    @Override
    public Text show(JsonElement value) {
      try {
        return Text.plain(JapanTime.parse(Json.typed(value)));
      } catch (Refusal fromAnotherVersion) {
        return super.show(value);
      }
    }
  },

  /** A municipality's five-digit code. */
  MUNICIPALITY {
    @Override
    public JsonElement parse(JsonElement given) {
      return new JsonPrimitive(Hokkaido.municipality(Json.typed(given)).id());
    }

    @Override
    public Text show(JsonElement value) {
      return Hokkaido.nameOf(Json.typed(value));
    }
  },

  /** A record's id. */
  RECORD_ID {
    @Override
    public JsonElement parse(JsonElement given) {
      return matching(UUID_FORM, given, "record.need-uuid");
    }
  },

  /** The SHA-256 of a file. */
  HASH {
    @Override
    public JsonElement parse(JsonElement given) {
      return matching(HASH_FORM, given, "record.need-hash");
    }
  };

  private static final Pattern UUID_FORM =
      Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");
  private static final Pattern HASH_FORM = Pattern.compile("[0-9a-f]{64}");

  public static boolean isRecordId(String written) {
    return UUID_FORM.matcher(written).matches();
  }

  private static JsonElement matching(Pattern form, JsonElement given, String remedy) {
    String token = Spelling.key(Json.typed(given));
    if (!form.matcher(token).matches()) {
      throw new Refusal(remedy);
    }
    return new JsonPrimitive(token);
  }
}
