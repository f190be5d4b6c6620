package jp.genba.trial;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import jp.genba.plan.Plans;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Language;

/** A worked example for a test: records in Ishikari, judged at noon. */
public final class Case {
  private static final Instant NOON = JapanTime.parse("2026-08-20T12:00");

  private final List<JsonObject> records = new ArrayList<>();

  /** Adds a record of so many minutes before noon. Its fields may be in single quotes. */
  public Case add(int minutesAgo, String type, String fields) {
    JsonObject record = Json.object("{" + fields.replace('\'', '"') + "}");
    record.addProperty("type", type);
    record.addProperty("at", JapanTime.iso(NOON.minusSeconds(60L * minutesAgo)));
    records.add(record);
    return this;
  }

  public Case add(String type, String fields) {
    return add(5, type, fields);
  }

  public Case reading(int minutesAgo, String gauge, Object level) {
    return add(minutesAgo, "gauge", "'gauge':'%s','level':%s".formatted(gauge, level));
  }

  public Case signal(int minutesAgo, String site, String signal, Object value) {
    String where = site.isEmpty() ? "" : ",'site':'" + site + "'";
    return add(
        minutesAgo, "signal", "'signal':'%s','value':'%s'%s".formatted(signal, value, where));
  }

  public Case signal(String site, String signal, Object value) {
    return signal(5, site, signal, value);
  }

  public JsonObject result(String office) {
    JsonObject line =
        Json.of(
            "id", "", "office", office, "at", NOON, "records", Json.array(records, each -> each));
    return new Trial(line, Plans.bundled(), false, Language.EN).result();
  }

  public JsonObject site(String site) {
    return result("01235").getAsJsonObject("triggers").getAsJsonObject(site);
  }

  /** The site's met level and its pending one, as in {@code 3/4}. */
  public String advice(String site) {
    JsonObject advice = site(site);
    return advice.get("level") + "/" + advice.get("pending");
  }

  public int level(String site) {
    return site(site).get("level").getAsInt();
  }

  public JsonObject report() {
    return result("01235").getAsJsonObject("report");
  }
}
