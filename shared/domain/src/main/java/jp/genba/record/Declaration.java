package jp.genba.record;

import static java.util.stream.Collectors.toList;
import static jp.genba.record.Field.detail;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.record.RecordType.Role;

/**
 * What one type of record has of its own, beside the fields that all types share.
 *
 * @param headline the fields that say in a line what a record is
 * @param officeWide whether a bureau can make one for itself, in no municipality
 */
record Declaration(Role role, List<Field> fields, List<String> headline, boolean officeWide) {
  static final Amount PERSONS = Amount.whole(0, 1_000_000, "人", "名");
  static final Amount HOUSEHOLDS = Amount.whole(0, 100_000, "世帯");

  static Declaration of(Role role, Field... fields) {
    List<String> required =
        Stream.of(fields)
            .filter(field -> field.is(Field.Trait.REQUIRED))
            .map(Field::name)
            .collect(toList());
    return new Declaration(role, List.of(fields), required, false);
  }

  Declaration headedBy(String... names) {
    return new Declaration(role, fields, List.of(names), officeWide);
  }

  Declaration with(List<Field> more) {
    List<Field> all = new ArrayList<>(fields);
    all.addAll(more);
    return new Declaration(role, all, headline, officeWide);
  }

  /** Adds the fields of a decision's {@link Lineage}. */
  Declaration withLineage() {
    return with(
        List.of(detail("madeOn", Words.LINE), detail("follows", new Several(Token.RECORD_ID))));
  }

  Declaration ofAnOffice() {
    return new Declaration(role, fields, headline, true);
  }

  /** Adds the boxes of the receipt slip (気象情報受理票). */
  Declaration received() {
    return with(
        List.of(
            detail("receivedAt", Token.TIME),
            detail("sender", Words.LINE),
            detail("means", OfficeTypes.MEANS),
            detail("handling", Words.PARAGRAPHS)));
  }
}
