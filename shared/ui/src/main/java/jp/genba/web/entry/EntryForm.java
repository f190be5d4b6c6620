package jp.genba.web.entry;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import jp.genba.change.Draft;
import jp.genba.office.Municipality;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.FieldRecord;
import jp.genba.record.Flag;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.record.Several;
import jp.genba.record.Token;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Input;
import org.jspecify.annotations.Nullable;

/**
 * The form that is being filled in: for a new record of a type, or for an edit of one.
 *
 * @param base the record as its editor saw it; null for a new one
 * @param given the fields that the way to the form has already settled
 */
record EntryForm(RecordType type, @Nullable FieldRecord base, Map<String, String> given) {
  /** The fields that no form asks for, because the program or a button sets them. */
  private static final Set<String> NOT_TYPED =
      Set.of("drill", "withdrawn", "duplicateOf", "timeDoubtful", "accepted", "resolved");

  /** Reads which form an address means. A posted form carries that address's query as its own. */
  static EntryForm of(ScreenContext context) {
    Request request = context.request();
    if (request.has("id")) {
      FieldRecord seen = FormIdentity.edited(context);
      return new EntryForm(RecordType.parse(seen.type()), seen, Map.of());
    }
    RecordType type = RecordType.parse(request.text("type"));
    if (!isTyped(type)) {
      throw new Refusal("view.no-such-page");
    }
    Map<String, String> given = new TreeMap<>();
    request
        .query()
        .forEach(
            (name, values) -> {
              if (type.field(name) != null && !NOT_TYPED.contains(name)) {
                given.put(name, values.get(0));
              }
            });
    return new EntryForm(type, null, given);
  }

  static boolean isTyped(RecordType type) {
    return type.role() == RecordType.Role.OBSERVATION || type == RecordType.GAUGE_POSITION;
  }

  /** The query that names this form. */
  String key() {
    return key(Set.of());
  }

  /** A form that was opened from the map keeps its draft when the phone has moved a little. */
  String draftKey() {
    return key(Set.of("lat", "lon", "accuracy"));
  }

  private String key(Set<String> without) {
    String query = base == null ? Url.of("", "type", type.id()) : Url.of("", "id", base.id());
    for (Map.Entry<String, String> field : given.entrySet()) {
      query =
          without.contains(field.getKey())
              ? query
              : Url.of(query, field.getKey(), field.getValue());
    }
    return query;
  }

  List<Field> fields() {
    return type.fields().stream()
        .filter(field -> !NOT_TYPED.contains(field.name()))
        .collect(toList());
  }

  /** The fields that are known so far, which decide the kinds of those that depend on them. */
  JsonObject context() {
    JsonObject known = base == null ? new JsonObject() : base.fields().deepCopy();
    given.forEach(known::addProperty);
    return known;
  }

  /** The field that must be chosen before the form can be laid out, if one still must. */
  Optional<Field> undecided() {
    return fields().stream()
        .filter(field -> decides(field) && !context().has(field.name()))
        .findFirst();
  }

  boolean decides(Field field) {
    return type.fields().stream().anyMatch(other -> field.name().equals(other.kind().on()));
  }

  /** What the form shows in a field before anything is typed. */
  List<String> initial(Field field) {
    JsonElement value = context().get(field.name());
    if (value == null) {
      return List.of();
    }
    if (value instanceof JsonArray items) {
      return items.asList().stream().map(Json::typed).collect(toList());
    }
    Instant time = field.kind() == Token.TIME ? JapanTime.tryParse(Json.typed(value)) : null;
    return List.of(time == null ? Json.typed(value) : Input.local(time));
  }

  /** What was posted, as a draft. An edit sets only what its author changed. */
  Draft draft(ScreenContext context) {
    Request request = context.request();
    JsonObject fields = new JsonObject();
    for (Field field : fields()) {
      List<String> posted = request.posted(field.name());
      if (base == null && !request.all("shown").contains(field.name())) {
        posted = initial(field);
      }
      List<String> typed =
          posted.stream().filter(value -> !Spelling.isBlank(value)).collect(toList());
      if (base == null
          && typed.isEmpty()
          && field.kind() instanceof Flag
          && initial(field).equals(List.of("true"))) {
        // Clearing a box that came ticked stores false, since an absent value would mean unknown.
        typed = List.of("false");
      }
      boolean changed =
          base == null
              ? !typed.isEmpty()
              : request.all("shown").contains(field.name()) && !isSame(typed, initial(field));
      if (changed) {
        boolean listed =
            field.kind() instanceof Several several
                && several.each() instanceof Choice
                && !typed.isEmpty();
        fields.add(
            field.name(), listed ? Json.array(typed) : new JsonPrimitive(String.join(",", typed)));
      }
    }
    if (base != null) {
      return new Draft(base.id(), type, fields, base.version());
    }
    if (context.office() instanceof Municipality town && !fields.has("municipality")) {
      fields.addProperty("municipality", town.id());
    }
    if (context.drill()) {
      fields.addProperty("drill", true);
    }
    return Draft.of(type, fields);
  }

  /** A new record with the time at which it was typed, where the form has kept that. */
  Draft dated(Draft draft, ScreenContext context) {
    return TypedAt.in(context.request().posted(), type)
        .map(typed -> typed.applyTo(draft))
        .orElse(draft);
  }

  /** A box that was never ticked and a stored "no" look the same. */
  private static boolean isSame(List<String> typed, List<String> initial) {
    return new HashSet<>(typed).equals(new HashSet<>(initial))
        || (typed.isEmpty() && initial.equals(List.of("false")));
  }

  /**
   * The record that the form would leave, for a preview. Fields that do not read yet are left out.
   */
  FieldRecord sketch(ScreenContext context) {
    JsonObject fields =
        base == null
            ? Json.of(
                "at",
                TypedAt.in(context.request().posted(), type)
                    .map(TypedAt::time)
                    .orElseGet(context.replica()::now),
                "municipality",
                context.office().id())
            : base.fields().deepCopy();
    JsonObject typed = (base == null ? dated(draft(context), context) : draft(context)).given();
    if (base == null && !typed.has("at") && context.read(Records::isTimeGuessed)) {
      typed.addProperty("timeDoubtful", true);
    }
    for (Field field : type.fields()) {
      if (typed.has(field.name())) {
        try {
          fields.add(field.name(), field.kind().within(fields).parse(typed.get(field.name())));
        } catch (Refusal halfTyped) {
          fields.remove(field.name());
        }
      }
    }
    return new FieldRecord(
        base == null ? context.request().text("record") : base.id(),
        type.id(),
        fields,
        "",
        "",
        "",
        Map.of());
  }
}
