package jp.genba.record;

import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import jp.genba.compatibility.Internal;
import jp.genba.text.Text;

/** A {@code casualty} record, by its fields. */
@Internal
public record Casualty(FieldRecord record) {
  private static final BigDecimal SEVERE_DAYS = BigDecimal.valueOf(30);

  /**
   * The degree that the form counts them in, for someone injured by their days of treatment. It
   * stays {@code injured} while those are not known.
   */
  public String degree() {
    String condition = record.text("condition", "");
    BigDecimal days = record.number("treatmentDays");
    if (!condition.equals("injured") || days == null) {
      return condition;
    }
    return days.compareTo(SEVERE_DAYS) >= 0 ? "severe" : "minor";
  }

  /** Whether they are hurt, and nobody knows yet how badly (程度不明). */
  public boolean isOfUnknownDegree() {
    return degree().equals("injured");
  }

  /** Whether they died of the disaster's aftermath (災害関連死). */
  public boolean isRelatedDeath() {
    return degree().equals("dead") && record.flag("disasterRelated");
  }

  public Text shownCondition() {
    if (isOfUnknownDegree()) {
      return Text.of("record.unknown-degree");
    }
    return isRelatedDeath()
        ? record.label("disasterRelated")
        : record.show("condition", new JsonPrimitive(degree()));
  }

  /** How many people the record is about. */
  public BigDecimal count() {
    return record.number("count", BigDecimal.ONE);
  }

  /** Empty where it is not known, or is withheld from this replica. */
  public String name() {
    return record.text("name", "");
  }
}
