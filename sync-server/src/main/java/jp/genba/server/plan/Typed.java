package jp.genba.server.plan;

import com.google.gson.JsonPrimitive;
import jp.genba.record.Words;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/** Checks the words that someone typed for a plan. */
final class Typed {
  private Typed() {}

  static String words(String typed) {
    return Words.PARAGRAPHS
        .parse(new JsonPrimitive(typed))
        .getAsString()
        .replaceAll("[\\t\\n]+", " ");
  }

  /** Refuses an empty value, naming it by the label with this key. */
  static String required(String typed, String label) {
    if (Spelling.isBlank(typed)) {
      throw new Refusal("planning.required", Text.of(label));
    }
    return words(typed);
  }
}
