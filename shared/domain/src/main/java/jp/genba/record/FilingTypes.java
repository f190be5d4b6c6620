package jp.genba.record;

import static jp.genba.record.Field.required;

import jp.genba.record.RecordType.Role;

/** The fields of the record types for files and housekeeping. */
final class FilingTypes {

  static final Declaration PHOTO =
      Declaration.of(
              Role.ATTACHMENT,
              required("of", Token.RECORD_ID),
              required("hash", Token.HASH),
              required("bytes", Amount.whole(1, Long.MAX_VALUE)))
          .headedBy();

  static final Declaration PLAN =
      Declaration.of(
              Role.DECISION,
              required("office", Words.LINE),
              required("municipalities", new Several(Token.MUNICIPALITY)),
              required("yaml", Words.DOCUMENT),
              Field.optional("confirmedBy", Words.LINE),
              Field.optional("confirmedAt", Token.TIME))
          .headedBy();

  static final Declaration MAP =
      Declaration.of(
              Role.DECISION,
              required("title", Words.LINE),
              required("hash", Token.HASH),
              required("bytes", Amount.whole(1, Long.MAX_VALUE)),
              required("municipalities", new Several(Token.MUNICIPALITY)),
              Field.optional("format", Words.LINE),
              Field.optional("layer", Words.LINE),
              Field.optional("source", Words.LINE))
          .headedBy("title");

  static final Declaration PLACE_NAMES =
      Declaration.of(
              Role.ATTACHMENT,
              required("title", Words.LINE),
              required("list", Token.RECORD_ID),
              required("names", Words.DOCUMENT))
          .headedBy("title");

  static final Declaration DISTINCT =
      Declaration.of(Role.DECISION, required("pair", new Several(Token.RECORD_ID))).headedBy();

  private FilingTypes() {}
}
