package jp.genba.record;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static jp.genba.record.Field.optional;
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
import java.util.Optional;
import jp.genba.compatibility.Internal;
import jp.genba.record.Field.Trait;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of each type of record. Validation, merge, forms and exports follow from it.
 */
public enum RecordType {
  /** A water level (水位). */
  GAUGE(HazardTypes.GAUGE),
  /** Something wrong with a levee (堤防の異常). */
  FINDING(HazardTypes.FINDING),
  /** A fact from outside, as someone received it (気象情報受理票). */
  SIGNAL(HazardTypes.SIGNAL),
  /** One or more people hurt (人的被害). */
  CASUALTY(DamageTypes.CASUALTY),
  /** A damaged building (住家・非住家被害). */
  BUILDING(DamageTypes.BUILDING),
  /** Damage on any other row of the form. */
  DAMAGE(DamageTypes.DAMAGE),
  /** Homes or lines without service in one area at one time. */
  OUTAGE(DamageTypes.OUTAGE),
  /** A measured value of the weather, the sea or ashfall (気象観測). */
  WEATHER(HazardTypes.WEATHER),
  /** A call on the flood fighters of one river (水防警報). */
  FLOOD_CALL(HazardTypes.FLOOD_CALL),
  /** Notice that a dam lets water go, or has stopped (ダム放流). */
  DAM_RELEASE(HazardTypes.DAM_RELEASE),
  /** Something that may herald a disaster (異常現象). */
  ABNORMAL_SIGN(HazardTypes.ABNORMAL_SIGN),
  /** A place to flee to or stay at (指定緊急避難場所・指定避難所), and the hazards it is fit for. */
  SHELTER(ResponseTypes.SHELTER),
  /** Everyone in one shelter at one time (避難者数). The latest stands. */
  HEADCOUNT(ResponseTypes.HEADCOUNT),
  /** A closed road or railway (通行止め・運休). It does not feed the damage form. */
  CLOSURE(ResponseTypes.CLOSURE),
  /** A district that is cut off (孤立地区). */
  ISOLATION(ResponseTypes.ISOLATION),
  /** A safety notice on a building (応急危険度判定). It never feeds the damage form. */
  PLACARD(ResponseTypes.PLACARD),
  /** People sent out (出動人員). Fire crews have rows on the damage form, and go only there. */
  TURNOUT(ResponseTypes.TURNOUT),
  /** A request for the Self-Defense Forces or other help (派遣・応援の要請). */
  HELP_REQUEST(ResponseTypes.HELP_REQUEST),
  /** The staffing tier that the head of the office set (非常配備の指令). */
  TIER(OfficeTypes.TIER),
  /** A headquarters set up or closed (本部の設置・廃止). */
  HEADQUARTERS(OfficeTypes.HEADQUARTERS),
  /** The end of emergency measures (応急措置の完了), which starts the final reports' clocks. */
  MEASURES_ENDED(OfficeTypes.MEASURES_ENDED),
  /** Where a member of staff is, and whether they are safe (参集・安否). */
  CHECK_IN(OfficeTypes.CHECK_IN),
  /** A duty ticked off. With no occasion, it covers all that had arisen by then. */
  DUTY_DONE(OfficeTypes.DUTY_DONE),
  /**
   * Where a gauge really stands, in place of the plan's rough position. The latest counts. With a
   * title, it adds a staff gauge.
   */
  GAUGE_POSITION(HazardTypes.GAUGE_POSITION),
  /** A photo of another record. Each is a record, so that two people's photos never conflict. */
  PHOTO(FilingTypes.PHOTO),
  /** A disaster (災害) that reports are made for. It begins {@code at}. */
  INCIDENT(OfficeTypes.INCIDENT.withLineage()),
  /** An office's own plan file. Of several, the latest is in force. */
  PLAN(FilingTypes.PLAN.withLineage()),
  /** The mayor's decision on an evacuation order (避難情報) for some districts. */
  ORDER(ResponseTypes.ORDER.withLineage()),
  /** A report as it was submitted (第n報). Its content is JSON, and never changes. */
  SUBMISSION(OfficeTypes.SUBMISSION.withLineage()),
  /** A map file for the devices to fetch. */
  MAP(FilingTypes.MAP),
  /** Staff's word that two records which look alike are different things. */
  DISTINCT(FilingTypes.DISTINCT),
  /** A time in which a municipality's warnings may have changed unheard (警報の受信漏れ). */
  @Internal
  WARNING_GAP(HazardTypes.WARNING_GAP),
  /** A 取消 from JMA. Its {@code serial} tells which telegrams it takes back. */
  @Internal
  CANCELLATION(HazardTypes.CANCELLATION),
  /** A part of a list of a town's place names (大字・町丁目), each with a point that stands for it. */
  @Internal
  PLACE_NAMES(FilingTypes.PLACE_NAMES),
  /** Someone looked at a place and saw no damage (異常なし). It resolves no finding. */
  @Internal
  NO_DAMAGE(DispatchTypes.NO_DAMAGE),
  /** How a gate (水門・陸閘・樋門) stood when someone looked. */
  @Internal
  GATE_STATE(DispatchTypes.GATE_STATE),
  /** What a resident rang in (住民からの通報). It never feeds a report. */
  @Internal
  RESIDENT_CALL(DispatchTypes.RESIDENT_CALL),
  /** Whether a shelter is open, full or closed (避難所開設状況). The latest stands. */
  @Internal
  SHELTER_STATE(DispatchTypes.SHELTER_STATE),
  /** One member of staff on the roster (職員名簿). */
  @Internal
  ROSTER(DispatchTypes.ROSTER),
  /** Something that headquarters asks of a person or a section (任務). */
  @Internal
  TASK(DispatchTypes.TASK),
  /** An answer to a task: accepted, declined or done. */
  @Internal
  TASK_REPORT(DispatchTypes.TASK_REPORT),
  /** A task, a recall or a call for help has reached a device, or a person has read it. */
  @Internal
  ACKNOWLEDGEMENT(DispatchTypes.ACKNOWLEDGEMENT),
  /** One trip into the field (出動). Coming back is an edit, so that no clock decides who is out. */
  @Internal
  OUTING(DispatchTypes.OUTING),
  /** Word that someone who is out is well (定時連絡). */
  @Internal
  ALL_WELL(DispatchTypes.ALL_WELL),
  /** Where a phone was while its user was out. It says nothing of how they are. */
  @Internal
  WHEREABOUTS(DispatchTypes.WHEREABOUTS),
  /** A call for help (救助要請). It stands until someone resolves it. */
  @Internal
  SOS(DispatchTypes.SOS),
  /** An order to withdraw (退避指示), for everyone or for an area. */
  @Internal
  RECALL(DispatchTypes.RECALL);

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

