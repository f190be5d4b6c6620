package jp.genba.record;

import static jp.genba.record.Declaration.HOUSEHOLDS;
import static jp.genba.record.Declaration.PERSONS;
import static jp.genba.record.Field.detail;
import static jp.genba.record.Field.optional;
import static jp.genba.record.Field.personal;
import static jp.genba.record.Field.required;

import jp.genba.record.RecordType.Role;

/** The fields of the record types for what the damage form counts. */
final class DamageTypes {

  static final Declaration CASUALTY =
      Declaration.of(
              Role.OBSERVATION,
              required(
                  "condition",
                  Choice.of("condition", "minor", "injured", "severe", "missing", "dead")),
              optional("treatmentDays", Amount.whole(0, 3650, "日")),
              optional("count", Amount.whole(1, 1_000_000, "人", "名")),
              optional("disasterRelated", new Flag(true)),
              personal("name", Words.LINE),
              personal("sex", Words.LINE),
              personal("age", Amount.whole(0, 130, "歳", "才")),
              personal("address", Words.LINE),
              personal("occupation", Words.LINE),
              personal("cause", Words.PARAGRAPHS))
          .headedBy("condition", "count");

  static final Declaration BUILDING =
      Declaration.of(
              Role.OBSERVATION,
              required("use", Choice.of("use", "other", "public", "dwelling")),
              optional("flooding", Choice.of("flooding", "below-floor", "above-floor")),
              optional("grade", Choice.of("grade", "partial", "half", "destroyed")),
              detail("floorLossPct", Amount.PERCENT),
              detail("economicLossPct", Amount.PERCENT),
              optional("households", HOUSEHOLDS),
              optional("persons", PERSONS),
              detail("valueYen", Amount.YEN),
              detail("lossYen", Amount.YEN),
              detail("designatedBody", new Flag(false)),
              detail("certifiedGrade", SurveyFields.GRADES),
              personal("householder", Words.LINE),
              personal("householderAddress", Words.LINE))
          .with(SurveyFields.ALL);

  static final Declaration DAMAGE =
      Declaration.of(
              Role.OBSERVATION,
              required("item", FormRow.items()),
              optional("quantity", new Dependent("item", FormRow::quantityOf)),
              optional("lossYen", Amount.YEN),
              optional("designatedBody", new Flag(false)),
              optional("shape", Shape.KIND))
          .headedBy("item", "quantity");

  static final Declaration OUTAGE =
      Declaration.of(
              Role.OBSERVATION,
              required("service", Choice.of("service", "water", "power", "gas", "phone")),
              optional("area", Words.LINE),
              required("count", Amount.whole(0, 10_000_000, "戸", "回線", "世帯", "件")))
          .headedBy("service", "area", "count");

  private DamageTypes() {}
}
