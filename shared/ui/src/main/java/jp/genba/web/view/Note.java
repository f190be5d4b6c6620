package jp.genba.web.view;

import gg.jte.generated.web.JteNoteGenerated;
import java.util.List;
import jp.genba.text.Text;

/** Words in one of a few shapes. */
public record Note(Shape shape, Tone tone, Text text) implements View {
  public enum Shape {
    PARAGRAPH,
    INLINE,
    NOTICE,
    BADGE,
    /** The answer of a page, across its whole width. */
    BANNER,
    HEADING,
    /** A text to read out or to copy. */
    SCRIPT
  }

  public static Note of(Text text) {
    return new Note(Shape.PARAGRAPH, Tone.PLAIN, text);
  }

  /** The texts, each on a line of its own. */
  public static Text lines(List<Text> lines) {
    return lines.stream()
        .reduce((above, below) -> Text.of("view.lines", above, below))
        .orElse(Text.plain(""));
  }

  /** Says that a list holds only its latest items; nothing if it holds them all. */
  public static View cut(int shown, long all) {
    return quiet(Text.of("view.cut", shown, all)).onlyIf(all > shown);
  }

  public static Note inline(Text text) {
    return new Note(Shape.INLINE, Tone.PLAIN, text);
  }

  public static Note quiet(Text text) {
    return new Note(Shape.PARAGRAPH, Tone.QUIET, text);
  }

  public static Note notice(Tone tone, Text text) {
    return new Note(Shape.NOTICE, tone, text);
  }

  public static Note badge(Tone tone, Text text) {
    return new Note(Shape.BADGE, tone, text);
  }

  public static Note banner(Tone tone, Text text) {
    return new Note(Shape.BANNER, tone, text);
  }

  public static Note heading(Text text) {
    return new Note(Shape.HEADING, Tone.PLAIN, text);
  }

  public static Note script(Text text) {
    return new Note(Shape.SCRIPT, Tone.PLAIN, text);
  }

  @Override
  public void write(Out out) {
    JteNoteGenerated.render(out.html(), null, out, this);
  }
}
