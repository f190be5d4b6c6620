package jp.genba.order;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import jp.genba.flood.AlertLevel;
import jp.genba.record.FieldRecord;
import jp.genba.text.Text;

/**
 * One decision of the mayor's: to issue, to lift or not to issue an order (避難情報).
 *
 * @param site the river that it is about; empty for another hazard
 */
public record Order(
    FieldRecord record, Action action, int level, String site, List<String> districts) {
  public enum Action {
    ISSUED,
    LIFTED,
    DECLINED;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A decision that only a later version knows reads as issued, since unknown is not safe. */
  public static Order of(FieldRecord record) {
    Action action =
        Arrays.stream(Action.values())
            .filter(each -> each.id().equals(record.text("action")))
            .findFirst()
            .orElse(Action.ISSUED);
    int level = Math.max(3, Math.min(5, record.number("alertLevel", BigDecimal.ZERO).intValue()));
    return new Order(record, action, level, record.text("about", ""), record.list("districts"));
  }

  /** Its river, or else its hazard. A decision replaces only those with the same subject. */
  public String subject() {
    return site.isEmpty() ? record.text("hazard", "flood") : site;
  }

  /** The same order, for some of its districts. */
  public Order only(List<String> some) {
    return new Order(record, action, level, site, some);
  }

  /** What is in force, and since when. */
  public Text inForce() {
    return Text.of("order.in-force", AlertLevel.label(level), record.at());
  }
}
