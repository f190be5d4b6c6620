package jp.genba.record;

import static jp.genba.record.Field.optional;
import static jp.genba.record.Field.required;

import jp.genba.record.Field.Trait;
import jp.genba.record.RecordType.Role;

/** The fields of the record types for what threatens: rivers, weather and warnings. */
final class HazardTypes {

  static final Declaration GAUGE =
      Declaration.of(
          Role.OBSERVATION, required("gauge", Reference.GAUGE), required("level", Amount.METRES));

  static final Declaration FINDING =
      Declaration.of(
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
              optional("resolved", new Flag(false), Trait.CLOSING))
          .headedBy("site", "finding");

  static final Declaration SIGNAL =
      Declaration.of(
              Role.OBSERVATION,
              optional("site", Reference.SITE),
              required("signal", Signal.NAMES),
              required("value", new Dependent("signal", Signal::kindOf)),
              optional("source", Words.LINE),
              Field.detail("occurred", new Flag(true)),
              optional("arrival", Token.TIME))
          .received()
          .headedBy("site", "signal", "value");

  static final Declaration WEATHER =
      Declaration.of(
              Role.OBSERVATION,
              required("measure", Measure.NAMES),
              required("reading", new Dependent("measure", Measure::kindOf)),
              optional("river", Words.LINE),
              optional("source", Words.LINE))
          .headedBy("river", "measure", "reading");

  static final Declaration FLOOD_CALL =
      Declaration.of(
              Role.OBSERVATION,
              required("river", Words.LINE),
              required(
                  "call",
                  Choice.of("call", "lifted", "standby", "prepare", "turn-out", "instruct")),
              optional("issuer", Choice.of("issuer", "prefecture", "state")))
          .received()
          .ofAnOffice();

  static final Declaration DAM_RELEASE =
      Declaration.of(
              Role.OBSERVATION,
              required("dam", Words.LINE),
              required(
                  "release", Choice.of("release", "ended", "planned", "releasing", "emergency")),
              optional("flow", Amount.whole(0, 100_000, "m3/s")))
          .received()
          .ofAnOffice();

  static final Declaration ABNORMAL_SIGN =
      Declaration.of(
          Role.OBSERVATION,
          required(
              "sign",
              Choice.of(
                  "sign",
                  "other",
                  "downpour",
                  "forest-fire",
                  "tremors",
                  "ground-crack",
                  "rumbling",
                  "river-falling",
                  "abnormal-level",
                  "abnormal-tide",
                  "levee-leak")),
          optional("resolved", new Flag(false), Trait.CLOSING));

  static final Declaration GAUGE_POSITION =
      Declaration.of(
          Role.ATTACHMENT, required("gauge", Reference.GAUGE), Field.detail("title", Words.LINE));

  static final Declaration WARNING_GAP =
      Declaration.of(
          Role.ATTACHMENT,
          required(
              "cause",
              Choice.of(
                  "gap", "filled", "unclear", "cancelled", "unread", "missed", "stopped", "lost")),
          optional("until", Token.TIME),
          optional("signals", new Several(Signal.NAMES)),
          optional("source", Words.LINE),
          optional("resolved", new Flag(false), Trait.CLOSING));

  static final Declaration CANCELLATION = Declaration.of(Role.ATTACHMENT);

  private HazardTypes() {}
}
