package jp.genba.record;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static jp.genba.record.Field.optional;
import static jp.genba.record.Field.personal;
import static jp.genba.record.Field.required;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import jp.genba.record.Field.Trait;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of each type of record. Validation, merge, forms and exports follow from it.
 */
public enum RecordType {
  /** A water level (水位). */
  GAUGE(Role.OBSERVATION, required("gauge", Reference.GAUGE), required("level", Amount.METRES)),

  /** Something wrong with a levee (堤防の異常). */
  FINDING(
      Role.OBSERVATION,
      optional("site", Reference.SITE),
      required(
          "finding",
          Choice.of(
              "finding",
              "minor-leak",
              "abnormal-leak",
              "gate-failure",
              "breach-imminent",
              "overflow")),
      optional("resolved", new Flag(false), Trait.CLOSING)),

  SIGNAL(
      Role.OBSERVATION,
      optional("site", Reference.SITE),
      required("signal", Signal.NAMES),
      required("value", new Dependent("signal", Signal::kindOf)),
      optional("source", Words.LINE)),

  /** One or more people hurt (人的被害). */
  CASUALTY(
      Role.OBSERVATION,
      required(
          "condition", Choice.of("condition", "minor", "injured", "severe", "missing", "dead")),
      optional("treatmentDays", Amount.whole(0, 3650, "日")),
      optional("count", Amount.whole(1, 1_000_000, "人", "名")),
      personal("name", Words.LINE),
      personal("sex", Words.LINE),
      personal("age", Amount.whole(0, 130, "歳", "才")),
      personal("address", Words.LINE),
      personal("occupation", Words.LINE),
      personal("cause", Words.PARAGRAPHS)),

  /** A damaged building (住家・非住家被害). */
  BUILDING(
      Role.OBSERVATION,
      required("use", Choice.of("use", "other", "public", "dwelling")),
      optional("flooding", Choice.of("flooding", "below-floor", "above-floor")),
      optional("grade", Choice.of("grade", "partial", "half", "destroyed")),
      optional("floorLossPct", Amount.PERCENT),
      optional("economicLossPct", Amount.PERCENT),
      optional("households", Amount.whole(0, 100_000, "世帯")),
      optional("persons", Amount.whole(0, 1_000_000, "人", "名")),
      optional("valueYen", Amount.YEN),
      optional("lossYen", Amount.YEN),
      optional("designatedBody", new Flag(false))),

  /** Damage on any other row of the form. */
  DAMAGE(
      Role.OBSERVATION,
      required("item", FormRow.items()),
      optional("quantity", new Dependent("item", FormRow::quantityOf)),
      optional("lossYen", Amount.YEN),
      optional("designatedBody", new Flag(false))),

  /** Homes or lines without service in one area at one time. */
  OUTAGE(
      Role.OBSERVATION,
      required("service", Choice.of("service", "water", "power", "gas", "phone")),
      optional("area", Words.LINE),
      required("count", Amount.whole(0, 10_000_000, "戸", "回線", "世帯", "件"))),

  /** A place to flee to or stay at (指定緊急避難場所・指定避難所), and the hazards it is fit for. */
  SHELTER(
      Role.OBSERVATION,
      required("title", Words.LINE),
      optional(
          "hazards",
          new Several(
              Choice.of(
                  "hazard",
                  "flood",
                  "landslide",
                  "surge",
                  "earthquake",
                  "tsunami",
                  "fire",
                  "inland-flood",
                  "volcano"))),
      optional("lodging", new Flag(false))),
  /** Where a gauge really stands, in place of the plan's rough position. The latest counts. */
  GAUGE_POSITION(Role.ATTACHMENT, required("gauge", Reference.GAUGE)),
  /** A photo of another record. Each is a record, so that two people's photos never conflict. */
  PHOTO(
      Role.ATTACHMENT,
      required("of", Token.RECORD_ID),
      required("hash", Token.HASH),
      required("bytes", Amount.whole(1, Long.MAX_VALUE))),

  /** A disaster (災害) that reports are made for. It begins {@code at}. */
  INCIDENT(
      Role.DECISION,
      required("title", Words.LINE),
      optional("until", Token.TIME),
      required("municipalities", new Several(Token.MUNICIPALITY))),

  /** An office's own plan file. Of several, the latest is in force. */
  PLAN(
      Role.DECISION,
      required("office", Words.LINE),
      required("municipalities", new Several(Token.MUNICIPALITY)),
      required("yaml", Words.DOCUMENT)),

