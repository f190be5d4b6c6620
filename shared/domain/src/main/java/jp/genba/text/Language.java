package jp.genba.text;

import java.util.Locale;

/** The languages that Genba speaks. Japanese comes first. */
public enum Language {
  JA,
  EN;

  public Language other() {
    return this == JA ? EN : JA;
  }

  /** The ISO 639 code. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }
}
