package jp.genba.record;

import java.math.BigDecimal;
import jp.genba.compatibility.Internal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** A {@code gauge} record, by its fields. */
@Internal
public record GaugeReading(FieldRecord record) {
  /** The gauge's id. */
  public String gauge() {
    return record.text("gauge", "");
  }

  /** In metres. Only a form that is half filled in has none. */
  public @Nullable BigDecimal level() {
    return record.number("level");
  }

  public Text shownLevel() {
    return record.show("level");
  }

  public boolean isAbove(GaugeReading other) {
    BigDecimal own = level();
    BigDecimal theirs = other.level();
    return own != null && theirs != null && own.compareTo(theirs) > 0;
  }
}
