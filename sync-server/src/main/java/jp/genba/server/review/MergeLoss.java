package jp.genba.server.review;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import jp.genba.change.Change;
import jp.genba.change.Ledger;
import jp.genba.damage.BuildingClass;
import jp.genba.damage.Entry;
import jp.genba.damage.LaterEstimate;
import jp.genba.display.RecordWords;
import jp.genba.incident.Incident;
import jp.genba.record.Building;
import jp.genba.record.Casualty;
import jp.genba.record.Field;
import jp.genba.record.FieldRecord;
import jp.genba.record.GaugeReading;
import jp.genba.record.RecordType;
import jp.genba.record.SurveyFields;
import jp.genba.survey.Assessment;
import jp.genba.survey.Grade;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the report loses if one record is counted in place of another.
 *
 * @param graver the dropped record's values that say something worse than the kept one's
 * @param reasons each loss in words; none where the merge only stops a double count
 */
public record MergeLoss(JsonObject graver, List<Text> reasons) {
  /** These say which thing is counted, and neither of two values is the worse. */
  private static final Set<String> IDENTIFYING = Set.of("item", "service", "area");

  public static MergeLoss of(FieldRecord keep, FieldRecord drop, Ledger records) {
    JsonObject graver = new JsonObject();
    List<Text> reasons = new ArrayList<>();
    GaugeReading kept = new GaugeReading(keep);
    GaugeReading dropped = new GaugeReading(drop);
    if (dropped.isAbove(kept)) {
      reasons.add(
          Text.of(
              "decision.lowers", Text.of("field.level"), dropped.shownLevel(), kept.shownLevel()));
    }
    if (!Entry.SOURCES.matches(drop) || !keep.type().equals(drop.type())) {
      return new MergeLoss(graver, reasons);
    }
    boolean sameThing =
        IDENTIFYING.stream().allMatch(name -> keep.show(name).equals(drop.show(name)));
    for (Field field : RecordType.parse(drop.type()).ownFields()) {
      JsonElement value =
          requireNonNullElse(stated(drop).fields().get(field.name()), JsonNull.INSTANCE);
      if (sameThing
          && !field.is(Field.Trait.PERSONAL)
          && !isOfSurvey(field)
          && field.isGraver(value, stated(keep))) {
        graver.add(field.name(), value);
        reasons.add(
            Text.of(
                "decision.lowers",
                field.label(),
                shown(stated(drop), field),
                shown(stated(keep), field)));
      }
    }
    RecordWords words = RecordWords.of(records);
    if (!sameThing) {
      reasons.add(Text.of("decision.other-row", words.title(drop), words.title(keep)));
    } else if (!isLower(Entry.of(keep), Entry.of(drop), keep, drop)
        && !isWorseSince(drop, keep, records)) {
      reasons.clear();
    }
    if (drop.is(RecordType.BUILDING) && losesSurvey(Assessment.of(keep), Assessment.of(drop))) {
      // A survey's answers hold only together, so they are carried whole.
      RecordType.BUILDING.ownFields().stream()
          .filter(
              field ->
                  isOfSurvey(field)
                      || (field.name().equals("flooding") && drop.fields().has("flooding")))
          .filter(field -> drop.fields().has(field.name()) || keep.fields().has(field.name()))
          .forEach(field -> graver.add(field.name(), drop.fields().get(field.name())));
      reasons.add(
          Text.of(
              "decision.loses-survey", Assessment.of(drop).label(), Assessment.of(keep).label()));
      if (isWorseSince(keep, drop, records)) {
        // Carried over, the survey would seem to have known of the estimate, and nobody would be
        // asked.
        graver.keySet().clear();
      }
    }
    Incident incident = words.incidents().place(drop).incident();
    if (incident != null && !incident.id().equals(words.incidents().place(keep).id())) {
      reasons.add(Text.of("decision.other-incident", incident.label()));
    }
    return new MergeLoss(graver, reasons);
  }

  /**
   * Whether the one record finds the house worse than the other's survey did, and was saved after
   * it. Two records share no history, so only their times can tell.
   */
  private static boolean isWorseSince(FieldRecord estimated, FieldRecord surveyed, Ledger ledger) {
    if (!estimated.is(RecordType.BUILDING)
        || Assessment.of(estimated).isSettled()
        || !Assessment.of(surveyed).isSettled()) {
      return false;
    }
    BuildingClass estimate = BuildingClass.of(estimated);

    return estimate != null
        && LaterEstimate.isGraver(estimate, surveyed)
        && lastSaved(estimated, LaterEstimate::setsTheEstimate, ledger)
            .isAfter(lastSaved(surveyed, LaterEstimate::isSurvey, ledger));
  }

  private static Instant lastSaved(FieldRecord record, Predicate<Change> wanted, Ledger ledger) {
    return ledger.history(record.id()).changes().stream()
        .filter(wanted)
        .map(change -> requireNonNullElse(change.time(), record.at()))
        .max(Comparator.naturalOrder())
        .orElse(record.at());
  }

  private static boolean isOfSurvey(Field field) {
    return SurveyFields.has(field.name()) || field.name().equals("certifiedGrade");
  }

  private static boolean losesSurvey(Assessment kept, Assessment dropped) {
    return dropped.isSettled()
        && (!kept.isSettled()
            || Comparator.nullsFirst(Comparator.<Grade>naturalOrder())
                    .compare(dropped.grade(), kept.grade())
                > 0);
  }

  /**
   * The record with its defaults filled in: one person or place where it gives no number, and for
   * someone injured, the degree that the form counts them in.
   */
  private static FieldRecord stated(FieldRecord record) {
    JsonObject fields = record.fields().deepCopy();
    if (record.is(RecordType.CASUALTY)) {
      fields.addProperty("condition", new Casualty(record).degree());
      fields.addProperty("count", new Casualty(record).count());
    } else if (record.is(RecordType.DAMAGE)) {
      fields.addProperty("quantity", record.number("quantity", BigDecimal.ONE));
    }
    return new FieldRecord(record.id(), record.type(), fields, "", "", "", Map.of());
  }

  /**
   * A lesser value that changes no figure, such as a water line in a destroyed house, is no loss.
   */
  private static boolean isLower(
      @Nullable Entry kept, @Nullable Entry dropped, FieldRecord keep, FieldRecord drop) {
    BuildingClass droppedClass = drop.is(RecordType.BUILDING) ? BuildingClass.of(drop) : null;
    BuildingClass keptClass = BuildingClass.of(keep);
    // A survey replaces the quick estimate, so an earlier, graver estimate that goes is no loss.
    if (droppedClass != null
        && !Assessment.of(keep).isSettled()
        && (keptClass == null || droppedClass.compareTo(keptClass) < 0)) {
      return true;
    }
    if (kept == null || dropped == null) {
      return dropped != null;
    }
    return dropped.hundredths() > kept.hundredths()
        || dropped.households() > kept.households()
        || dropped.persons() > kept.persons()
        || dropped.yen() > kept.yen()
        || !new Building(keep).use().equals(new Building(drop).use())
        || (droppedClass == null && !dropped.slot().equals(kept.slot()));
  }

  private static Text shown(FieldRecord record, Field field) {
    return record.show(
        field.name(), requireNonNullElse(record.fields().get(field.name()), JsonNull.INSTANCE));
  }
}
