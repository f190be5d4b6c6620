package jp.genba.intake.jma;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.record.Signal;
import jp.genba.record.Validation;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what a telegram says of each municipality. Of several areas in one, the gravest counts.
 */
final class Signals {
  private record Subject(String municipality, Signal signal, String source) {}

  private final Map<Subject, JsonElement> values = new LinkedHashMap<>();
  private final Map<String, Instant> arrivals = new HashMap<>();
  private final String source;

  Signals(String source) {
    this.source = source;
  }

  /** The municipality of a JMA area code; null outside Hokkaido. Sapporo comes by ward. */
  static @Nullable Municipality townOf(String code) {
    if (!code.matches("01[0-9]{5}")) {
      return null;
    }
    return Hokkaido.find(code.startsWith("011") ? "01100" : code.substring(0, 5))
            instanceof Municipality town
        ? town
        : null;
  }

  void add(@Nullable Municipality town, Signal signal, String value) {
    add(town, signal, value, "");
  }

  /** Takes a name that makes this a source of its own, as each volcano is. */
  void add(@Nullable Municipality town, Signal signal, String value, String own) {
    if (town == null) {
      return;
    }
    JsonPrimitive given = new JsonPrimitive(value);
    try {
      values.merge(
          new Subject(town.id(), signal, (source + " " + own).trim()),
          signal.kind().parse(given),
          BinaryOperator.maxBy(signal.kind().gravity()));
    } catch (Refusal refusal) {
      throw refusal.at(Validation.naming(signal.id(), given));
    }
  }

  /** Notes when a tsunami is due. Of several coasts of one municipality, the earliest counts. */
  void expect(Municipality town, Instant arrival) {
    arrivals.merge(town.id(), arrival, BinaryOperator.minBy(Comparator.naturalOrder()));
  }

  void each(Consumer<JsonObject> reader) {
    values.forEach(
        (subject, value) -> {
          JsonObject fields =
              Json.of(
                  "municipality",
                  subject.municipality,
                  "signal",
                  subject.signal.id(),
                  "value",
                  value,
                  "source",
                  subject.source);
          Instant arrival = arrivals.get(subject.municipality);
          if (arrival != null) {
            fields.addProperty("arrival", JapanTime.iso(arrival));
          }
          reader.accept(fields);
        });
  }
}
