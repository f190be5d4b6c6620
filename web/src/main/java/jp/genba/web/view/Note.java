package jp.genba.web.view;

import jp.genba.text.Text;
import gg.jte.generated.web.JteNoteGenerated;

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
