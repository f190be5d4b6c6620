package jp.genba.server.report;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.damage.Sheet;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.plan.ReliefScale;
import jp.genba.relief.ReliefMeter;
import jp.genba.server.access.Devices;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.store.ServerTransaction;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The table for all Hokkaido (全道の集計表), as far as this server holds it.
 *
 * <p>Each bureau opens incidents of its own, so one disaster has several. A municipality is counted
 * by the chosen incident if that lists it, else by those of the same name, and else by all that
 * overlap it in time.
 *
 * @param incident null for all records
 * @param others the names of the further incidents that were counted
 */
public record PrefectureReport(
    boolean drill,
    @Nullable Incident incident,
    Map<Municipality, Sheet> towns,
    SortedSet<String> others) {
  public static PrefectureReport of(ServerTransaction transaction, Scope scope) {
    Incidents incidents = Incidents.in(transaction);
    Map<Scope, Report> reports = new HashMap<>();
    Map<Municipality, Sheet> towns = new LinkedHashMap<>();
    SortedSet<String> others = new TreeSet<>();
    Incident chosen = scope.incident();
    for (Municipality town : Hokkaido.municipalities()) {
      List<Scope> scopes =
          chosen == null
              ? List.of(scope.in(town.bureau()))
              : standingFor(chosen, incidents.reaching(town, chosen.drill()), transaction.now())
                  .stream()
                  .map(each -> Scope.of(town.bureau(), each))
                  .toList();
      Sheet sum = Sheet.EMPTY;
      for (Scope each : scopes) {
        Sheet sheet = reports.computeIfAbsent(each, transaction.totals()::report).sheet(town);
        sum = sum.plus(sheet);
        if (!sheet.isBlank() && !each.period().equals(scope.period())) {
          others.add(each.period().in(Language.JA));
        }
      }
      towns.put(town, sum);
    }
    return new PrefectureReport(scope.drill(), chosen, towns, others);
  }

  private static List<Incident> standingFor(Incident chosen, List<Incident> reaching, Instant now) {
    if (reaching.contains(chosen)) {
      return List.of(chosen);
    }
    List<Incident> overlapping =
        reaching.stream()
            .filter(
                each ->
                    !requireNonNullElse(each.until(), now).isBefore(chosen.from())
                        && !requireNonNullElse(chosen.until(), now).isBefore(each.from()))
            .toList();
    List<Incident> namesakes =
        overlapping.stream()
            .filter(each -> Spelling.key(each.title()).equals(Spelling.key(chosen.title())))
            .toList();
    return namesakes.isEmpty() ? overlapping : namesakes;
  }

  /**
   * Whether this server has damage records from more than one bureau, or a bureau's server below
   * it.
   */
  public static boolean isHeld(ServerTransaction transaction) {
    return !(transaction.office() instanceof Municipality)
        && (transaction.totals().municipalities().stream()
                    .map(Municipality::bureau)
                    .distinct()
                    .count()
                > 1
            || new Devices(transaction)
                .servers().keySet().stream().anyMatch(Bureau.class::isInstance));
  }

  /**
   * Where all Hokkaido stands against the Relief Act's threshold. Any account may know this much.
   */
  public record Loss(boolean reachesTheThreshold, Text words) {}

  /** Nothing on a server that does not hold several bureaus. */
  public static Optional<Loss> loss(ServerDatabase database, Scope scope) {
    return database.read(
        transaction ->
            Optional.of(transaction)
                .filter(PrefectureReport::isHeld)
                .map(whole -> of(whole, scope))
                .map(all -> new Loss(all.reachesTheReliefThreshold(), all.relief())));
  }

  public Text title() {
    return Text.of("damage.table-title", Text.of("national.hokkaido")).drilled(drill);
  }

  public Text period() {
    return incident == null ? Text.of("damage.all-records") : Text.plain(incident.title());
  }

  public Map<Office, Sheet> columns() {
    Map<Office, Sheet> columns = new LinkedHashMap<>();
    Hokkaido.bureaus().forEach(bureau -> columns.put(bureau, Sheet.EMPTY));
    towns.forEach((town, sheet) -> columns.merge(town.bureau(), sheet, Sheet::plus));
    return columns;
  }

  public Sheet total() {
    return towns.values().stream().reduce(Sheet.EMPTY, Sheet::plus);
  }

  /** The households lost in all Hokkaido, times six as in {@link ReliefMeter#sixths}. */
  public long sixthsLost() {
    return towns.entrySet().stream()
        .mapToLong(each -> ReliefMeter.of(each.getKey(), each.getValue()).sixths())
        .sum();
  }

  public boolean reachesTheReliefThreshold() {
    return sixthsLost() >= 6L * ReliefScale.ofHokkaido().prefecture();
  }

  /** The loss in all Hokkaido against the Relief Act's threshold for it. */
  public Text relief() {
    BigDecimal lost =
        BigDecimal.valueOf(sixthsLost()).divide(BigDecimal.valueOf(6), 1, RoundingMode.DOWN);
    return Text.of(
        reachesTheReliefThreshold() ? "prefecture.reached" : "prefecture.below",
        lost,
        ReliefScale.ofHokkaido().prefecture());
  }

  public List<Text> notes() {
    List<Text> notes = new ArrayList<>(List.of(Text.of("prefecture.blank-is-unknown")));
    if (!others.isEmpty()) {
      notes.add(Text.of("prefecture.other-incidents", others));
    }
    notes.add(relief());
    return notes;
  }

  /** A {@code report} object, with each bureau's. */
  public JsonObject toJson() {
    JsonObject json = total().toJson();
    JsonObject bureaus = new JsonObject();
    columns().forEach((bureau, sheet) -> bureaus.add(bureau.id(), sheet.toJson()));
    json.addProperty("drill", drill);
    json.add("bureaus", bureaus);
    json.add("otherIncidents", Json.array(others));
    json.addProperty("reliefThresholdReached", reachesTheReliefThreshold());
    return json;
  }
}
