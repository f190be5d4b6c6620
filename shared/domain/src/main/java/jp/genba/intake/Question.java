package jp.genba.intake;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.List;
import jp.genba.compatibility.Internal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Something that a file leaves open and that could bear on a count.
 *
 * @param key names it in {@link Options#answer}
 * @param typed whether an answer may be typed, besides the options
 * @param answer null while it is open
 */
@Internal
public record Question(
    String key, Text text, List<Option> options, boolean typed, @Nullable String answer) {
  private static final int MOST_LISTED = 12;

  /**
   * An answer to pick.
   *
   * @param lasting whether it also holds for the next file of this layout
   */
  public record Option(String value, Text label, boolean lasting) {
    public static Option lasting(String value, Text label) {
      return new Option(value, label, true);
    }

    public static Option once(String value, Text label) {
      return new Option(value, label, false);
    }
  }

  public boolean isOpen() {
    return answer == null;
  }

  /** The answer in words; empty while it is open. */
  public Text answerLabel() {
    return options.stream()
        .filter(option -> option.value.equals(answer))
        .map(Option::label)
        .findFirst()
        .orElse(Text.plain(answer == null ? "" : answer));
  }

  /** How to answer it on the command line. */
  public Text remedy() {
    List<Text> listed =
        options.stream()
            .limit(MOST_LISTED)
            .map(option -> Text.of("text.aside", option.value, option.label))
            .collect(toCollection(ArrayList::new));
    if (options.size() > MOST_LISTED) {
      listed.add(Text.of("ask.more", options.size() - MOST_LISTED));
    }
    if (typed) {
      listed.add(0, Text.of("ask.typed"));
    }
    Text remedy = Text.of("ask.remedy", key, listed);
    String topic = key.replaceFirst("@.*", "");
    if (topic.startsWith("missing:")) {
      return Text.of(
          "ask.or-option", remedy, "--set " + topic.substring("missing:".length()) + "=…");
    }
    return topic.equals("type") ? Text.of("ask.or-option", remedy, "--type") : remedy;
  }

  /**
   * Whether an answer under this key is about one row of one file, and so of no use for another.
   */
  public static boolean isAboutOneRow(String key) {
    return key.startsWith("row:") || key.startsWith("cell:") || key.startsWith("total:");
  }
}
