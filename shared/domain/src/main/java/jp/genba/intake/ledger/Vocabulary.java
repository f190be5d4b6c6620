package jp.genba.intake.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.intake.sheet.Shape;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.Kind;
import jp.genba.record.OtherNames;
import jp.genba.record.RecordType;
import jp.genba.record.Several;
import jp.genba.record.SurveyFields;
import jp.genba.text.Language;
import jp.genba.text.Resources;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The words for one type of record: those that name its fields, and those that stand for its
 * choices. They follow from its declaration and labels, {@code other-names.tsv} and {@code
 * words.tsv}.
 */
final class Vocabulary {
  /** What a heading names, and how usual a name it is for that. */
  record Name(String target, int rank) {}

  /** Stands for a row that reports no damage. */
  static final Map<String, String> NO_DAMAGE = Map.of("damage", "none");

  static final int LABEL = 1;

  private static final List<List<String>> WORDS = Resources.table("intake/ledger/words.tsv");
  private static final ConcurrentMap<RecordType, Vocabulary> BY_TYPE = new ConcurrentHashMap<>();
  private static final List<RecordType> TYPES =
      RecordType.observed().stream().map(RecordType::parse).collect(toList());
  private static final ConcurrentMap<String, Map<String, Map<String, String>>> LISTED =
      new ConcurrentHashMap<>();
  private static final Pattern SEPARATOR = Pattern.compile("[()・、,/+]|及び|および");

  private final RecordType type;
  private final Map<String, Name> names = new HashMap<>();
  private final Map<String, Map<String, String>> values = new HashMap<>();
  private final Pattern ignored;

  static Vocabulary of(RecordType type) {
    return BY_TYPE.computeIfAbsent(type, Vocabulary::new);
  }

  static List<RecordType> types() {
    return TYPES;
  }

  private Vocabulary(RecordType type) {
    this.type = type;
    List<String> parts =
        new ArrayList<>(List.of(Column.ID, Column.TYPE, Column.VERSION, Column.DATE, Column.TIME));
    type.fields().forEach(field -> name(field.name(), field.name(), 0));
    for (Field field : type.fields()) {
      for (Language language : Language.values()) {
        name(field.label().in(language), field.name(), LABEL);
      }
    }
    parts.addAll(Column.CALENDAR);
    parts.addAll(List.of(Column.BUILDINGS, Column.BEGAN, Column.ENDED, Column.UNIT, Column.OWNER));
    type.fields().forEach(field -> parts.add(field.name()));
    // Other names come last, so that 住所 is a casualty's address but a building's place.
    for (String part : parts) {
      List<String> others = new ArrayList<>(OtherNames.of("column", part));
      List<String> own = OtherNames.of("column." + type.id(), part);
      others.addAll(part.equals("place") ? others.size() : 0, own);
      others.forEach(other -> name(other, part, LABEL + 1 + others.indexOf(other)));
    }
    for (String part : parts) {
      OtherNames.of("column." + type.id(), part).stream()
          .map(Heading::key)
          .filter(key -> names.get(key) != null && names.get(key).rank > LABEL)
          .filter(key -> isShared(key, requireNonNull(names.get(key)).target))
          .forEach(key -> names.put(key, new Name(part, LABEL + 1)));
    }
    type.ownFields().stream()
        .filter(field -> !SurveyFields.has(field.name()))
        .forEach(this::learnValues);
    listed(type.id()).forEach((word, meaning) -> values.put(word, meaning));
    ignored =
        Pattern.compile(
            Stream.concat(wordsFor("any", "ignore"), wordsFor(type.id(), "ignore"))
                .collect(joining("|")));
  }

  /** Whether it got its meaning from the names that all types share, which a type's own outrank. */
  private static boolean isShared(String key, String target) {
    return OtherNames.of("column", target).stream().map(Heading::key).anyMatch(key::equals);
  }

  private void name(String written, String target, int rank) {
    names.putIfAbsent(Heading.key(written), new Name(target, rank));
  }

  private void learnValues(Field field) {
    Choice choice = choiceOf(field);
    for (String id : choice == null ? List.<String>of() : choice.ids()) {
      for (String name : requireNonNull(choice).names(id)) {
        if (choice.meanings(name).size() == 1 && Shape.of(name) == Shape.TEXT) {
          values.putIfAbsent(Heading.key(name), Map.of(field.name(), id));
        }
      }
    }
  }

  /** The words that {@code words.tsv} has for a scope, each with the fields that it sets. */
  static Map<String, Map<String, String>> listed(String scope) {
    return LISTED.computeIfAbsent(scope, Vocabulary::list);
  }

  private static Map<String, Map<String, String>> list(String scope) {
    Map<String, Map<String, String>> listed = new HashMap<>();
    for (List<String> row : WORDS) {
      if (row.get(0).equals(scope) && row.get(1).matches("[a-z].*=.*")) {
        for (String word : row.get(2).split(" ")) {
          listed.put(Heading.key(word), parse(row.get(1)));
        }
      }
    }
    return listed;
  }

