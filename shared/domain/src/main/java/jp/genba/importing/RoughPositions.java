package jp.genba.importing;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jp.genba.intake.Reading;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.place.Gazetteer;
import jp.genba.place.Guess;
import jp.genba.record.FieldRecord;
import jp.genba.record.Records;
import jp.genba.text.Json;

/**
 * Gives a ledger's rows the approximate position of their address. The guess is no part of the row,
 * so it never decides whether a row is known again, and never replaces a real position.
 */
final class RoughPositions {
  private static final List<String> FIELDS = List.of("lat", "lon", "accuracy");

  private final Records records;
  private final Reading reading;
  private final Map<String, Gazetteer> byTown = new HashMap<>();

  RoughPositions(Records records, Reading reading) {
    this.records = records;
    this.reading = reading;
  }

  /** The fields as a row would have given them. */
  static JsonObject without(JsonObject fields) {
    JsonObject stated = new JsonObject();
    stated.asMap().putAll(fields.asMap());
    if (Guess.isIn(fields)) {
      FIELDS.forEach(stated::remove);
    }
    return stated;
  }

  /** The fields of a new record, with a guess if they have an address and no position. */
  JsonObject addedTo(JsonObject fields) {
    Optional<JsonObject> guess = fields.has("lat") ? Optional.empty() : guess(fields);
    if (!guess.isPresent()) {
      return fields;
    }
    JsonObject placed = fields.deepCopy();
    placed.asMap().putAll(guess.get().asMap());
    return placed;
  }

  /** Makes a guessed position follow an edit that changes the address and not the position. */
  void follow(JsonObject edit, FieldRecord held) {
    if (!Guess.isIn(held.fields())
        || !(changes(edit, held, "place") || changes(edit, held, "municipality"))
        || changes(edit, held, "lat")
        || changes(edit, held, "lon")) {
      return;
    }
    JsonObject after = held.fields().deepCopy();
    after.asMap().putAll(edit.asMap());
    JsonObject guess = guess(after).orElseGet(JsonObject::new);
    FIELDS.forEach(field -> edit.add(field, guess.get(field)));
  }

  private static boolean changes(JsonObject edit, FieldRecord held, String field) {
    return edit.has(field)
        && !Json.canonical(edit.get(field))
            .equals(
                Json.canonical(requireNonNullElse(held.fields().get(field), JsonNull.INSTANCE)));
  }

  private Optional<JsonObject> guess(JsonObject fields) {
    String place = Json.string(fields, "place");
    Office town = Hokkaido.find(requireNonNullElse(Json.string(fields, "municipality"), ""));
    if (place == null || town == null) {
      return Optional.empty();
    }
    Gazetteer names = byTown.computeIfAbsent(town.id(), first -> Gazetteer.of(records, town));
    if (names.isEmpty()) {
      return Optional.empty();
    }
    Optional<JsonObject> guess = names.locate(place, town.id()).map(Guess::fields);
    reading.count(guess.isPresent() ? "place.rows-placed" : "place.rows-not-placed");
    return guess;
  }
}
