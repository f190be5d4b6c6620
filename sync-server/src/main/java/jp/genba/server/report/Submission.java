package jp.genba.server.report;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import jp.genba.record.FieldRecord;
import jp.genba.server.store.ReportSeries;
import jp.genba.situation.Situation;
import jp.genba.text.Json;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** A report that was submitted: numbered, and frozen in its record. */
public record Submission(FieldRecord record) {
  /** The form of 災害情報, which is numbered apart from the damage reports. */
  public static final String SITUATION = "information";

  public static final String FLASH = "flash";

  public String form() {
    return record.text("form", "");
  }

  public @Nullable ReportSeries series() {
    return ReportSeries.of(form());
  }

  public int number() {
    return record.number("number", BigDecimal.ZERO).intValue();
  }

  /** 速報 第1報. */
  public Text label() {
    return Text.of("diary.numbered", record.show("form"), number());
  }

  public ReportSnapshot snapshot() {
    return ReportSnapshot.fromJson(content());
  }

  public Situation situation() {
    return Situation.fromJson(content());
  }

  public NationalReport national() {
    return NationalReport.fromJson(content());
  }

  private JsonObject content() {
    return Json.object(record.text("content", "{}"));
  }
}