  private static Stream<String> wordsFor(String scope, String meaning) {
    return WORDS.stream()
        .filter(row -> row.get(0).equals(scope) && row.get(1).equals(meaning))
        .flatMap(row -> Stream.of(row.get(2).split(" ")));
  }

  /** Reads {@code use=dwelling,grade=half}. */
  static Map<String, String> parse(String written) {
    Map<String, String> fields = new TreeMap<>();
    for (String each : written.split(",")) {
      fields.put(each.substring(0, each.indexOf('=')), each.substring(each.indexOf('=') + 1));
    }
    return fields;
  }

  static String written(Map<String, String> fields) {
    return new TreeMap<>(fields)
        .entrySet().stream()
            .map(each -> each.getKey() + "=" + each.getValue())
            .collect(joining(","));
  }

  /** The list that a field takes one or several of; null if it is no such field. */
  static @Nullable Choice choiceOf(@Nullable Field field) {
    Kind kind = field == null ? null : field.kind();
    kind = kind instanceof Several several ? several.each() : kind;
    return kind instanceof Choice choice ? choice : null;
  }

  /** Takes a {@link Heading#key}. */
  @Nullable Name name(String key) {
    return names.get(key);
  }

  /** Takes a {@link Heading#key}. */
  @Nullable Map<String, String> value(String key) {
    return values.get(key);
  }

  /** Whether a sentence mentions one of the type's choices. */
  boolean isAnyValueIn(String sentence) {
    return values.keySet().stream().anyMatch(word -> word.length() > 1 && sentence.contains(word));
  }

  boolean isIgnored(String key) {
    return ignored.matcher(key).matches();
  }

  /**
   * The type that its tables may hold beside it, as a list of evacuees says which shelters are
   * open.
   */
  @Nullable RecordType companion() {
    return wordsFor(type.id(), "companion").findFirst().map(RecordType::find).orElse(null);
  }

  /** Whether its lists carry no date, as those of shelters do not. */
  boolean isUndated() {
    return wordsFor(type.id(), "undated").findAny().isPresent();
  }

  /** Whether a title says that the table is of this type. */
  boolean isNamedIn(String title) {
    return Stream.concat(Stream.of(type.label().in(Language.JA)), wordsFor(type.id(), "title"))
        .anyMatch(title::contains);
  }

  /** The likeliest choices for a word that could mean several, such as 道路. */
  List<String> candidates(String word) {
    return WORDS.stream()
        .filter(row -> row.get(0).equals(type.id()) && row.get(1).startsWith("?"))
        .filter(row -> Stream.of(row.get(2).split(" ")).anyMatch(word::contains))
        .flatMap(row -> Stream.of(row.get(1).substring(1).split(" ")))
        .collect(toList());
  }

  /**
   * The fields that a cell sets, which may be several, as for 半壊（床上浸水）; null if any of it is
   * unknown.
   */
  @Nullable Map<String, String> meaning(String cell, @Nullable Field field) {
    Set<String> ids =
        field != null && field.kind() instanceof Choice choice ? choice.meanings(cell) : Set.of();
    if (field != null && ids.size() == 1) {
      return Map.of(field.name(), ids.iterator().next());
    }
    String key = Heading.key(cell);
    Map<String, String> whole = values.get(key);
    if (whole == null) {
      whole = values.get(SEPARATOR.matcher(key).replaceAll(""));
    }
    if (whole != null) {
      return whole;
    }
    Map<String, String> all = new TreeMap<>();
    for (String part :
        SEPARATOR.split(Heading.key(Spelling.narrow(cell).replaceAll("[ \n]", "/")))) {
      Map<String, String> meaning = part.isEmpty() ? Map.of() : values.get(part);
      if (meaning == null || meaning.equals(NO_DAMAGE) || !merge(all, meaning)) {
        return null;
      }
    }
    return all.isEmpty() ? null : all;
  }

  /** Adds the fields, and returns whether they agree with those already there. */
  static boolean merge(Map<String, String> all, Map<String, String> more) {
    boolean agree = true;
    for (Map.Entry<String, String> each : more.entrySet()) {
      String earlier = all.put(each.getKey(), each.getValue());
      agree &= earlier == null || earlier.equals(each.getValue());
    }
    return agree;
  }

  /** The values in words: 住家、全壊. */
  Text describe(Map<String, String> fields) {
    return Text.plain(
        fields.entrySet().stream()
            .map(
                each -> {
                  Choice choice = choiceOf(type.field(each.getKey()));
                  return choice == null
                      ? Text.plain(each.getValue())
                      : choice.label(each.getValue());
                })
            .collect(toList()));
  }
}
