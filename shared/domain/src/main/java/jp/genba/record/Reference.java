package jp.genba.record;

import com.google.gson.JsonElement;

/** The id of something that is declared elsewhere, and that people call by its name. */
public enum Reference implements Kind {
  GAUGE,
  SITE,
  INCIDENT;

  @Override
  public JsonElement parse(JsonElement given) {
    return Words.LINE.parse(given);
  }
}
