package jp.genba.damage;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import jp.genba.compatibility.Internal;
import jp.genba.record.Building;
import jp.genba.record.Casualty;
import jp.genba.record.FieldRecord;
import jp.genba.record.FormRow;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.survey.Assessment;
import jp.genba.survey.Grade;
import org.jspecify.annotations.Nullable;

/**
 * What one record, or several added up, puts on a row of the form, before any rounding.
 *
 * @param slot the row's key; for an outage, which does not add up, also its area, time and size.
 *     Each count of the {@link Breakdown} that it adds to follows after a {@code #}.
 * @param hundredths the count or the hectares, times 100
 * @param unpriced records whose loss is not known yet
 * @param incomplete dwellings that lack their households or persons
 */
public record Entry(
    String slot,
    long hundredths,
    long households,
    long persons,
    long yen,
    long unpriced,
    long incomplete) {
  /** The slot of buildings that have a loss but nothing to class them by. */
  static final String UNCLASSIFIED = "unclassified";

  /** The types of record that feed the form. */
  public static final Query SOURCES =
      Query.of(RecordType.CASUALTY, RecordType.BUILDING, RecordType.DAMAGE, RecordType.OUTAGE);

  /** Null for a record that is kept but not counted. */
  public static @Nullable Entry of(FieldRecord record) {
    RecordType type = RecordType.find(record.type());
    if (type == null || record.withdrawn()) {
      return null;
    }
    return switch (type) {
      case CASUALTY -> casualty(new Casualty(record));
      case BUILDING -> building(new Building(record));
      case DAMAGE ->
          record.flag("designatedBody")
              ? null
              : onRow(
                  record.text("item", ""), record.number("quantity", BigDecimal.ONE), loss(record));
      case OUTAGE -> new Entry(Outage.of(record).slot(), 100, 0, 0, 0, 0, 0);
      default -> null;
    };
  }

  /** The row that it stands on; null for what stands on none. */
  public @Nullable FormRow row() {
    return FormRow.find(Outage.isSlot(slot) ? Outage.parse(slot).row() : untagged().slot);
  }

  /** The counts of the {@link Breakdown} that it adds to. */
  @Internal
  public List<String> tags() {
    List<String> parts = List.of(slot.split("#"));
    return Outage.isSlot(slot) ? List.of() : parts.subList(1, parts.size());
  }

  Entry untagged() {
    return tags().isEmpty() ? this : inSlot(slot.substring(0, slot.indexOf('#')));
  }

  private Entry tagged(String tag) {
    return inSlot(slot + "#" + tag);
  }

  private Entry inSlot(String other) {
    return new Entry(other, hundredths, households, persons, yen, unpriced, incomplete);
  }

  private static Entry onNoRow(long count) {
    return new Entry("none", count * 100, 0, 0, 0, 0, 0);
  }

  private static @Nullable Entry casualty(Casualty casualty) {
    if (casualty.isOfUnknownDegree()) {
      return onNoRow(casualty.count().longValue()).tagged(Breakdown.UNKNOWN_DEGREE);
    }
    Entry entry = onRow("casualty." + casualty.degree(), casualty.count(), null);
    return entry != null && casualty.isRelatedDeath()
        ? entry.tagged(Breakdown.RELATED_DEATHS)
        : entry;
  }

  private static @Nullable Entry building(Building building) {
    if (!building.isDwelling() && building.isOfDesignatedBody()) {
      return null;
    }
    Assessment assessment = Assessment.of(building.record());
    Entry entry = building(building, BuildingClass.of(building.record(), assessment));
    if (!assessment.isSettled()) {
      return entry;
    }
    String from = rowOf(building(building, BuildingClass.beforeTheSurvey(building.record())));
    String to = rowOf(entry);
    if (!from.equals(to)) {
      entry = (entry == null ? onNoRow(1) : entry).tagged(Breakdown.moved(from, to));
    }
    Grade grade = assessment.grade();
    return entry != null && grade != null && building.isDwelling()
        ? entry.tagged(Breakdown.tag(grade))
        : entry;
  }

  private static String rowOf(@Nullable Entry entry) {
    return entry == null || entry.row() == null ? "" : entry.slot;
  }

  private static @Nullable Entry building(Building building, @Nullable BuildingClass grade) {
    if (grade == null) {
      boolean lost = requireNonNullElse(building.lossYen(), 0L) > 0;
      return lost ? new Entry(UNCLASSIFIED, 100, 0, 0, 0, 0, 0) : null;
    }
    Long loss = grade.loss(building.record());
    if (!building.isDwelling()) {
      return onRow("non-dwelling." + grade.id() + "." + building.use(), BigDecimal.ONE, loss);
    }
    return new Entry(
        "dwelling." + grade.id(),
        100,
        requireNonNullElse(building.households(), 0L),
        requireNonNullElse(building.persons(), 0L),
        loss == null ? 0 : loss,
        loss == null ? 1 : 0,
        building.households() == null || building.persons() == null ? 1 : 0);
  }

  private static @Nullable Long loss(FieldRecord record) {
    BigDecimal yen = record.number("lossYen");
    return yen == null ? null : yen.longValue();
  }

  private static @Nullable Entry onRow(String key, BigDecimal count, @Nullable Long loss) {
    FormRow row = FormRow.find(key);
    if (row == null) {
      return null;
    }
    long hundredths =
        count.setScale(row.isArea() ? 2 : 0, RoundingMode.HALF_UP).movePointRight(2).longValue();
    return new Entry(
        key,
        hundredths,
        0,
        0,
        row.priced() && loss != null ? loss : 0,
        row.priced() && loss == null ? 1 : 0,
        0);
  }

  public Entry plus(Entry other) {
    return new Entry(
        slot,
        hundredths + other.hundredths,
        households + other.households,
        persons + other.persons,
        yen + other.yen,
        unpriced + other.unpriced,
        incomplete + other.incomplete);
  }

  /** What takes this entry out of a running total. */
  public Entry negated() {
    return new Entry(slot, -hundredths, -households, -persons, -yen, -unpriced, -incomplete);
  }
}
