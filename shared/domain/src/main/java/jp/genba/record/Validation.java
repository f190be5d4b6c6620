package jp.genba.record;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jp.genba.text.Faults;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** Turns what a user or a file gave into stored values, or says what is wrong with each. */
public final class Validation {
  private Validation() {}

  /**
   * Reads the given fields. A null or an empty string clears a field.
   *
   * @param existing the record's fields before this edit; empty for a new record
   */
  public static JsonObject parse(
      RecordType type, JsonObject given, JsonObject existing, Names names) {
    Faults faults = new Faults();
    Map<String, JsonElement> byName = new HashMap<>();
    given
        .asMap()
        .forEach(
            (written, value) ->
                faults.attempt(
                    () -> {
                      if (byName.put(fieldNamed(type, written, value).name(), value) != null) {
                        throw new Refusal("text.repeated-key", written);
                      }
                    }));
    JsonObject parsed = new JsonObject();
    // A new record has no other fields than these.
    JsonObject context = existing.isEmpty() ? parsed : existing.deepCopy();
    for (Field field : type.fields()) {
      JsonElement value = byName.get(field.name());
      if (value != null) {
        faults.attempt(
            () -> {
              JsonElement stored = parse(field, field.name(), value, context, names);
              parsed.add(field.name(), stored);
              if (!existing.isEmpty()) {
                context.add(field.name(), stored);
              }
            });
      }
    }
    faults.throwIfAny();
    return parsed;
  }

  private static JsonElement parse(
      Field field, Object name, JsonElement value, JsonObject context, Names names) {
    if (value.isJsonNull() || (value.isJsonPrimitive() && Spelling.isBlank(value.getAsString()))) {
      return JsonNull.INSTANCE;
    }
    try {
      JsonElement parsed = field.kind().within(context).parse(value);
      return field.kind() instanceof Reference reference
          ? new JsonPrimitive(names.resolve(reference, parsed.getAsString()))
          : parsed;
    } catch (Refusal refusal) {
      throw refusal.at(naming(name, value));
    }
  }

  private static Field fieldNamed(RecordType type, String written, JsonElement value) {
    Field exact = type.field(written);
    if (exact != null) {
      return exact;
    }
    String key = Spelling.key(written);
    for (Field field : type.fields()) {
      if (key.equals(Spelling.key(field.name()))
          || key.equals(Spelling.key(field.label().in(Language.JA)))) {
        return field;
      }
    }
    List<String> known = type.fields().stream().map(Field::name).collect(toList());
    throw new Refusal("record.unknown-field", type.id(), Spelling.suggest(written, known))
        .at(naming(Refusal.quote(written), value));
  }

  /** Checks that a whole record has what it needs, and that its fields agree. */
  public static void check(RecordType type, JsonObject fields) {
    Faults faults = new Faults();
    for (Field field : type.fields()) {
      if (!field.is(Field.Trait.REQUIRED) && !(field.kind() instanceof Dependent)) {
        continue;
      }
      JsonElement value = fields.get(field.name());
      if (value == null && field.is(Field.Trait.REQUIRED)) {
        faults.add(new Refusal("record.required", field.name(), field.label()));
      } else if (value != null && field.kind() instanceof Dependent) {
        // An edit of the deciding field may have left this one off its scale.
        faults.attempt(() -> checkStored(field, value, fields));
      }
    }
    faults.throwIfAny();
    Consistency.check(type, fields);
  }

  /**
   * Checks the record that an edit would leave. Closing or reopening is always allowed, since a
   * merge can leave a record in a state that no one author could have saved.
   */
  public static void checkEdit(RecordType type, JsonObject before, JsonObject set) {
    JsonObject after = new JsonObject();
    after.asMap().putAll(before.asMap());
    after.asMap().putAll(set.asMap());
    after.asMap().values().removeIf(JsonElement::isJsonNull);
    if (before.isEmpty()
        || !set.keySet().stream().map(type::field).allMatch(Validation::isBookkeeping)) {
      check(type, after);
    }
  }

  private static boolean isBookkeeping(@Nullable Field field) {
    return field != null
        && (field.is(Field.Trait.CLOSING)
            || Set.of("timeDoubtful", "accepted").contains(field.name()));
  }

  /** Checks a value that another program claims to be in its stored form. */
  public static void checkStored(Field field, JsonElement value, JsonObject fields) {
    // The app shows a field by its label, and the command line corrects it by its id.
    Text name = Text.of("text.aside", field.label(), field.name());
    JsonElement parsed = parse(field, name, value, fields, Names.AS_WRITTEN);
    if (!parsed.equals(value) && (field.kind() != Token.TIME || parsed.isJsonNull())) {
      throw new Refusal("record.not-stored-form", Refusal.quote(parsed.toString()))
          .at(naming(name, value));
    }
  }

  /** Names a field, by its id or its label, and its value, to lead a message. */
  public static Text naming(Object field, JsonElement value) {
    return Text.of("record.field-value", field, Refusal.quote(value.toString()));
  }
}
