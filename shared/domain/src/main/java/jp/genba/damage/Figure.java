package jp.genba.damage;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.function.Function;
import jp.genba.text.Json;

/**
 * The figures of one line of a finished sheet.
 *
 * @param amount in thousands of yen (千円)
 */
public record Figure(
    BigDecimal count, long households, long persons, long amount, long unpriced, long incomplete) {
  public static final Figure NONE = new Figure(BigDecimal.ZERO, 0, 0, 0, 0, 0);

  /** Rounds a municipality's row. This is the only place where money is rounded to 千円. */
  static Figure of(Entry row) {
    return new Figure(
        plain(BigDecimal.valueOf(row.hundredths(), 2)),
        row.households(),
        row.persons(),
        (row.yen() + 500) / 1000,
        row.unpriced(),
        row.incomplete());
  }

  public Figure plus(Figure other) {
    return new Figure(
        plain(count.add(other.count)),
        households + other.households,
        persons + other.persons,
        amount + other.amount,
        unpriced + other.unpriced,
        incomplete + other.incomplete);
  }

  Figure withoutCount() {
    return new Figure(BigDecimal.ZERO, 0, 0, amount, unpriced, 0);
  }

  public boolean isEmpty() {
    return equals(NONE);
  }

  private static BigDecimal plain(BigDecimal number) {
    return Json.decimal(number).getAsBigDecimal();
  }

  /** Zeros are left out. */
  JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.add("count", Json.decimal(count));
    json.addProperty("households", households);
    json.addProperty("persons", persons);
    json.addProperty("amount", amount);
    json.addProperty("unpriced", unpriced);
    json.addProperty("incomplete", incomplete);
    json.asMap().values().removeIf(value -> value.getAsBigDecimal().signum() == 0);
    return json;
  }

  static Figure fromJson(JsonObject json) {
    Function<String, BigDecimal> read =
        name -> requireNonNullElse(Json.number(json, name), BigDecimal.ZERO);
    return new Figure(
        plain(read.apply("count")),
        read.apply("households").longValue(),
        read.apply("persons").longValue(),
        read.apply("amount").longValue(),
        read.apply("unpriced").longValue(),
        read.apply("incomplete").longValue());
  }
}
