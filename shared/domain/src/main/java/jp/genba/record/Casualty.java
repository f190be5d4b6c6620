package jp.genba.record;

import java.math.BigDecimal;
import jp.genba.compatibility.Internal;
import jp.genba.text.Text;

/** A {@code casualty} record, by its fields. */
@Internal
public record Casualty(FieldRecord record) {
  private static final BigDecimal SEVERE_DAYS = BigDecimal.valueOf(30);

  /** The degree that the form counts them in, for someone injured by their days of treatment. */
  public String degree() {
    String condition = record.text("condition", "");
    if (!condition.equals("injured")) {
      return condition;
    }
    // Two people's edits can leave the days out, and unknown must not read as slight.
    return record.number("treatmentDays", SEVERE_DAYS).compareTo(SEVERE_DAYS) >= 0
        ? "severe"
        : "minor";
  }

  public Text shownCondition() {
    return record.show("condition");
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
