package jp.genba.intake;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import jp.genba.compatibility.Internal;
import jp.genba.text.Json;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The questions that one file raises, and the answers that an office gave for earlier files. While
 * a question is open, nothing of the file is stored.
 */
@Internal
public final class Interview {
  private static final int MOST_OPEN = 100;

  private final Function<String, @Nullable String> memory;
  private final @Nullable Instant now;
  private final Map<String, Question> questions = new LinkedHashMap<>();
  private final Set<String> faulted = new HashSet<>();
  private final List<ShownTable> tables = new ArrayList<>();
  private final Map<String, JsonObject> layouts = new HashMap<>();
  private final Set<String> changed = new LinkedHashSet<>();
  private int open;

  /** With no earlier answers and no clock. */
  public Interview() {
    this(layout -> null, null);
  }

  /** Takes what {@link #lessons} gave for each layout. */
  public Interview(Function<String, @Nullable String> memory, @Nullable Instant now) {
    this.memory = memory;
    this.now = now;
  }

  public @Nullable Instant now() {
    return now;
  }

  public @Nullable Question find(String key) {
    return questions.get(key);
  }

  /** Whether so many are open that more would not help. */
  public boolean isFull() {
    return open >= MOST_OPEN;
  }

  /** Adds a question. One that comes with a fault of its own is not a reason for refusal again. */
  public void add(Question question, boolean withFault) {
    questions.put(question.key(), question);
    open += question.isOpen() ? 1 : 0;
    if (withFault) {
      faulted.add(question.key());
    }
  }

  public List<Question> questions() {
    return List.copyOf(questions.values());
  }

  /** A line for each open question, with the way to answer it. */
  List<Text> reasons() {
    return questions.values().stream()
        .filter(Question::isOpen)
        .map(
            each ->
                faulted.contains(each.key())
                    ? each.remedy()
                    : Text.of("text.pair", each.text(), each.remedy()))
        .collect(toList());
  }

  public void show(ShownTable table) {
    tables.add(table);
  }

  public List<ShownTable> tables() {
    return Collections.unmodifiableList(tables);
  }

  public @Nullable String recall(String layout, String key) {
    return Json.string(answersFor(layout), key);
  }

  /** Keeps an answer for the next file of this layout. A null forgets the earlier one. */
  public void learn(String layout, String key, @Nullable String answer) {
    if (!Objects.equals(recall(layout, key), answer)) {
      changed.add(layout);
      if (answer == null) {
        answersFor(layout).remove(key);
      } else {
        answersFor(layout).addProperty(key, answer);
      }
    }
  }

  /** What is to be remembered from now on, for each layout whose answers have changed. */
  public Map<String, String> lessons() {
    return changed.stream().collect(toMap(layout -> layout, each -> answersFor(each).toString()));
  }

  /** Whether any table was read with earlier answers at hand. */
  public boolean hasMemories() {
    for (JsonObject answers : layouts.values()) {
      if (!answers.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private JsonObject answersFor(String layout) {
    return layouts.computeIfAbsent(
        layout, key -> Json.object(requireNonNullElse(memory.apply(key), "{}")));
  }
}
