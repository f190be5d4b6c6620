package jp.genba.record;

import static jp.genba.record.Field.detail;
import static jp.genba.record.Field.optional;
import static jp.genba.record.Field.required;

import jp.genba.record.RecordType.Role;

/** The fields of the record types for an office's own staffing, duties and reports. */
final class OfficeTypes {
  static final Choice MEANS =
      Choice.of(
          "means", "phone", "radio", "fax", "mail", "system", "broadcast", "in-person", "document");

  static final Declaration TIER =
      Declaration.of(
              Role.OBSERVATION, required("tier", Words.LINE), optional("reason", Words.PARAGRAPHS))
          .ofAnOffice();

  static final Declaration HEADQUARTERS =
      Declaration.of(
              Role.OBSERVATION,
              required("body", Choice.of("body", "liaison", "alert", "field", "response")),
              required("state", Choice.of("state", "closed", "set-up")),
              optional("title", Words.LINE))
          .ofAnOffice();

  static final Declaration MEASURES_ENDED = Declaration.of(Role.OBSERVATION).ofAnOffice();

  static final Declaration CHECK_IN =
      Declaration.of(
              Role.OBSERVATION,
              required("attendance", Choice.of("attendance", "arrived", "on-the-way", "unable")),
              optional("safety", Choice.of("safety", "safe", "not-safe")),
              optional("section", Words.LINE),
              optional("member", Words.LINE))
          .ofAnOffice()
          .headedBy("member", "section", "attendance", "safety");

  static final Declaration DUTY_DONE =
      Declaration.of(
              Role.OBSERVATION,
              required("duty", Words.LINE),
              required("means", MEANS),
              optional("told", Words.LINE),
              optional("member", Words.LINE),
              detail("occasion", Words.LINE))
          .ofAnOffice()
          .headedBy("duty", "told", "means");

  static final Declaration INCIDENT =
      Declaration.of(
              Role.DECISION,
              required("title", Words.LINE),
              optional("until", Token.TIME),
              required("municipalities", new Several(Token.MUNICIPALITY)))
          .headedBy("title");

  static final Declaration SUBMISSION =
      Declaration.of(
              Role.DECISION,
              required(
                  "form",
                  Choice.of(
                      "form",
                      "information",
                      "flash",
                      "interim",
                      "final",
                      "national-1",
                      "national-2")),
              required("number", Amount.whole(1, 9999)),
              required("content", Words.DOCUMENT))
          .ofAnOffice()
          .headedBy("form");

  private OfficeTypes() {}
}
