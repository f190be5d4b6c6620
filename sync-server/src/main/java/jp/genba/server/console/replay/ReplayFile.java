package jp.genba.server.console.replay;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import jp.genba.change.Author;
import jp.genba.change.Draft;
import jp.genba.change.Ids;
import jp.genba.change.MemoryLedger;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.files.ExcelWorkbooks;
import jp.genba.importing.Intake;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.intake.Row;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.plan.StandardCriteria;
import jp.genba.record.Names;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Reference;
import jp.genba.rule.Gauge;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;

/** One town's readings out of a file, as drill records in memory, and the stations left over. */
final class ReplayFile {
  private static final int MOST_READINGS = 50_000;

  private final Plans plans;
  private final Municipality town;
  private final List<Plan.Site> sites = new ArrayList<>();
  private final Set<String> gauges;
  private final MemoryLedger ledger = new MemoryLedger();
  private final Recorder recorder;
  private final Map<List<String>, List<String>> ids = new HashMap<>();
  private final Set<String> unknown = new LinkedHashSet<>();
  private final Set<String> elsewhere = new LinkedHashSet<>();
  private final Map<String, Text> ambiguous = new LinkedHashMap<>();
  private final List<Text> notes = new ArrayList<>();
  private int readings;
  private int otherRows;

  /** Refuses a file with faults, and a town with no gauge. */
  ReplayFile(InputFile file, Options options, Plans plans, Municipality town, Instant now) {
    this.plans = plans;
    this.town = town;
    plans.of(town).sites().stream().filter(site -> !site.gauges().isEmpty()).forEach(sites::add);
    plans.otherGauges(town, true).stream().map(StandardCriteria::site).forEach(sites::add);
    if (sites.isEmpty()) {
      throw new Refusal("replay.no-gauge", town.name());
    }
    gauges = sites.stream().flatMap(site -> site.gauges().stream()).map(Gauge::id).collect(toSet());
    recorder =
        new Recorder(
            ledger,
            new Author("replay", town, true),
            new Ids(new Random(0)),
            Moment.of(now),
            Names.AS_WRITTEN);
    notes.addAll(new Intake(new ExcelWorkbooks()).eachRow(file, options, plans, town, this::take));
    if (readings > MOST_READINGS) {
      throw new Refusal("replay.too-many", town.name(), readings, MOST_READINGS);
    }
    if (otherRows > 0) {
      notes.add(Text.of("replay.other-rows", otherRows));
    }
  }

  private void take(Row row) {
    JsonObject given = row.draft().given();
    String name = Json.string(given, "gauge");
    if (row.draft().type() != RecordType.GAUGE) {
      otherRows++;
      return;
    }
    if (name == null) {
      throw new Refusal("replay.no-station");
    }
    Office where =
        requireNonNullElse(
            Hokkaido.find(requireNonNullElse(Json.string(given, "municipality"), "")), town);
    List<String> fitting =
        ids.computeIfAbsent(List.of(name, where.id()), key -> lookUp(name, where));
    if (fitting.size() == 1 && gauges.contains(fitting.get(0)) && ++readings <= MOST_READINGS) {
      given.addProperty("gauge", fitting.get(0));
      given.addProperty("drill", true);
      recorder.saveDated(Draft.of(RecordType.GAUGE, given));
    }
  }

  private List<String> lookUp(String name, Office where) {
    List<String> fitting = plans.idsOf(Reference.GAUGE, name, where);
    if (fitting.isEmpty()) {
      unknown.add(Refusal.quote(name));
    } else if (Collections.disjoint(fitting, gauges)) {
      elsewhere.add(Refusal.quote(name));
    } else {
      try {
        plans.resolve(Reference.GAUGE, name, where);
      } catch (Refusal several) {
        ambiguous.put(name, Text.of("replay.ambiguous", Refusal.quote(name), several.text()));
      }
    }
    return fitting;
  }

  Plan plan() {
    return plans.of(town);
  }

  /** The town's sites that have a gauge, whether or not the file has readings of them. */
  List<Plan.Site> sites() {
    return sites;
  }

  PastReadings readings() {
    return new PastReadings(ledger.find(Query.of(RecordType.GAUGE)));
  }

  /** The stations that are in no plan and not in the catalogue. */
  List<String> unknown() {
    return List.copyOf(unknown);
  }

  /** The stations that only other towns watch. */
  List<String> elsewhere() {
    return List.copyOf(elsewhere);
  }

  /** A question about each name that fits several gauges, of which the town has one or more. */
  List<Text> questions() {
    return List.copyOf(ambiguous.values());
  }

  List<Text> notes() {
    return notes;
  }
}
