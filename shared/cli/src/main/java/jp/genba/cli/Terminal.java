package jp.genba.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonElement;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import jp.genba.text.Language;
import jp.genba.text.Text;

/** Where a command writes: data to standard output and messages to standard error, in UTF-8. */
public final class Terminal {
  private final PrintWriter out;
  private final PrintWriter err;
  private Language language;

  public Terminal(OutputStream out, OutputStream err, Language language) {
    this.out =
        new PrintWriter(
            new BufferedWriter(new OutputStreamWriter(new ReaderWatch(out), UTF_8), 65_536));
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8));
    this.language = language;
  }

  /**
   * The process's own streams. Japanese, unless {@code GENBA_LANG} or {@code LANG} says English.
   */
  public static Terminal system() {
    String wanted =
        requireNonNullElse(System.getenv("GENBA_LANG"), System.getenv().getOrDefault("LANG", ""));
    return new Terminal(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        wanted.startsWith("en") ? Language.EN : Language.JA);
  }

  public Language language() {
    return language;
  }

  void speak(Language chosen) {
    language = chosen;
  }

  public String words(Text text) {
    return text.in(language);
  }

  public void print(String line) {
    out.append(harmless(line)).append('\n');
  }

  public void print(Text text) {
    print(words(text));
  }

  public void print(JsonElement json) {
    out.append(json.toString()).append('\n');
  }

  public void print(Table table) {
    table.lines().forEach(this::print);
  }

  /** Prints what was found, or says that nothing was. */
  public void list(Table found) {
    List<String> lines = found.lines();
    if (lines.isEmpty()) {
      say("cli.nothing-found");
    }
    lines.forEach(this::print);
  }

  /** Prints a file's content as it is. */
  public void write(String content) {
    out.append(content);
  }

  public void say(Text text) {
    out.flush();
    err.append(harmless(words(text))).append('\n').flush();
  }

  public void say(String key, Object... arguments) {
    say(Text.of(key, arguments));
  }

  /** Returns whether all that was printed has been written, as far as anyone reads it. */
  public boolean flush() {
    return !out.checkError();
  }

  /** A user's text must not be able to move the cursor or retitle the window. */
  private static String harmless(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    text.chars()
        .forEach(
            each -> plain.append(Character.isISOControl(each) && each != '\n' ? ' ' : (char) each));
    return plain.toString();
  }
}
