package jp.genba.record;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An exact number within limits.
 *
 * @param decimals finer input is rounded half up, except that a whole number must be whole
 * @param unit names the resource that shows a value
 * @param suffixes the units that people write after it, each with its power of ten
 */
public record Amount(
    int decimals, long least, long most, String unit, Map<String, Integer> suffixes)
    implements Kind {
  public static final Amount METRES =
      new Amount(2, -100, 3000, "metres", Map.of("m", 0, "メートル", 0, "cm", -2, "センチ", -2, "mm", -3));
  public static final Amount PERCENT = new Amount(15, 0, 100, "percent", Map.of("%", 0));
  public static final Amount YEN =
      new Amount(
          0,
          0,
          9_999_999_999_999L,
          "yen",
          Map.of("円", 0, "千円", 3, "万円", 4, "万", 4, "百万円", 6, "億円", 8, "億", 8));
  public static final Amount HECTARES =
      new Amount(2, 0, 1_000_000, "hectares", Map.of("ha", 0, "ヘクタール", 0, "a", -2, "アール", -2));

  /** How far a position may be out. */
  static final Amount DISTANCE = new Amount(0, 0, 20_000_000, "metres", Map.of("m", 0, "km", 3));

  private static final Pattern WRITTEN =
      Pattern.compile(
          "[¥\\\\]?([-+−‐–▲△]?)((?:[1-9][0-9]{0,2}(?:,[0-9]{3}){1,6}|[0-9]{1,20})(?:\\.[0-9]{1,20})?|\\.[0-9]{1,20})(e[-+]?[0-9][0-9]?)?([^0-9]*|m3/s)");

  /** A count, which people may follow with one of these counter words. */
  public static Amount whole(long least, long most, String... counters) {
    Map<String, Integer> suffixes = new HashMap<>();
    for (String counter : counters) {
      suffixes.put(counter, 0);
    }
    return new Amount(0, least, most, "none", suffixes);
  }

  static Amount degrees(int most) {
    return new Amount(15, -most, most, "none", Map.of());
  }

  @Override
  public JsonElement parse(JsonElement given) {
    BigDecimal exact = rank(given);
    if (exact == null) {
      exact = read(Json.typed(given));
    }
    BigDecimal rounded =
        exact.scale() > decimals ? exact.setScale(decimals, RoundingMode.HALF_UP) : exact;
    if (exact.compareTo(BigDecimal.valueOf(least)) < 0
        || exact.compareTo(BigDecimal.valueOf(most)) > 0
        || (decimals == 0 && rounded.compareTo(exact) != 0)) {
      throw refusal();
    }
    return Json.decimal(rounded);
  }

  private BigDecimal read(String typed) {
    if (isDigits(typed)) {
      return new BigDecimal(typed);
    }
    Matcher parts = WRITTEN.matcher(Spelling.key(typed));
    if (!parts.matches()) {
      throw refusal();
    }
    Integer power = parts.group(4).isEmpty() ? Integer.valueOf(0) : suffixes.get(parts.group(4));
    BigDecimal written =
        new BigDecimal(parts.group(2).replace(",", "") + requireNonNullElse(parts.group(3), ""));
    // Excel saves a number too wide for its column as 1.23457E+11, and the last digits are gone.
    if (power == null || written.scale() < 0) {
      throw refusal();
    }
    BigDecimal size = written.scaleByPowerOfTen(power);
    return parts.group(1).isEmpty() || parts.group(1).equals("+") ? size : size.negate();
  }

  /** Most amounts are a few plain digits, which need no pattern. */
  private static boolean isDigits(String typed) {
    for (int i = 0; i < typed.length(); i++) {
      if (typed.charAt(i) < '0' || typed.charAt(i) > '9') {
        return false;
      }
    }
    return !typed.isEmpty() && typed.length() <= 20;
  }

  private Refusal refusal() {
    String usual = decimals == 0 ? "record.need-whole" : "record.need-number";
    return new Refusal(
        Text.of(usual + "." + unit).exists() ? usual + "." + unit : usual,
        show(new JsonPrimitive(least)),
        show(new JsonPrimitive(most)));
  }

  @Override
  public @Nullable BigDecimal rank(JsonElement value) {
    return value instanceof JsonPrimitive number && number.isNumber()
        ? number.getAsBigDecimal()
        : null;
  }

  @Override
  public Text show(JsonElement value) {
    BigDecimal number = rank(value);
    if (number == null) {
      return Kind.super.show(value);
    }
    String digits = decimals <= 2 ? grouped(number, decimals) : Json.typed(value);
    return Text.of("record.unit." + unit, digits);
  }

  /** The number with commas between its thousands. */
  public static String grouped(BigDecimal number, int decimals) {
    StringBuilder digits =
        new StringBuilder(number.abs().setScale(decimals, RoundingMode.HALF_UP).toPlainString());
    for (int at = digits.length() - (decimals == 0 ? 0 : decimals + 1) - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return (number.signum() < 0 ? "-" : "") + digits;
  }
}
