package jp.genba.incident;

import java.time.Instant;
import java.util.List;
import jp.genba.record.FieldRecord;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** A disaster that reports are made for: a name, a period and municipalities. */
public record Incident(
    String id,
    String title,
    Instant from,
    @Nullable Instant until,
    List<String> municipalities,
    boolean drill) {

  static Incident of(FieldRecord record) {
    return new Incident(
        record.id(),
        record.text("title", ""),
        record.at(),
        record.time("until"),
        record.list("municipalities"),
        record.drill());
  }

  /** The name, which says so when it is a drill. */
  public Text label() {
    return Text.plain(title).drilled(drill);
  }

  public Text period() {
    return until == null
        ? Text.of("incident.since", from)
        : Text.of("incident.period", from, until);
  }

  boolean covers(String municipality, boolean inDrill, Instant at) {
    return drill == inDrill
        && municipalities.contains(municipality)
        && !at.isBefore(from)
        && (until == null || !at.isAfter(until));
  }

  boolean isCalled(String written) {
    String key = Spelling.key(written);
    return Spelling.key(title).equals(key)
        || (key.length() >= 8 && (id.endsWith(key) || id.startsWith(key)));
  }
}
