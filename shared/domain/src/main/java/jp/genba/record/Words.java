package jp.genba.record;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;

/** Free text, kept as typed but for the space around it. */
public record Words(int longest) implements Kind {
  public static final Words LINE = new Words(200);
  public static final Words PARAGRAPHS = new Words(10_000);
  public static final Words DOCUMENT = new Words(200_000);

  @Override
  public JsonElement parse(JsonElement given) {
    if (!given.isJsonPrimitive()) {
      throw new Refusal("record.need-text");
    }
    String words = Spelling.strip(Json.typed(given).replace("\r\n", "\n"));
    if (words.codePointCount(0, words.length()) > longest) {
      throw new Refusal("record.too-long", longest);
    }
    for (int at = 0; at < words.length(); ) {
      int character = words.codePointAt(at);
      if (isUnprintable(character)) {
        throw new Refusal("record.control-character");
      }
      at += Character.charCount(character);
    }
    return new JsonPrimitive(words);
  }

  private static boolean isUnprintable(int character) {
    return (Character.isISOControl(character) && character != '\n' && character != '\t')
        || (character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE);
  }
}
