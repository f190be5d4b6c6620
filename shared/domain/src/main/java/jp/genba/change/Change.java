package jp.genba.change;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import jp.genba.office.Hokkaido;
import jp.genba.record.Field;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.record.Token;
import jp.genba.record.Words;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.JsonText;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One save: the fields set on a record, and the changes of that record that its author held.
 *
 * <p>A change is immutable and never deleted. It wraps its JSON form, so that members which only a
 * later version knows are stored and passed on. {@code docs/protocol.md} describes each member.
 */
public final class Change {
  /** The most characters that a change may have as JSON. */
  public static final int LONGEST = 500_000;

  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._:-]{0,63}");

  private static final String NOTE = "note";

  private final JsonObject json;
  private final String id;
  private final String record;
  private final String type;
  private final JsonObject set;
  private final List<String> after;
  private final List<String> personal;
  private final List<String> withheld;
  private @Nullable String text;

  /** Takes the object over. Refuses one that lacks a member. */
  public Change(JsonObject json) {
    this.json = json;
    this.id = Json.requiredString(json, "id");
    this.record = Json.requiredString(json, "record");
    this.type = Json.requiredString(json, "type");
    this.set = Json.requiredObject(json, "set");
    this.after = Json.strings(json, "after");
    this.personal = Json.strings(json, "personal");
    // A casualty's note often names the person, so it is personal too. Only the copy for other
    // devices lists it as personal, since a server of format 1 would refuse an author's change that
    // did.
    this.withheld = new ArrayList<>(personal);
    if (set.has(NOTE) && !personal.contains(NOTE) && isPersonalNote(NOTE)) {
      withheld.add(NOTE);
    }
  }

  private boolean isPersonalNote(String field) {
    return field.equals(NOTE) && type.equals(RecordType.CASUALTY.id());
  }

  public static Change parse(String stored) {
    Change change = new Change(Json.object(stored));
    change.text = stored;
    return change;
  }

  /** Refuses a change from outside whose envelope is not as the protocol says. */
  public void checkEnvelope() {
    require(NAME.matcher(id).matches() && !after.contains(id), "id");
    require(Token.isRecordId(record), "record");
    require(RecordType.find(type) != null || NAME.matcher(type).matches(), "type");
    require(
        !by().isEmpty() && new JsonPrimitive(by()).equals(Words.LINE.parse(json.get("by"))), "by");
    require(Hokkaido.office(from()).id().equals(from()), "from");
    require(time() != null, "time");
    for (String field : fields()) {
      boolean named = RecordType.field(type, field) != null || NAME.matcher(field).matches();
      require(named && !FieldRecord.RESERVED.contains(field), "set");
    }
    for (String field : personal) {
      Field declared = RecordType.field(type, field);
      require(
          declared == null || declared.is(Field.Trait.PERSONAL) || isPersonalNote(field),
          "personal");
    }
    for (String field : set.keySet()) {
      Field declared = RecordType.field(type, field);
      require(
          declared == null || !declared.is(Field.Trait.PERSONAL) || personal.contains(field),
          "personal");
    }
  }

  private static void require(boolean holds, String member) {
    if (!holds) {
      throw new Refusal("text.bad-member", member);
    }
  }

  public String id() {
    return id;
  }

  public String record() {
    return record;
  }

  public String type() {
    return type;
  }

  /** The values set, where a JSON null clears a field. Withheld ones are absent. */
  public JsonObject set() {
    return set;
  }

  /** The names of the fields set, withheld ones included. */
  public Set<String> fields() {
    if (personal.isEmpty()) {
      return set.keySet();
    }
    Set<String> names = new LinkedHashSet<>(set.keySet());
    names.addAll(personal);
    return names;
  }

  /** The ids of every change of this record that the author held. */
  public List<String> after() {
    return after;
  }

  public String by() {
    return requireNonNullElse(Json.string(json, "by"), "");
  }

  /** The id of the author's office. */
  public String from() {
    return requireNonNullElse(Json.string(json, "from"), "");
  }

  /** When it was saved, by the author's clock. It is shown, and never decides a merge. */
  public @Nullable Instant time() {
    return JapanTime.tryParse(Json.string(json, "time"));
  }

  /** If {@code at} was read off the author's clock, the correction that the clock then had. */
  public @Nullable Duration clocked() {
    BigDecimal seconds = Json.number(json, "clocked");
    return seconds == null ? null : Duration.ofSeconds(seconds.longValue() % 1_000_000_000_000L);
  }

  /** The server's proof that it once accepted this change. */
  public @Nullable String seal() {
    return Json.string(json, "seal");
  }

  public Change sealed(@Nullable String seal) {
    if (Objects.equals(seal, seal())) {
      return this;
    }
    JsonObject copy = shallowCopy(json);
    copy.addProperty("seal", seal);
    if (seal == null) {
      copy.remove("seal");
    }
    return new Change(copy);
  }

  /** Whether it names personal details that it does not carry. */
  public boolean isWithheld() {
    return personal.stream().anyMatch(field -> !set.has(field));
  }

  /** The change as other devices get it. */
  public Change withoutPersonal() {
    if (withheld.isEmpty()) {
      return this;
    }
    JsonObject values = shallowCopy(set);
    withheld.forEach(values::remove);
    JsonObject copy = shallowCopy(json);
    copy.add("set", values);
    copy.add("personal", Json.array(withheld));
    return new Change(copy);
  }

  /** The canonical JSON of the parts that all copies of this change share. */
  public String essence() {
    return Json.canonical(sealed(null).withoutPersonal().json);
  }

  /** Do not modify it. */
  public JsonObject toJson() {
    return json;
  }

  private static JsonObject shallowCopy(JsonObject object) {
    JsonObject copy = new JsonObject();
    copy.asMap().putAll(object.asMap());
    return copy;
  }

  @Override
  public String toString() {
    if (text == null) {
      text = JsonText.of(json);
    }
    return text;
  }
}
