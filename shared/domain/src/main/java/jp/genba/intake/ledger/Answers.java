package jp.genba.intake.ledger;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import jp.genba.intake.Interview;
import jp.genba.intake.Question;
import jp.genba.intake.Reading;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Asks the questions of one table. An answer comes from the user's options, or else from what the
 * office said of an earlier file with the same headings.
 */
final class Answers {
  static final String SKIP = "skip";
  static final String READ = "read";
  static final String EACH = "each";
  static final String EMPTY = "empty";

  private final Reading reading;
  private final Interview interview;
  private final String layout;
  private final String layoutMark;
  private final String tableMark;
  private final String title;
  private final Map<String, @Nullable String> settled = new HashMap<>();
  private int unanswered;
  private boolean columnOpen;

  /**
   * Takes what tells this table's questions from the others' in the file.
   *
   * @param layoutMark is the same for tables with the same headings, which share most questions
   */
  Answers(Reading reading, String layout, String layoutMark, String tableMark, String title) {
    this.reading = reading;
    this.interview = reading.interview();
    this.layout = layout;
    this.layoutMark = layoutMark;
    this.tableMark = tableMark;
    this.title = title;
  }

  /** A question's name, in a form that can be typed. */
  static String topic(String... parts) {
    return Stream.of(parts)
        .map(part -> Spelling.key(Refusal.quote(part)).replaceAll("[='\"]", ""))
        .collect(joining(":"));
  }

  static Question.Option skipRows() {
    return Question.Option.once(SKIP, Text.of("ask.skip-rows"));
  }

  static List<Question.Option> orRowByRow(List<Question.Option> options) {
    List<Question.Option> all = new ArrayList<>(options);
    all.add(Question.Option.lasting(EACH, Text.of("ask.row-by-row")));
    return all;
  }

  /** The name of the question in this file. */
  String key(String topic) {
    if (Question.isAboutOneRow(topic) || topic.startsWith("table:") || topic.equals("year")) {
      return topic;
    }
    return topic + (isOfTable(topic) ? tableMark : layoutMark);
  }

  /** What a column is missing may differ between tables with the same headings. */
  private static boolean isOfTable(String topic) {
    return topic.startsWith("missing:");
  }

  private String memoryKey(String topic) {
    return isOfTable(topic) ? topic + "@" + title : topic;
  }

  private @Nullable String given(String topic) {
    Map<String, String> given = reading.options().answers();
    return given.isEmpty() ? null : given.getOrDefault(key(topic), given.get(topic));
  }

  boolean isAnswered(String topic) {
    return given(topic) != null || interview.recall(layout, memoryKey(topic)) != null;
  }

  /** The answer, if there is one that fits. It raises no question. */
  @Nullable String peek(String topic, List<Question.Option> options, boolean typed) {
    String given = given(topic);
    String said = given != null ? given : interview.recall(layout, memoryKey(topic));
    if (said == null) {
      return null;
    }
    Question.Option chosen = optionFor(said, options);
    if (given != null && (chosen != null || typed) && !Question.isAboutOneRow(topic)) {
      interview.learn(
          layout, memoryKey(topic), chosen != null && chosen.lasting() ? chosen.value() : null);
    } else if (given == null && chosen != null) {
      reading.note("ask.remembered");
    }
    return chosen != null ? chosen.value() : typed ? given : null;
  }

  private static Question.@Nullable Option optionFor(String said, List<Question.Option> options) {
    String key = Spelling.key(said);
    return Stream.concat(
            options.stream().filter(option -> Spelling.key(option.value()).equals(key)),
            options.stream()
                .filter(
                    option ->
                        option.value().endsWith("=" + key)
                            || Spelling.key(option.label().in(Language.JA)).equals(key)))
        .findFirst()
        .orElse(null);
  }

  /** The answer; null while the question is open. */
  @Nullable String ask(String topic, Text text, Supplier<List<Question.Option>> options) {
    return ask(topic, text, options, false, false);
  }

  /**
   * The answer; null while the question is open.
   *
   * @param typed whether any text will do as an answer
   * @param withFault whether the caller reports a fault for as long as it is open
   */
  @Nullable String ask(
      String topic,
      Text text,
      Supplier<List<Question.Option>> options,
      boolean typed,
      boolean withFault) {
    if (!settled.containsKey(topic)) {
      List<Question.Option> offered = options.get();
      String answer = peek(topic, offered, typed);
      if (interview.find(key(topic)) == null && (answer != null || !interview.isFull())) {
        interview.add(new Question(key(topic), text, offered, typed, answer), withFault);
      }
      settled.put(topic, answer);
      columnOpen |= answer == null && topic.startsWith("column:");
    }
    String answer = settled.get(topic);
    unanswered += answer == null ? 1 : 0;
    return answer;
  }

  /** Whether to read a row that may be no entry. It is not read while the question is open. */
  boolean reads(String row, Text why) {
    return READ.equals(
        ask(
            topic("row", row),
            why,
            () ->
                List.of(
                    Question.Option.once(READ, Text.of("ask.read-row")),
                    Question.Option.once(SKIP, Text.of("ask.skip-row")))));
  }

  /** Whether a column is in question. It may hold just what the rows seem to lack. */
  boolean isColumnOpen() {
    return columnOpen;
  }

  /** Counts a question that is put off until the columns are settled. */
  void putOff() {
    unanswered++;
  }

  /** How often a question has gone without an answer so far. */
  int unanswered() {
    return unanswered;
  }
}
