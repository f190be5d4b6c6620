package jp.genba.demo.simulation;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jp.genba.change.Replica;
import jp.genba.flood.FloodAdvice;
import jp.genba.office.Hokkaido;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.Language;

/** The advice at 篠路, and what it must be by a plain reading of the rules. */
final class Rivers {
  private static final BigDecimal LEVEL_4 = new BigDecimal("4.90");
  private static final BigDecimal LEVEL_5 = new BigDecimal("5.31");

  private Rivers() {}

  static JsonObject advice(Replica replica, Instant now) {
    return replica.read(
        records -> {
          Plan plan = Plans.in(records).of(Hokkaido.office("01235"));
          return new FloodAdvice(plan, records, now, false)
              .at(plan.site("shinoro").orElseThrow())
              .toJson(Language.EN);
        });
  }

  static int level(World world) {
    return advice(world.headquarters(), world.now()).get("level").getAsInt();
  }

  static List<FieldRecord> readings(World world) {
    return world.headquarters().read(records -> records.find(Query.of(RecordType.GAUGE)));
  }

  /** The last sure reading counts, and so does any doubtful one, for a day. */
  static void adviceFollowsTheReadings(World world) {
    Instant now = world.now();
    List<FieldRecord> today =
        readings(world).stream()
            .filter(
                each ->
                    !each.at().isAfter(now) && !each.at().isBefore(now.minus(Duration.ofDays(1))))
            .toList();
    Optional<FieldRecord> last =
        today.stream()
            .filter(each -> !each.timeDoubtful())
            .max(comparing(FieldRecord::at).thenComparing(each -> each.number("level")));
    BigDecimal highest =
        Stream.concat(last.stream(), today.stream().filter(FieldRecord::timeDoubtful))
            .map(each -> each.number("level"))
            .reduce(BigDecimal.ZERO, BigDecimal::max);
    int due = highest.compareTo(LEVEL_5) >= 0 ? 5 : highest.compareTo(LEVEL_4) >= 0 ? 4 : 0;
    assertThat(level(world) < 4 ? 0 : level(world))
        .as("the advice at %s m", highest)
        .isEqualTo(due);
  }
}
