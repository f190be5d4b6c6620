package jp.genba.intake.jma;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.compatibility.Internal;
import jp.genba.text.JapanTime;

/**
 * What tells one telegram from another. Its records carry it as their {@code serial}, so that a
 * correction finds them wherever they were made.
 *
 * @param thread the same for all telegrams of one family about one event
 * @param number the telegram's number in its thread; often empty
 */
public record Notice(Family family, String thread, Instant sent, Act act, String number) {
  /** 発表, 訂正 and 取消. */
  public enum Act {
    ISSUE,
    CORRECT,
    CANCEL
  }

  /** How far back a correction or a cancellation can reach. */
  public static final Duration REACH = Duration.ofDays(3);

  public static final Comparator<Notice> ORDER =
      comparing(Notice::sent).thenComparing(Notice::act).thenComparing(Notice::number);

  private static final Pattern TAG =
      Pattern.compile(
          "([a-zA-Z0-9_]+)/([0-9a-f]{12})/([^ \\t-\\r]+)/(ISSUE|CORRECT|CANCEL)/([0-9]*)");

  /** Reads {@link #tag}. */
  public static Optional<Notice> ofTag(String tag) {
    Matcher parts = TAG.matcher(tag);
    Instant sent = parts.matches() ? JapanTime.tryParse(parts.group(3)) : null;
    return sent == null
        ? Optional.empty()
        : Arrays.stream(Family.values())
            .filter(family -> family.name().equals(parts.group(1)))
            .findFirst()
            .map(
                family ->
                    new Notice(
                        family, parts.group(2), sent, Act.valueOf(parts.group(4)), parts.group(5)));
  }

  public String tag() {
    return String.join("/", family.name(), thread, JapanTime.iso(sent), act.name(), number);
  }

  /** The telegrams of a thread that a later one corrects or cancels. */
  public static Set<Notice> voided(Collection<Notice> thread) {
    return thread.stream().flatMap(later -> later.voids(thread).stream()).collect(toSet());
  }

  /**
   * Those that this one corrects or cancels: the last before it with its number. For an earthquake
   * it is all before it, since each repeats the whole picture, and a tsunami is cancelled whole.
   */
  @Internal
  public List<Notice> voids(Collection<Notice> thread) {
    if (act == Act.ISSUE) {
      return List.of();
    }
    boolean whole = family.isQuake() || (family == Family.VTSE41 && act == Act.CANCEL);
    return thread.stream()
        .filter(each -> ORDER.compare(each, this) < 0 && !each.sent.isBefore(sent.minus(REACH)))
        .filter(each -> whole || number.isEmpty() || each.number.equals(number))
        .sorted(ORDER.reversed())
        .limit(whole ? thread.size() : 1)
        .collect(toList());
  }
}