  /** The mayor's decision on an evacuation order (避難情報) for some districts. */
  ORDER(
      Role.DECISION,
      required("action", Choice.of("action", "declined", "lifted", "issued")),
      required("alertLevel", Choice.numbered("alert", "3", "4", "5")),
      required("districts", new Several(Words.LINE)),
      optional("about", Reference.SITE),
      optional("occurred", new Flag(true)),
      optional("shelters", new Several(Words.LINE)),
      optional("reason", Words.PARAGRAPHS),
      optional("evidence", Words.DOCUMENT),
      optional("channels", new Several(Words.LINE))),
  /** A report as it was submitted (第n報). Its content is JSON, and never changes. */
  SUBMISSION(
      Role.DECISION,
      required("form", Choice.of("form", "information", "flash", "interim", "final")),
      required("number", Amount.whole(1, 9999)),
      required("content", Words.DOCUMENT)),
  /** A map file for the devices to fetch. */
  MAP(
      Role.DECISION,
      required("title", Words.LINE),
      required("hash", Token.HASH),
      required("bytes", Amount.whole(1, Long.MAX_VALUE)),
      required("municipalities", new Several(Token.MUNICIPALITY))),
  /** Staff's word that two records which look alike are different things. */
  DISTINCT(Role.DECISION, required("pair", new Several(Token.RECORD_ID)));

  /** Who makes records of a type, and where they are listed. */
  public enum Role {
    /** Made anywhere, and listed as records. */
    OBSERVATION,
    /** Made anywhere, and shown with the record it belongs to. */
    ATTACHMENT,
    /** Made only on the server. */
    DECISION
  }

  public static final Choice NAMES =
      Choice.of("type", Arrays.stream(values()).map(RecordType::id).toArray(String[]::new));

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
  private final Role role;

  @SuppressWarnings("ImmutableEnumChecker") // Filled by the constructor and never changed.
  private final Map<String, Field> fields = new LinkedHashMap<>();

  RecordType(Role role, Field... own) {
    this.role = role;
    List<Field> all =
        new ArrayList<>(
            List.of(required("at", Token.TIME), optional("municipality", Token.MUNICIPALITY)));
    all.addAll(List.of(own));
    all.addAll(
        List.of(
            optional("place", Words.LINE),
            optional("lat", Amount.degrees(90)),
            optional("lon", Amount.degrees(180)),
            optional("note", Words.PARAGRAPHS),
            optional("serial", Words.LINE),
            optional("incident", Reference.INCIDENT),
            optional("drill", new Flag(false)),
            optional("withdrawn", new Flag(false), Trait.CLOSING),
            optional("duplicateOf", Token.RECORD_ID, Trait.CLOSING),
            optional("timeDoubtful", new Flag(true)),
            optional("accepted", new Flag(false))));
    all.forEach(field -> fields.put(field.name(), field));
  }

  /** Null for a type that only a later version knows. */
  public static @Nullable RecordType find(String id) {
    int index = NAMES.ids().indexOf(id);
    return index < 0 ? null : values()[index];
  }

  public static RecordType parse(String written) {
    return requireNonNull(find(NAMES.parse(new JsonPrimitive(written)).getAsString()));
  }

  /** The declaration of a field of the type with this id; null where either is unknown. */
  public static @Nullable Field field(String type, String name) {
    RecordType known = find(type);
    return known == null ? null : known.field(name);
  }

  public @Nullable Field field(String name) {
    return fields.get(name);
  }

  /** Whether each record of this type lies in one municipality, and so must name it. */
  public boolean isLocal() {
    return !fields.containsKey("municipalities");
  }

  /** The ids of the types that inspectors record. */
  public static List<String> observed() {
    return Arrays.stream(values())
        .filter(type -> type.role == Role.OBSERVATION)
        .map(RecordType::id)
        .collect(toList());
  }

  /** The fields that say in a line what a record of this type is. */
  public List<String> headline() {
    return switch (this) {
      case FINDING -> List.of("site", "finding");
      case SIGNAL -> List.of("site", "signal", "value");
      case CASUALTY -> List.of("condition", "count");
      case DAMAGE -> List.of("item", "quantity");
      case OUTAGE -> List.of("service", "area", "count");
      case INCIDENT, MAP -> List.of("title");
      case ORDER -> List.of("about", "alertLevel", "action");
      case SUBMISSION -> List.of("form");
      case PHOTO, PLAN, DISTINCT -> List.of();
      default ->
          fields.values().stream()
              .filter(field -> field.is(Trait.REQUIRED) && !field.name().equals("at"))
              .map(Field::name)
              .collect(toList());
    };
  }

  public boolean isPersonal(String name) {
    Field field = field(name);
    return field != null && field.is(Field.Trait.PERSONAL);
  }

  public String id() {
    return id;
  }

  public Text label() {
    return NAMES.label(id);
  }

  public Role role() {
    return role;
  }

  public Collection<Field> fields() {
    return Collections.unmodifiableCollection(fields.values());
  }
}
