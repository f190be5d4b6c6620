package jp.genba.damage;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import jp.genba.record.Building;
import jp.genba.record.FieldRecord;
import jp.genba.record.FormRow;
import jp.genba.survey.Assessment;
import jp.genba.survey.Grade;
import jp.genba.text.Resources;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** The one class that a building counts in (被害状況判定基準), from the heaviest down. */
public enum BuildingClass {
  DESTROYED,
  HALF,
  ABOVE_FLOOR,
  BELOW_FLOOR,
  PARTIAL;

  private static final Map<String, List<BigDecimal>> LEAST_SHARES = leastShares();

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  public String id() {
    return id;
  }

  public Text label() {
    return requireNonNull(FormRow.find("dwelling." + id())).label();
  }

  /**
   * The class that the survey gives or, until one is settled, the first that holds. Null when the
   * record shows no damage.
   */
  public static @Nullable BuildingClass of(FieldRecord building) {
    return of(building, Assessment.of(building));
  }

  static @Nullable BuildingClass of(FieldRecord building, Assessment assessment) {
    if (!assessment.isSettled()) {
      return estimated(building);
    }
    Grade grade = assessment.grade();
    String row = grade == null ? "" : grade.row();
    String flooding = new Building(building).flooding();
    return Stream.of(values())
        .filter(
            each ->
                each.id.equals(row)
                    || each.id.equals(flooding)
                    || (each == PARTIAL && grade != null))
        .findFirst()
        .orElse(null);
  }

  /** The class by the quick estimate alone, without the depth that the survey measured. */
  static @Nullable BuildingClass beforeTheSurvey(FieldRecord building) {
    JsonObject fields = new JsonObject();
    fields.asMap().putAll(building.fields().asMap());
    fields.remove("depthCm");
    return estimated(new FieldRecord(building.id(), building.type(), fields, "", "", "", Map.of()));
  }

  private static @Nullable BuildingClass estimated(FieldRecord building) {
    for (BuildingClass each : values()) {
      if (each.holds(new Building(building))) {
        return each;
      }
    }
    return null;
  }

  private boolean holds(Building building) {
    if (id().equals(building.grade()) || id().equals(building.flooding())) {
      return true;
    }
    BigDecimal floor = building.floorLoss();
    BigDecimal economic = building.economicLoss();
    List<BigDecimal> least = LEAST_SHARES.get(id());
    return least == null
        ? this == PARTIAL && floor.max(economic).signum() > 0
        : floor.compareTo(least.get(0)) >= 0 || economic.compareTo(least.get(1)) >= 0;
  }

  /** The loss in yen; null while it is not known, which is not the same as none. */
  public @Nullable Long loss(FieldRecord record) {
    Building building = new Building(record);
    if (building.lossYen() != null) {
      return building.lossYen();
    }
    Long value = building.valueYen();
    BigDecimal share =
        switch (this) {
          case DESTROYED -> BigDecimal.valueOf(100);
          case HALF, PARTIAL -> share(building);
          case ABOVE_FLOOR, BELOW_FLOOR -> BigDecimal.ZERO;
        };
    return value == null || share.signum() == 0
        ? null
        : share
            .multiply(BigDecimal.valueOf(value))
            .movePointLeft(2)
            .setScale(0, RoundingMode.HALF_UP)
            .longValue();
  }

  private static BigDecimal share(Building building) {
    BigDecimal economic = building.economicLoss();
    return economic.signum() > 0 ? economic : building.floorLoss();
  }

  private static Map<String, List<BigDecimal>> leastShares() {
    Map<String, List<BigDecimal>> shares = new HashMap<>();
    for (List<String> row : Resources.table("damage/building-classes.tsv")) {
      shares.put(row.get(0), List.of(new BigDecimal(row.get(1)), new BigDecimal(row.get(2))));
    }
    return shares;
  }
}
