package jp.genba.record;

import static jp.genba.record.Declaration.HOUSEHOLDS;
import static jp.genba.record.Declaration.PERSONS;
import static jp.genba.record.Field.detail;
import static jp.genba.record.Field.optional;
import static jp.genba.record.Field.required;

import jp.genba.record.Field.Trait;
import jp.genba.record.RecordType.Role;

/** The fields of the record types for the response on the ground. */
final class ResponseTypes {
  private static final Choice HAZARDS =
      Choice.of(
          "hazard",
          "flood",
          "landslide",
          "surge",
          "earthquake",
          "tsunami",
          "fire",
          "inland-flood",
          "volcano");

  static final Declaration SHELTER =
      Declaration.of(
          Role.OBSERVATION,
          required("title", Words.LINE),
          optional("hazards", new Several(HAZARDS)),
          optional("lodging", new Flag(false)));

  static final Declaration HEADCOUNT =
      Declaration.of(
          Role.OBSERVATION,
          required("shelter", Words.LINE),
          required("persons", PERSONS),
          optional("households", HOUSEHOLDS),
          optional("basis", Choice.of("basis", "voluntary", "elderly", "ordered")),
          optional("area", Words.LINE));

  static final Declaration CLOSURE =
      Declaration.of(
          Role.OBSERVATION,
          required("way", Choice.of("way", "road", "rail")),
          required("route", Words.LINE),
          optional("shape", Shape.KIND),
          optional("resolved", new Flag(false), Trait.CLOSING));

  static final Declaration ISOLATION =
      Declaration.of(
          Role.OBSERVATION,
          required("area", Words.LINE),
          optional("households", HOUSEHOLDS),
          optional("persons", PERSONS),
          optional("shape", Shape.KIND),
          optional("resolved", new Flag(false), Trait.CLOSING));

  static final Declaration INUNDATION =
      Declaration.of(
          Role.OBSERVATION,
          required("shape", Shape.KIND),
          optional("resolved", new Flag(false), Trait.CLOSING));

  static final Declaration PLACARD =
      Declaration.of(
              Role.OBSERVATION,
              required("judgement", Choice.of("judgement", "green", "yellow", "red")),
              required("structure", Choice.of("structure", "wood", "steel", "concrete")),
              optional("title", Words.LINE),
              optional("cautions", Words.PARAGRAPHS),
              optional("asbestos", new Flag(true)),
              detail("previous", Token.RECORD_ID))
          .headedBy("title", "judgement", "structure");

  static final Declaration TURNOUT =
      Declaration.of(
              Role.OBSERVATION,
              required("crew", Choice.of("crew", "staff", "flood-corps", "residents")),
              required("persons", PERSONS),
              optional("activity", Words.LINE))
          .ofAnOffice();

  static final Declaration HELP_REQUEST =
      Declaration.of(
              Role.OBSERVATION,
              required("helper", Choice.of("helper", "other", "flood-body", "sdf")),
              required("progress", Choice.of("progress", "left", "working", "requested")),
              optional("activity", Words.LINE),
              optional("persons", PERSONS))
          .ofAnOffice();

  static final Declaration ORDER =
      Declaration.of(
              Role.DECISION,
              required("action", Choice.of("action", "declined", "lifted", "issued")),
              required("alertLevel", Choice.numbered("alert", "3", "4", "5")),
              required("districts", new Several(Words.LINE)),
              optional("about", Reference.SITE),
              optional("hazard", HAZARDS),
              optional("occurred", new Flag(true)),
              optional("shelters", new Several(Words.LINE)),
              optional("reason", Words.PARAGRAPHS),
              optional("evidence", Words.DOCUMENT),
              optional("channels", new Several(Words.LINE)))
          .headedBy("about", "alertLevel", "action");

  private ResponseTypes() {}
}
