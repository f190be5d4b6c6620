package jp.genba.intake;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import jp.genba.compatibility.Internal;
import jp.genba.record.RecordType;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file that the file does not say itself. Each setter takes what was
 * typed and refuses what it cannot use, so that the command line and a form share the checks.
 */
public final class Options {
  /** What to do with a changed row that may be a correction of a record already held. */
  public enum Decision {
    CORRECT,
    ADD,
    SKIP
  }

  private static final String ANY = "";

  private final Map<String, String> defaults = new TreeMap<>();
  private final Map<String, String> gauges = new TreeMap<>();
  private final Map<String, Decision> decisions = new HashMap<>();
  private final Map<String, String> answers = new TreeMap<>();
  private boolean drill;
  private boolean knownGaugesOnly;
  private @Nullable RecordType type;
  private @Nullable String levelUnit;
  private @Nullable String dates;
  private @Nullable Charset encoding;

  /** Marks new records as a drill. */
  public Options drill(boolean marked) {
    drill = marked;
    return this;
  }

  public boolean drill() {
    return drill;
  }

  /** Leaves out the readings of gauges that no plan has, instead of refusing them. */
  public Options knownGaugesOnly(boolean only) {
    knownGaugesOnly = only;
    return this;
  }

  public boolean knownGaugesOnly() {
    return knownGaugesOnly;
  }

  /** The type of a table's rows, where its columns fit several. */
  public Options type(String written) {
    type = RecordType.parse(written);
    return this;
  }

  public @Nullable RecordType type() {
    return type;
  }

  /** {@code m} or {@code cm}: the unit of levels that have none. */
  public Options levelUnit(String written) {
    levelUnit = oneOf("--level-unit", written, List.of("m", "cm"));
    return this;
  }

  public @Nullable String levelUnit() {
    return levelUnit;
  }

  /** {@code ymd}, {@code mdy}, {@code dmy} or {@code reiwa}: how to read 1/2/26. */
  public Options dates(String written) {
    dates = oneOf("--dates", written, List.of("ymd", "mdy", "dmy", "reiwa"));
    return this;
  }

  public @Nullable String dates() {
    return dates;
  }

  public Options encoding(String written) {
    String name =
        oneOf(
            "--encoding", written, List.of("utf-8", "shift_jis", "euc-jp", "utf-16le", "utf-16be"));
    encoding = Charset.forName(name.equals("shift_jis") ? "windows-31j" : name);
    return this;
  }

  public @Nullable Charset encoding() {
    return encoding;
  }

  /** The value of a field, by its name, in the new rows that leave it out. */
  public Options set(String field, String value) {
    if (Arrays.stream(RecordType.values()).allMatch(each -> each.field(field) == null)) {
      throw new Refusal("intake.no-such-field", Refusal.quote(field));
    }
    defaults.put(field, value);
    return this;
  }

  public Map<String, String> defaults() {
    return Collections.unmodifiableMap(defaults);
  }

  /** {@code STATION=GAUGE}, or the gauge alone for a file with one station. */
  public Options gauge(String written) {
    String[] parts = written.split("[=＝]", 2);
    gauges.put(parts.length == 1 ? ANY : Spelling.key(parts[0]), parts[parts.length - 1]);
    return this;
  }

  @Nullable String gaugeOf(String station) {
    return Spelling.isBlank(station) ? null : gauges.get(Spelling.key(station));
  }

  /** The gauge given with no station. */
  public @Nullable String onlyGauge() {
    return gauges.get(ANY);
  }

  /**
   * {@code correct}, {@code add} or {@code skip} for every offered row, or {@code ROW=add} for one.
   */
  public Options changed(String written) {
    int split = written.lastIndexOf('=');
    String word =
        oneOf("--changed", written.substring(split + 1), List.of("correct", "add", "skip"));
    return decide(
        written.substring(0, Math.max(0, split)), Decision.valueOf(word.toUpperCase(Locale.ROOT)));
  }

  /** Decides the correction offered for the row with this {@link Row#key}. */
  public Options decide(String row, Decision decision) {
    decisions.put(row, decision);
    return this;
  }

  public @Nullable Decision decision(String row) {
    return decisions.getOrDefault(row, decisions.get(ANY));
  }

  /** {@code QUESTION=ANSWER}, where the question is named by its {@link Question#key}. */
  @Internal
  public Options answer(String written) {
    String[] parts = written.split("[=＝]", 2);
    if (parts.length < 2 || Spelling.isBlank(parts[0]) || Spelling.isBlank(parts[1])) {
      throw new Refusal("ask.not-an-answer", Refusal.quote(written));
    }
    answers.put(Spelling.key(parts[0]), Spelling.strip(parts[1]));
    return this;
  }

  /** The answers by their questions' keys. */
  @Internal
  public Map<String, String> answers() {
    return Collections.unmodifiableMap(answers);
  }

  /** Equal for options under which a file gives equal records, given equal answers. */
  public String meaning() {
    return Arrays.asList(drill, type, levelUnit, dates, encoding, defaults, gauges).toString();
  }

  private static String oneOf(String option, String written, List<String> allowed) {
    if (!allowed.contains(Spelling.key(written))) {
      throw new Refusal("text.one-of", allowed)
          .at(Text.of("text.pair", option, Refusal.quote(written)));
    }
    return Spelling.key(written);
  }
}
