package jp.genba.web.view;

import static java.util.stream.Collectors.toList;

import gg.jte.generated.web.JteInputGenerated;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import jp.genba.office.Office;
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** One question of a form. */
public record Input(
    Type type,
    String name,
    Text label,
    List<String> values,
    List<Option> options,
    @Nullable Text hint,
    boolean focused)
    implements View {
  public enum Type {
    /** A line of text. Its options are suggestions. */
    TEXT,
    WHOLE,
    DECIMAL,
    PARAGRAPHS,
    TIME,
    PASSWORD,
    HIDDEN,
    /** One of a few, all in view. */
    RADIO,
    SELECT,
    /** Any of several. */
    CHECKS
  }

  /** A value to pick. */
  public record Option(String value, Text label) {}

  public static Input of(Type type, String name, Text label) {
    return new Input(type, name, label, List.of(), List.of(), null, false);
  }

  public static Input hidden(String name, String value) {
    return of(Type.HIDDEN, name, Text.plain("")).with(value);
  }

  /** A date and a time of day, in Japan time. */
  public static Input time(String name, Text label, @Nullable Instant time) {
    return of(Type.TIME, name, label).with(time == null ? "" : local(time));
  }

  /** A time as the browser's date picker has it. */
  public static String local(Instant time) {
    return JapanTime.display(time).replace(' ', 'T');
  }

  /** A single box to tick, which posts {@code true}. */
  public static Input tick(String name, Text label) {
    return of(Type.CHECKS, name, Text.plain("")).among(List.of(new Option("true", label)));
  }

  /** A choice among offices. */
  public static Input office(String name, Text label, List<? extends Office> offices) {
    return of(Type.SELECT, name, label).among(offices, Office::id, Office::name);
  }

  public Input with(String value) {
    return with(List.of(value));
  }

  public Input with(List<String> given) {
    return new Input(type, name, label, given, options, hint, focused);
  }

  public Input among(List<Option> given) {
    return new Input(type, name, label, values, given, hint, focused);
  }

  public <T> Input among(
      Collection<? extends T> items, Function<T, String> value, Function<T, Text> words) {
    return among(
        items.stream()
            .map(item -> new Option(value.apply(item), words.apply(item)))
            .collect(toList()));
  }

  /** Puts first the option of leaving it empty. */
  public Input orNone(Text words) {
    List<Option> all = new ArrayList<>(List.of(new Option("", words)));
    all.addAll(options);
    return among(all);
  }

  public Input hinted(Text words) {
    return new Input(type, name, label, values, options, words, focused);
  }

  public Input focus() {
    return new Input(type, name, label, values, options, hint, true);
  }

  public String value() {
    return values.isEmpty() ? "" : values.get(values.size() - 1);
  }

  public boolean isChosen(Option option) {
    return type == Type.CHECKS ? values.contains(option.value()) : value().equals(option.value());
  }

  /** Numbers are typed as text, so that full-width digits and units get through. */
  public String htmlType() {
    return switch (type) {
      case TIME -> "datetime-local";
      case PASSWORD -> "password";
      case RADIO -> "radio";
      case CHECKS -> "checkbox";
      default -> "text";
    };
  }

  public @Nullable String keyboard() {
    return type == Type.WHOLE ? "numeric" : type == Type.DECIMAL ? "decimal" : null;
  }

  @Override
  public void write(Out out) {
    JteInputGenerated.render(out.html(), null, out, this);
  }
}
