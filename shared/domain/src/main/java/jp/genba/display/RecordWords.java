package jp.genba.display;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import jp.genba.damage.BuildingClass;
import jp.genba.damage.Entry;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.order.Order;
import jp.genba.plan.Duty;
import jp.genba.plan.Plans;
import jp.genba.record.Casualty;
import jp.genba.record.Field;
import jp.genba.record.FieldRecord;
import jp.genba.record.FormRow;
import jp.genba.record.Measure;
import jp.genba.record.Owners;
import jp.genba.record.Position;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.record.Reference;
import jp.genba.survey.Assessment;
import jp.genba.text.Json;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** Puts records into words, with the names that people know in place of ids. */
public record RecordWords(Plans plans, Incidents incidents) {
  /** One field of a record, in words. */
  public record Detail(String field, Text label, Text value) {}

  public static RecordWords of(Records records) {
    return new RecordWords(Plans.in(records), Incidents.in(records));
  }

  /** What the record says, in a line and with no personal detail. */
  public Text title(FieldRecord record) {
    RecordType type = RecordType.find(record.type());
    if (type == null) {
      return Text.of("display.later-type", record.type());
    }
    List<Text> parts = new ArrayList<>();
    if (type == RecordType.ORDER && record.text("about") == null) {
      parts.add(Order.hazardName(Order.of(record).hazard()));
    }
    for (String field : type.headline()) {
      if (record.fields().has(field)) {
        boolean hurt = type == RecordType.CASUALTY && field.equals("condition");
        parts.add(hurt ? new Casualty(record).shownCondition() : value(record, field));
      }
    }
    if (type == RecordType.OUTING) {
      parts.add(Text.of(record.time("backAt") == null ? "safety.state.out" : "safety.came-back"));
    }
    if (type == RecordType.BUILDING) {
      parts.add(damage(record));
    }
    return parts.stream()
        .reduce((left, right) -> Text.of("text.pair", left, right))
        .orElse(type.label());
  }

  /** A building's grade where a survey has settled it, and otherwise its class. */
  private static Text damage(FieldRecord building) {
    Assessment assessment = Assessment.of(building);
    BuildingClass counted = BuildingClass.of(building);
    if (assessment.grade() != null || (assessment.isSettled() && counted == null)) {
      return Text.of("display.surveyed", assessment.label());
    }
    return counted == null ? Text.of("display.no-class") : counted.label();
  }

  /** The title, led by the type's name where the title does not make the type plain. */
  public Text summary(FieldRecord record) {
    Text title = title(record);
    return record.is(RecordType.SIGNAL) || title.equals(record.typeLabel())
        ? title
        : Text.of("text.pair", record.typeLabel(), title);
  }

  /** Every field that is set, in the declared order. */
  public List<Detail> details(FieldRecord record) {
    return details(record, record.fields());
  }

  /** The values of the record's fields as one change set them. */
  public List<Detail> details(FieldRecord record, JsonObject values) {
    Set<String> names = new LinkedHashSet<>();
    RecordType type = RecordType.find(record.type());
    if (type != null) {
      type.fields().forEach(field -> names.add(field.name()));
    }
    names.addAll(values.keySet());
    names.remove("follows");
    return names.stream()
        .filter(values::has)
        .map(name -> new Detail(name, label(record, name), value(record, name, values.get(name))))
        .collect(toList());
  }

  /** Beside a survey's result, the estimate must not be taken for what counts. */
  private static Text label(FieldRecord record, String field) {
    return record.is(RecordType.BUILDING)
            && field.equals("grade")
            && Assessment.of(record).isSettled()
        ? Text.of("display.estimate")
        : record.label(field);
  }

  public Text value(FieldRecord record, String field) {
    return value(record, field, requireNonNullElse(record.fields().get(field), JsonNull.INSTANCE));
  }

  /** A value that the field has or had. */
  public Text value(FieldRecord record, String field, JsonElement value) {
    Field declared = RecordType.field(record.type(), field);
    if (declared == null || value.isJsonNull()) {
      return record.show(field, value);
    }
    String written = Json.typed(value);
    if (declared.kind() == Reference.INCIDENT) {
      return Text.plain(incidents.find(written).map(Incident::title).orElse(written));
    }
    if (declared.kind() instanceof Reference reference) {
      return plans.nameOf(reference, written);
    }
    Measure measure = field.equals("reading") ? Measure.find(record.text("measure")) : null;
    if (measure != null) {
      return measure.show(value);
    }
    Office owner = Hokkaido.find(Owners.of(record));
    if (owner != null && field.equals("tier")) {
      return plans.of(owner).tierName(written);
    }
    if (owner != null && field.equals("duty")) {
      return plans.handbook(owner).duty(written).map(Duty::name).orElse(Text.plain(written));
    }
    if (field.equals("alertLevel") && Order.of(record).isTsunami()) {
      return Order.of(record).label();
    }
    if (field.equals("persons") || field.equals("households")) {
      return Text.of("display." + field, record.show(field, value));
    }
    if (field.equals("madeOn")) {
      return Hokkaido.nameOf(written);
    }
    if (field.equals("hazard")) {
      return Order.hazardName(written);
    }
    Text unit = unit(record, field);
    return unit == null
        ? record.show(field, value)
        : Text.of("text.pair", record.show(field, value), unit);
  }

  /** The unit of a count, where the row of the form decides it. */
  private static @Nullable Text unit(FieldRecord record, String field) {
    if (!field.equals("count") && !field.equals("quantity")) {
      return null;
    }
    if (record.is(RecordType.CASUALTY)) {
      return Text.of("form.unit.persons");
    }
    Entry entry = Entry.of(record);
    FormRow row = entry == null ? null : entry.row();
    return row == null || row.isArea() ? null : row.unitLabel();
  }

  /** What a reader must know before relying on the record. */
  public List<Text> marks(FieldRecord record) {
    List<Text> marks = new ArrayList<>();
    for (String flag : List.of("drill", "withdrawn", "resolved", "timeDoubtful")) {
      if (record.flag(flag)) {
        marks.add(record.label(flag));
      }
    }
    if (Position.isApproximate(record)) {
      marks.add(Text.of("display.approximate", record.show("accuracy")));
    }
    if (record.text("duplicateOf") != null) {
      marks.add(Text.of("display.merged"));
    }
    if (!record.conflicts().isEmpty()) {
      marks.add(Text.of("display.in-conflict"));
    }
    if (record.awaitsAcceptance()) {
      marks.add(Text.of("display.crosses-border", Hokkaido.nameOf(record.office())));
    }
    return marks;
  }
}
