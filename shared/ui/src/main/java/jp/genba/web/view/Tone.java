package jp.genba.web.view;

import java.util.List;
import java.util.Locale;

/** A colour, which always comes with words that say the same. */
public enum Tone {
  PLAIN,
  QUIET,
  GOOD,
  INFO,
  WARNING,
  ERROR,
  /** Not known, which must never look like all is well. */
  UNKNOWN,
  PENDING,
  LEVEL_2,
  LEVEL_3,
  LEVEL_4,
  LEVEL_5;

  /** The national colour of an alert level. */
  public static Tone ofLevel(int level) {
    return level < 2
        ? PLAIN
        : List.of(LEVEL_2, LEVEL_3, LEVEL_4, LEVEL_5).get(Math.min(level, 5) - 2);
  }

  public String css() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** JMA's own colours: yellow for an advisory, red for a warning and purple for a major one. */
  public static Tone ofTsunami(String grade) {
    return grade.equals("advisory") ? LEVEL_2 : grade.equals("warning") ? LEVEL_3 : LEVEL_4;
  }
}
