package jp.genba.export;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jp.genba.record.Amount;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.RecordType;
import jp.genba.text.Language;
import jp.genba.text.Spelling;

/** The columns of a table of records, which follow from the types' declarations. */
public final class Columns {
  private static final Set<String> COMMON =
      RecordType.GAUGE.fields().stream()
          .map(Field::name)
          .filter(
              name -> Arrays.stream(RecordType.values()).allMatch(type -> type.field(name) != null))
          .collect(toSet());

  private Columns() {}

  /** Whether every type has this field. */
  public static boolean isCommon(Field field) {
    return COMMON.contains(field.name());
  }

  /** The field's label, with the unit that its bare numbers are in. */
  public static String heading(Field field, Language language) {
    String unit =
        field.kind() instanceof Amount amount
            ? Map.of(
                    "metres",
                    "(m)",
                    "yen",
                    "(円)",
                    "percent",
                    "(%)",
                    "hectares",
                    "(ha)",
                    "centimetres",
                    "(cm)")
                .getOrDefault(amount.unit(), "")
            : "";
    return field.label().in(language) + unit;
  }

  /** The headings of these fields. Where two have one label, their names stand instead. */
  public static List<String> headings(Collection<Field> fields, Language language) {
    Map<String, Long> uses =
        fields.stream()
            .collect(groupingBy(field -> Spelling.key(field.label().in(language)), counting()));
    return fields.stream()
        .map(
            field ->
                uses.getOrDefault(Spelling.key(field.label().in(language)), 0L) > 1
                    ? field.name()
                    : heading(field, language))
        .collect(toList());
  }

  /** A choice in words, or its id where the words could also mean another. */
  public static String word(Choice choice, String id, Language language) {
    String label = choice.label(id).in(language);
    return choice.meanings(label).equals(Set.of(id)) ? label : id;
  }
}
