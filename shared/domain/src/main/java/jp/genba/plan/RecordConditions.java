package jp.genba.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Set;
import jp.genba.record.Amount;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.Flag;
import jp.genba.record.RecordType;
import jp.genba.rule.Condition;
import jp.genba.rule.Recorded;
import jp.genba.rule.Threshold;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;

/** Reads the conditions on records of any type: {@code 記録 = 孤立地区}, {@code 建物被害.用途 = 住家}. */
final class RecordConditions {
  private static final Set<String> ANY = Set.of("記録", "record");

  private RecordConditions() {}

  static boolean isNamedBy(String input) {
    int dot = input.indexOf('.');
    return ANY.contains(input)
        || (dot > 0 && !RecordType.NAMES.meanings(input.substring(0, dot)).isEmpty());
  }

  static Condition parse(String input, String operator, String value) {
    boolean exact = operator.equals("=");
    if (!exact && (ANY.contains(input) || Terms.BOUNDS.get(operator) != Threshold.Bound.AT_LEAST)) {
      throw new Refusal("plan.record-operator");
    }
    if (ANY.contains(input)) {
      return new Recorded(RecordType.parse(value), null);
    }
    RecordType type = RecordType.parse(input.substring(0, input.indexOf('.')));
    Field field = field(type, input.substring(input.indexOf('.') + 1));
    JsonElement parsed = field.kind().parse(new JsonPrimitive(value));
    Threshold mark =
        new Threshold(
            requireNonNull(field.kind().rank(parsed)),
            Threshold.Bound.AT_LEAST,
            field.kind().show(parsed));
    return new Recorded(type, new Recorded.Having(field, mark, exact));
  }

  /** Personal details are on no other device, so a condition on one would differ between them. */
  private static Field field(RecordType type, String name) {
    List<Field> comparable =
        type.fields().stream()
            .filter(
                field ->
                    field.kind() instanceof Choice
                        || field.kind() instanceof Amount
                        || field.kind() instanceof Flag)
            .filter(field -> !field.is(Field.Trait.PERSONAL))
            .collect(toList());
    List<String> known =
        comparable.stream().map(field -> field.label().in(Language.JA)).collect(toList());
    return comparable.stream()
        .filter(field -> Plans.isCalled(name, field.name(), field.label(), List.of()))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "plan.unknown-field", name, type.label(), Spelling.suggest(name, known)));
  }
}
