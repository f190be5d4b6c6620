package jp.genba.record;

import static jp.genba.record.Field.detail;
import static jp.genba.record.Field.optional;
import static jp.genba.record.Field.personal;
import static jp.genba.record.Field.required;

import jp.genba.record.Field.Trait;
import jp.genba.record.RecordType.Role;

/** The fields of the record types for sending people out and bringing them back. */
final class DispatchTypes {
  private static final Field MEMBER = optional("member", Words.LINE);
  private static final Field LAT = personal("lat", Amount.degrees(90));
  private static final Field LON = personal("lon", Amount.degrees(180));
  private static final Field ACCURACY = personal("accuracy", Amount.DISTANCE);

  static final Declaration TASK =
      Declaration.of(
              Role.DECISION,
              required("title", Words.LINE),
              required("kind", Choice.of("task-kind", "patrol", "survey", "gate", "check")),
              required("to", Words.LINE),
              optional("site", Reference.SITE),
              optional("gauge", Reference.GAUGE),
              optional("gate", Words.LINE),
              optional("priority", Choice.of("priority", "low", "normal", "high", "urgent")),
              optional("due", Token.TIME),
              optional("every", Amount.whole(5, 10_080, "分", "min")),
              detail("origin", Token.RECORD_ID))
          .headedBy("title", "to");

  static final Declaration TASK_REPORT =
      Declaration.of(
              Role.ATTACHMENT,
              required("task", Token.RECORD_ID),
              required("state", Choice.of("task-state", "done", "accepted", "declined")),
              optional("result", Choice.of("result", "no-damage", "damage")),
              MEMBER,
              detail("title", Words.LINE),
              detail("edition", Words.PARAGRAPHS))
          .headedBy("title", "member", "state", "result");

  static final Declaration ACKNOWLEDGEMENT =
      Declaration.of(
              Role.ATTACHMENT,
              required("of", Token.RECORD_ID),
              required("stage", Choice.of("stage", "delivered", "read")),
              MEMBER,
              detail("edition", Words.PARAGRAPHS))
          .ofAnOffice()
          .headedBy("member", "stage");

  static final Declaration OUTING =
      Declaration.of(Role.ATTACHMENT, MEMBER, optional("backAt", Token.TIME))
          .ofAnOffice()
          .headedBy("member");

  static final Declaration ALL_WELL =
      Declaration.of(Role.ATTACHMENT, MEMBER).ofAnOffice().headedBy("member");

  static final Declaration WHEREABOUTS =
      Declaration.of(Role.ATTACHMENT, LAT, LON, ACCURACY).ofAnOffice();

  static final Declaration SOS =
      Declaration.of(
              Role.ATTACHMENT,
              MEMBER,
              LAT,
              LON,
              ACCURACY,
              detail("locatedAt", Token.TIME),
              personal("place", Words.LINE),
              personal("note", Words.PARAGRAPHS),
              optional("resolved", new Flag(false), Trait.CLOSING))
          .ofAnOffice()
          .headedBy("member");

  static final Declaration RECALL =
      Declaration.of(
              Role.DECISION,
              optional("area", Words.LINE),
              optional("reason", Words.PARAGRAPHS),
              optional("resolved", new Flag(false), Trait.CLOSING))
          .headedBy("area");

  static final Declaration ROSTER =
      Declaration.of(
              Role.OBSERVATION,
              required("member", Words.LINE),
              optional("section", Words.LINE),
              optional("post", Words.LINE),
              personal("phone", Words.LINE),
              personal("note", Words.PARAGRAPHS))
          .ofAnOffice()
          .headedBy("member", "section");

  static final Declaration NO_DAMAGE =
      Declaration.of(Role.OBSERVATION, optional("site", Reference.SITE)).headedBy("site");

  static final Declaration GATE_STATE =
      Declaration.of(
          Role.OBSERVATION,
          required("gate", Words.LINE),
          required("gateState", Choice.of("gate-state", "closed", "open", "stuck")),
          MEMBER);

  static final Declaration RESIDENT_CALL =
      Declaration.of(
          Role.OBSERVATION,
          required("reported", Words.LINE),
          personal("caller", Words.LINE),
          personal("phone", Words.LINE),
          personal("note", Words.PARAGRAPHS),
          detail("outcome", Choice.of("outcome", "unfounded", "confirmed")));

  static final Declaration SHELTER_STATE =
      Declaration.of(
          Role.OBSERVATION,
          required("shelter", Words.LINE),
          required("opening", Choice.of("opening", "open", "full", "closed")),
          optional("capacity", Declaration.PERSONS),
          optional("needs", Words.PARAGRAPHS));

  private DispatchTypes() {}
}
