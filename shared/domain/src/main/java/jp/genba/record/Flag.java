package jp.genba.record;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Set;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/**
 * Yes or no.
 *
 * @param graver the value that stands while two people disagree
 */
public record Flag(boolean graver) implements Kind {
  private static final Set<String> YES =
      Set.of("true", "yes", "y", "1", "はい", "あり", "有", "○", "〇", "◯", "◎", "●", "✓", "該当");
  private static final Set<String> NO =
      Set.of("false", "no", "n", "0", "いいえ", "なし", "無", "×", "✕", "非該当");

  @Override
  public JsonElement parse(JsonElement given) {
    String word = Spelling.key(Json.typed(given)).replaceFirst("\\.0+$", "");
    if (!YES.contains(word) && !NO.contains(word)) {
      throw new Refusal("record.need-flag");
    }
    return new JsonPrimitive(YES.contains(word));
  }

  @Override
  public BigDecimal rank(JsonElement value) {
    return Json.isTrue(value) == graver ? BigDecimal.ONE : BigDecimal.ZERO;
  }

  @Override
  public Text show(JsonElement value) {
    return Json.isTrue(value) ? Text.of("record.yes") : Text.of("record.no");
  }
}
