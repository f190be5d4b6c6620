package jp.genba.intake.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A column's heading, as a name and what stands in brackets after it: 水位(m).
 *
 * @param whole all of it, in the form in which names are compared
 */
record Heading(String whole, String name, String unit) {
  private static final int LONGEST = 60;
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.+?)(?:[(\\[【](?:単位:?)?(.*)[)\\]】]|(cm|mm|m|百万円|千円|万円|円|%))");

  static Heading of(String written) {
    String whole =
        key(written.length() > LONGEST ? Refusal.quote(written) : written)
            .replaceAll("[(【]必須[)】]|[*※]", "");
    Matcher parts = WITH_UNIT.matcher(whole);
    return parts.matches()
        ? new Heading(whole, parts.group(1), parts.group(parts.group(2) == null ? 3 : 2))
        : new Heading(whole, whole, "");
  }

  static String key(String name) {
    return Spelling.key(name).replace("_", "").replace("-", "");
  }

  /** The unit if this is a heading of that name, empty if it has none; null if it is another. */
  @Nullable String unitAs(String key) {
    return whole.equals(key) ? "" : name.equals(key) ? unit : null;
  }
}
