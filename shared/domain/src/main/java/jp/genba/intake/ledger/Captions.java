package jp.genba.intake.ledger;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.intake.sheet.Table;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.RecordType;
import jp.genba.text.JapanTime;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.TimeSpelling;
import org.jspecify.annotations.Nullable;

/** What the words around a table say of all its rows: units, a time, a town or a class. */
final class Captions {
  private static final String YEAR = "(?:(?:令和|平成|[RH])\\.? ?(?:元|[0-9]{1,2})|(?<![0-9])[0-9]{4})";
  private static final Pattern A_TIME =
      Pattern.compile(
          ("((?:" + YEAR + " ?[年./-] ?[0-9]{1,2} ?[月./-] ?[0-9]{1,2} ?日?")
              + "|[0-9]{1,2}月 ?[0-9]{1,2}日|(?<![0-9/])[0-9]{1,2}/[0-9]{1,2}(?=[ (]|現在|時点))"
              + "(?: ?\\([月火水木金土日]\\))?"
              + "(?: *(?:正午|(?:午[前後])? ?[0-9]{1,2}(?::[0-9]{2}(?::[0-9]{2})?|時(?:[0-9]{1,2}分?|半)?)))?)"
              + " *(現在|時点)?");
  private static final Pattern A_YEAR = Pattern.compile("(" + YEAR + ") ?年(度)?");
  private static final Pattern A_UNIT =
      Pattern.compile(
          "(?<![0-9,.百千万億])(百万円|千円|万円|円(?:(?=単位)|(?![一-龥])))|(?:単位[:は]?|[(、,・:は])(cm|mm|m|ha|a|アール)(?![a-z0-9/])");
  private static final Pattern OF_THE_PAPER = Pattern.compile("作成|印刷|出力|更新|ダウンロード|報告日|提出");
  private static final Pattern TRIMMINGS =
      Pattern.compile(
          "^[0-9.()]+|[【】\\[\\]〈〉《》<>■●○◆◇()]|(の部|の?被害|一覧表?|台帳|名簿|状況)+(?=[】\\]〉》>)]?$)");

  private final List<String> own = new ArrayList<>();
  private final List<String> titles = new ArrayList<>();
  private final List<String> all = new ArrayList<>();
  private final int ownCount;

  /**
   * Takes the sheet's tables. The titles of the first and the footnotes of the last are the whole
   * sheet's.
   */
  Captions(Table table, List<Table> onSheet) {
    table.titles().forEach(row -> own.add(0, Spelling.narrow(row.text())));
    own.add(Spelling.narrow(table.sheet()));
    titles.addAll(own);
    onSheet.get(0).titles().forEach(row -> titles.add(Spelling.narrow(row.text())));
    all.addAll(own);
    table.footnotes().forEach(row -> all.add(Spelling.narrow(row.text())));
    ownCount = all.size();
    all.addAll(titles);
    onSheet
        .get(onSheet.size() - 1)
        .footnotes()
        .forEach(row -> all.add(Spelling.narrow(row.text())));
  }

  /** The table's own titles, the nearest first, and then its sheet's name. */
  List<String> own() {
    return own;
  }

  /** Its own titles, and then the sheet's. */
  List<String> titles() {
    return titles;
  }

  /** Those of these units that are stated, as in （単位：千円）: for this table, or else for its sheet. */
  List<String> units(Set<String> among) {
    List<String> stated = unitsIn(all.subList(0, ownCount), among);
    return stated.isEmpty() ? unitsIn(all, among) : stated;
  }

  private static List<String> unitsIn(List<String> texts, Set<String> among) {
    Set<String> units = new LinkedHashSet<>();
    for (String text : texts) {
      for (Matcher unit = A_UNIT.matcher(Spelling.key(text)); unit.find(); ) {
        units.add(unit.group(unit.group(1) == null ? 2 : 1));
      }
    }
    units.retainAll(among);
    return List.copyOf(units);
  }

  /** The time that the table is said to be as of; empty if there is none. */
  String asOf() {
    return firstTime(all, true);
  }

  /** The day that the titles name, such as that of the disaster; empty if there is none. */
  String day() {
    return firstTime(titles, false);
  }

  static String firstTime(List<String> texts, boolean asOf) {
    for (String text : texts) {
      for (Matcher time = A_TIME.matcher(text); time.find(); ) {
        boolean ofThePaper = OF_THE_PAPER.matcher(text.substring(0, time.start())).find();
        if (asOf ? time.group(2) != null : time.group(2) == null && !ofThePaper) {
          return time.group(1);
        }
      }
    }
    return "";
  }

  /** A day near which dates with no year must lie; null if the captions name no year. */
  @Nullable LocalDate anchor() {
    for (String text : all) {
      for (Matcher time = A_TIME.matcher(text); time.find(); ) {
        LocalDate day = dayOf(time.group(1));
        if (day != null) {
          return day;
        }
      }
    }
    for (String text : titles) {
      Matcher year = A_YEAR.matcher(text);
      if (year.find()) {
        // The middle of the year, or of the fiscal year that begins in April.
        return dayOf(year.group(1) + (year.group(2) == null ? "年7月2日" : "年9月30日"));
      }
    }
    return null;
  }

  static @Nullable LocalDate dayOf(String written) {
    try {
      return JapanTime.parse(TimeSpelling.plain(written).split(" ")[0] + " 12:00")
          .atOffset(JapanTime.ZONE)
          .toLocalDate();
    } catch (Refusal noWholeDate) {
      return null;
    }
  }

  /** The choices that the table's own titles make. The nearest title that makes one stands. */
  Map<String, String> choices(RecordType type) {
    Map<String, String> choices = new TreeMap<>();
    own.forEach(text -> choicesIn(text, type).forEach(choices::putIfAbsent));
    return choices;
  }

  /** The choices that a caption such as 【非住家】 or 断水の状況 makes. 住家・非住家 makes none. */
  static Map<String, String> choicesIn(String caption, RecordType type) {
    Vocabulary words = Vocabulary.of(type);
    String key = Heading.key(caption);
    Map<String, String> exact = words.meaning(TRIMMINGS.matcher(key).replaceAll(""), null);
    if (exact != null
        && !key.contains("その他")
        && exact.keySet().stream().allMatch(name -> isChoice(type, name))) {
      return exact;
    }
    Map<String, String> found = new TreeMap<>();
    List<String> known = new ArrayList<>(Vocabulary.listed("title." + type.id()).keySet());
    known.sort(Comparator.comparingInt(word -> -word.length()));
    for (String word : known) {
      if (key.contains(word)
          && !Vocabulary.merge(
              found, requireNonNull(Vocabulary.listed("title." + type.id()).get(word)))) {
        return Map.of();
      }
      key = key.replace(word, "/");
    }
    return key.contains("/等") ? Map.of() : found;
  }

  private static boolean isChoice(RecordType type, String name) {
    Field field = type.field(name);
    return field != null && field.kind() instanceof Choice;
  }
}