  private static final Map<String, RecordType> BY_ID =
      Arrays.stream(values()).collect(toMap(RecordType::id, type -> type));

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  @SuppressWarnings("ImmutableEnumChecker") // Its lists are never changed.
  private final Declaration declaration;

  @SuppressWarnings("ImmutableEnumChecker") // Filled by the constructor and never changed.
  private final Map<String, Field> fields = new LinkedHashMap<>();

  RecordType(Declaration declaration) {
    this.declaration = declaration;
    List<Field> all =
        new ArrayList<>(
            List.of(required("at", Token.TIME), optional("municipality", Token.MUNICIPALITY)));
    all.addAll(declaration.fields());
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
            optional("accepted", new Flag(false)),
            optional("accuracy", Amount.DISTANCE)));
    // A type may declare a common field itself, to make it personal.
    all.forEach(field -> fields.putIfAbsent(field.name(), field));
  }

  /** Null for a type that only a later version knows. */
  public static @Nullable RecordType find(String id) {
    return BY_ID.get(id);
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

  /** Whether a record of this type that a town makes lies in that one municipality. */
  public boolean isLocal() {
    return !fields.containsKey("municipalities");
  }

  /** Whether it is an office's own affair, so that a bureau's names no municipality. */
  public boolean isOfficeWide() {
    return declaration.officeWide();
  }

  /** A line of guidance for the entry form, where the type has one. */
  public Optional<Text> help() {
    return Optional.of(Text.of("field.help." + id)).filter(Text::exists);
  }

  /** The ids of the types that inspectors record. */
  public static List<String> observed() {
    return Arrays.stream(values())
        .filter(type -> type.role() == Role.OBSERVATION)
        .map(RecordType::id)
        .collect(toList());
  }

  /** The fields that say in a line what a record of this type is. */
  public List<String> headline() {
    return declaration.headline();
  }

  public boolean isPersonal(String name) {
    Field field = field(name);
    return field != null && field.is(Field.Trait.PERSONAL);
  }

  /**
   * Whether a field is kept from someone who may see no personal details. A note on a casualty is
   * apt to name them, and a field that only a later version knows may be anything.
   */
  public boolean mayBePersonal(String name) {
    return field(name) == null || isPersonal(name) || (this == CASUALTY && name.equals("note"));
  }

  public String id() {
    return id;
  }

  public Text label() {
    return NAMES.label(id);
  }

  public Role role() {
    return declaration.role();
  }

  public Collection<Field> fields() {
    return Collections.unmodifiableCollection(fields.values());
  }

  /** The fields that say what was seen, without those that every type has. */
  @Internal
  public List<Field> ownFields() {
    return declaration.fields();
  }
}
