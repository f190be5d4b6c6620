package jp.genba.review;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import jp.genba.record.Casualty;
import jp.genba.record.FieldRecord;
import jp.genba.record.GaugeReading;
import jp.genba.record.Position;
import jp.genba.record.RecordType;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Finds records that may be the same thing, without comparing all pairs: each record is filed under
 * a few keys, and only records under its probes are compared with it.
 */
public final class Likeness {
  /** Why two records need review. */
  public enum Reason {
    NAME,
    ADDRESS,
    NEAR,
    /** One gauge at one instant, with different levels. The higher stands meanwhile. */
    READING;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    public Text label() {
      return Text.of("review.reason." + id());
    }
  }

  private static final double NEAR_METRES = 30;
  private static final Duration SAME_DISASTER = Duration.ofDays(30);

  // A cell is at least twice NEAR_METRES wide all over Hokkaido, so four cover any neighbourhood.
  private static final double CELL_LAT = 0.0006;
  private static final double CELL_LON = 0.0008;

  private final FieldRecord record;
  private final String kind;
  private final String name;
  private final String address;
  private final @Nullable Position position;

  public Likeness(FieldRecord record) {
    this.record = record;
    this.kind = kindOf(record);
    this.name = hiragana(Spelling.key(new Casualty(record).name()));
    String place = record.text("place", "");
    this.address =
        kind.isEmpty() || place.isEmpty() || Address.isVague(place)
            ? ""
            : Address.key(place, record.municipality());
    // Every house of a district may get the same coarse fix.
    this.position = Position.isApproximate(record) ? null : Position.of(record);
  }

  private static String kindOf(FieldRecord record) {
    boolean countable =
        record.is(RecordType.CASUALTY)
            || record.is(RecordType.BUILDING)
            || record.is(RecordType.DAMAGE);
    return !countable || record.withdrawn() || record.text("duplicateOf") != null
        ? ""
        : String.join(
            " ",
            record.municipality(),
            String.valueOf(record.drill()),
            record.type(),
            record.text("use", record.text("item", "")));
  }

  private static String hiragana(String name) {
    StringBuilder folded = new StringBuilder();
    name.codePoints()
        .forEach(each -> folded.appendCodePoint(each >= 'ァ' && each <= 'ヶ' ? each - 0x60 : each));
    return folded
        .toString()
        .replace('髙', '高')
        .replace('﨑', '崎')
        .replace("𠮷", "吉")
        .replace("・", "");
  }

  public FieldRecord record() {
    return record;
  }

  /** The keys to file this record under. */
  public Set<String> keys() {
    return keys(new double[] {0});
  }

  /** The keys under which any record like this one is filed. */
  public Set<String> probes() {
    return keys(new double[] {-0.5, 0.5});
  }

  private Set<String> keys(double[] shifts) {
    Set<String> keys = new LinkedHashSet<>();
    if (isReading()) {
      keys.add(record.subject() + " " + record.drill() + " " + record.at().toEpochMilli());
    }
    if (kind.isEmpty()) {
      return keys;
    }
    if (!name.isEmpty()) {
      keys.add(kind + " name " + name);
    }
    if (!address.isEmpty()) {
      keys.add(kind + " at " + address);
    }
    if (position != null) {
      for (double north : shifts) {
        for (double east : shifts) {
          long row = (long) Math.floor(position.lat() / CELL_LAT + north);
          long column = (long) Math.floor(position.lon() / CELL_LON + east);
          keys.add(kind + " cell " + row + " " + column);
        }
      }
    }
    return keys;
  }

  private boolean isReading() {
    return record.is(RecordType.GAUGE) && !record.withdrawn();
  }

  /** Why the two may be one thing; null if nothing suggests it. */
  public @Nullable Reason to(Likeness other) {
    if (record.id().equals(other.record.id())) {
      return null;
    }
    if (isReading()) {
      boolean disagree =
          !new GaugeReading(record)
              .shownLevel()
              .equals(new GaugeReading(other.record).shownLevel());
      return disagree && keys().equals(other.keys()) ? Reason.READING : null;
    }
    if (kind.isEmpty()
        || !kind.equals(other.kind)
        || Duration.between(record.at(), other.record.at()).abs().compareTo(SAME_DISASTER) > 0) {
      return null;
    }
    if (!name.isEmpty() && !other.name.isEmpty()) {
      return name.equals(other.name) ? Reason.NAME : null;
    }
    if (!address.isEmpty() && address.equals(other.address)) {
      return Reason.ADDRESS;
    }
    boolean near =
        position != null
            && other.position != null
            && position.metresTo(other.position) <= NEAR_METRES;
    return near && !Address.contradict(address, other.address) ? Reason.NEAR : null;
  }
}
