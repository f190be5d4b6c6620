package jp.genba.text;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.List;

/** Something that Genba will not do, with each cause and its remedy in words for the user. */
public class Refusal extends RuntimeException {
  private static final int LONGEST_QUOTE = 60;

  private final List<Text> reasons;

  public Refusal(List<Text> reasons) {
    this.reasons = List.copyOf(reasons);
  }

  public Refusal(String key, Object... arguments) {
    this(List.of(Text.of(key, arguments)));
  }

  /** Shortens a value from outside so that it fits into a message. */
  public static String quote(String value) {
    return value.codePointCount(0, value.length()) <= LONGEST_QUOTE
        ? value
        : value.substring(0, value.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
  }

  public List<Text> reasons() {
    return reasons;
  }

  /** The same reasons, each led by where it arose. */
  public Refusal at(Text place) {
    return new Refusal(
        reasons.stream().map(reason -> Text.of("text.at", place, reason)).collect(toList()));
  }

  /** All the reasons as one text. */
  public Text text() {
    return Text.both(in(Language.JA), in(Language.EN));
  }

  /** One line for each reason. */
  public String in(Language language) {
    return reasons.stream().map(reason -> reason.in(language)).collect(joining("\n"));
  }

  @Override
  public String getMessage() {
    return in(Language.EN);
  }
}
