package jp.genba.intake.ledger;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.record.Amount;
import jp.genba.record.Field;
import jp.genba.record.RecordType;
import org.jspecify.annotations.Nullable;

/** Which fields of a type are counted, as far as a ledger's reader must know. */
final class Counting {
  /** The fields that place a building in a class. */
  static final List<String> BUILDING_CLASSES = List.of("grade", "flooding", "certifiedGrade");

  private static final Set<String> SUMMED =
      Set.of(
          "count",
          "quantity",
          "households",
          "persons",
          "lossYen",
          "valueYen",
          Column.BUILDINGS,
          Column.MARK);

  private Counting() {}

  /** Whether each record is counted once. In any other type, a later record is news. */
  static boolean isThing(RecordType type) {
    return type == RecordType.BUILDING || type == RecordType.CASUALTY || type == RecordType.DAMAGE;
  }

  /** Whether it makes sense to add up such a column. */
  static boolean isSummed(String target) {
    return SUMMED.contains(target);
  }

  /** What a number under a heading such as 全壊 or 断水 is; null if the type has no such figure. */
  static @Nullable String figureOf(RecordType type) {
    return switch (type) {
      case BUILDING -> Column.BUILDINGS;
      case CASUALTY -> "count";
      case DAMAGE -> "quantity";
      case WEATHER -> "reading";
      default ->
          type.ownFields().stream()
              .filter(field -> field.is(Field.Trait.REQUIRED) && field.kind() instanceof Amount)
              .map(Field::name)
              .findFirst()
              .orElse(null);
    };
  }

  /**
   * The other type of which this word names a class, as 死者 does in a table of houses; null if there
   * is none.
   */
  static @Nullable RecordType otherThingIn(RecordType own, String word) {
    for (RecordType type : List.of(RecordType.CASUALTY, RecordType.BUILDING, RecordType.DAMAGE)) {
      Map<String, String> meaning = Vocabulary.of(type).meaning(word, null);
      if (isThing(own)
          && type != own
          && meaning != null
          && Stream.of("condition", "grade", "flooding", "item").anyMatch(meaning::containsKey)) {
        return type;
      }
    }
    return null;
  }
}
