package jp.genba.intake.ledger;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import jp.genba.intake.sheet.Shape;
import jp.genba.record.RecordType;
import org.jspecify.annotations.Nullable;

/** Works out what one heading means for one type, from its words alone. */
final class ColumnMatcher {
  private static final Pattern TOTAL = Pattern.compile("[合小総]?計|total");
  private static final Pattern COUNTER =
      Pattern.compile("(" + Shape.COUNTERS + ")?数|" + Shape.COUNTERS + "|被害");

  private final RecordType type;
  private final Vocabulary words;
  private final Map<String, String> fixed = new TreeMap<>();
  private Vocabulary.@Nullable Name name;

  private ColumnMatcher(RecordType type) {
    this.type = type;
    this.words = Vocabulary.of(type);
  }

  static Column match(RecordType type, int index, Heading heading) {
    return new ColumnMatcher(type).match(index, heading);
  }

  private Column match(int index, Heading heading) {
    Vocabulary.Name whole = words.name(heading.whole());
    if (whole != null) {
      return new Column(index, whole.target(), Map.of(), "", whole.rank());
    }
    String unit = heading.unit();
    List<String> names = new ArrayList<>(heading.names());
    // Under 全壊, 世帯 is what the column holds. Under 被害額, 千円 is its unit.
    boolean named = words.name(heading.leaf()) != null;
    boolean headed = !names.isEmpty() || !heading.time().isEmpty();
    if (words.value(unit) != null || (!named && headed && words.name(unit) != null)) {
      names.add(unit);
      unit = "";
    }
    String joined = String.join("", names);
    String leaf = names.isEmpty() ? "" : names.get(names.size() - 1);
    boolean total = TOTAL.matcher(leaf).matches();
    if (words.isIgnored(joined) && words.name(joined) == null) {
      return Column.of(index, Column.IGNORE);
    }
    boolean understood = take(heading.whole()) || take(joined);
    if (!understood) {
      names.forEach(this::take);
      understood =
          total
              || take(leaf)
              || (COUNTER.matcher(leaf).matches() && (name != null || !fixed.isEmpty()))
              || (names.isEmpty() && !heading.time().isEmpty());
    }
    if (!understood) {
      return Column.of(index, words.isIgnored(leaf) ? Column.IGNORE : Column.UNREAD);
    }
    String target = total ? Column.TOTAL : name == null ? Column.MARK : name.target();
    if (!fixed.isEmpty()
        && Vocabulary.choiceOf(type.field(target)) != null
        && words.name(leaf) == null) {
      target = Column.MARK;
    }
    if (total && name != null && Counting.isSummed(name.target())) {
      target = name.target();
    }
    String figure = Counting.figureOf(type);
    if (!heading.time().isEmpty() && !Counting.isThing(type) && figure != null) {
      target = target.equals(Column.MARK) && fixed.isEmpty() ? figure : target;
      fixed.put("at", heading.time());
    }
    if (target.equals(Column.MARK) && fixed.isEmpty()) {
      return Column.of(index, Column.UNREAD);
    }
    return new Column(index, target, fixed, unit, name == null ? Vocabulary.LABEL : name.rank());
  }

  /** Takes in a field's name, a value, or a value with a name after it, as in 断水戸数. */
  private boolean take(String key) {
    Vocabulary.Name named = words.name(key);
    if (named != null) {
      name = named;
      return true;
    }
    if (takeValue(key)) {
      return true;
    }
    for (int cut = key.length() - 1; cut > 1; cut--) {
      String rest = key.substring(cut);
      if (isValue(key.substring(0, cut)) && (take(rest) || COUNTER.matcher(rest).matches())) {
        return takeValue(key.substring(0, cut));
      }
    }
    return false;
  }

  private boolean isValue(String key) {
    Map<String, String> value = words.value(key);
    return value != null
        && value.keySet().stream().allMatch(each -> Vocabulary.choiceOf(type.field(each)) != null);
  }

  private boolean takeValue(String key) {
    if (isValue(key)) {
      fixed.putAll(requireNonNull(words.value(key)));
    }
    return isValue(key);
  }
}
