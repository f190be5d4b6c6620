package jp.genba.text;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Words for a user, not yet put into a language.
 *
 * <p>The first part of the key names the resource: {@code damage.total} stands in {@code
 * jp/genba/text/damage_ja.properties} and {@code damage_en.properties}. {@code {0}} there stands
 * for an argument, which may be another text, a collection or an instant.
 */
public record Text(String key, List<Object> arguments) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([0-9])\\}");
  private static final ConcurrentMap<String, Properties> BUNDLES = new ConcurrentHashMap<>();

  public static Text of(String key, Object... arguments) {
    return new Text(key, Arrays.asList(arguments));
  }

  /** Words that are the same in every language, such as a user's own. */
  public static Text plain(Object words) {
    return of("text.plain", words);
  }

  /** Words that came with their translation. */
  public static Text both(String japanese, String english) {
    return of("text.both", japanese, english);
  }

  /** These words, led by the mark of a drill if they belong to one. */
  public Text drilled(boolean drill) {
    return drill ? of("text.pair", of("display.drill"), this) : this;
  }

  /** Reads {@link #toJson}. */
  public static Text fromJson(JsonObject json) {
    return both(Json.requiredString(json, "ja"), Json.requiredString(json, "en"));
  }

  /** The words in both languages, for a reader that may not have this version's resources. */
  public JsonObject toJson() {
    JsonObject json = new JsonObject();
    for (Language language : Language.values()) {
      json.addProperty(language.code(), in(language));
    }
    return json;
  }

  /** Whether the resources have this key. */
  public boolean exists() {
    return bundle(Language.JA).containsKey(key);
  }

  public String in(Language language) {
    String pattern = requireNonNull(bundle(language).getProperty(key), key);
    StringBuilder words = new StringBuilder();
    Matcher placeholder = PLACEHOLDER.matcher(pattern);
    int done = 0;
    while (placeholder.find()) {
      Object argument = arguments.get(pattern.charAt(placeholder.start(1)) - '0');
      words.append(pattern, done, placeholder.start()).append(render(argument, language));
      done = placeholder.end();
    }
    return words.append(pattern, done, pattern.length()).toString();
  }

  private static String render(Object argument, Language language) {
    if (argument instanceof Text text) {
      return text.in(language);
    }
    if (argument instanceof Collection<?> items) {
      return items.stream()
          .map(item -> render(item, language))
          .collect(joining(language == Language.JA ? "、" : ", "));
    }
    return argument instanceof Instant instant ? JapanTime.display(instant) : argument.toString();
  }

  private Properties bundle(Language language) {
    String name = key.substring(0, key.indexOf('.')) + "_" + language.code();
    return BUNDLES.computeIfAbsent(name, Text::load);
  }

  private static Properties load(String name) {
    Properties bundle = new Properties();
    try {
      bundle.load(new StringReader(Resources.text("text/" + name + ".properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bundle;
  }
}
