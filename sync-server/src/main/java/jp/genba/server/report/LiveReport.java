package jp.genba.server.report;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.damage.Breakdown;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.server.access.Devices;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.review.PairFinder;
import jp.genba.server.review.ReviewBacklog;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.store.ServerTransaction;
import jp.genba.text.Text;

/** A report as it stands now, with how much in it still awaits review. */
public record LiveReport(
    Report report,
    int openConflicts,
    int possibleDuplicates,
    int similarAreas,
    int betweenIncidents,
    int worseSinceTheSurvey,
    int beforeTheStart,
    int unchecked,
    int incidentsApart,
    List<Text> silentServers) {
  /** The rows that the overview and the wall show. */
  public static final List<String> MAIN_ROWS =
      List.of(
          "casualty.dead",
          "casualty.missing",
          "casualty.severe",
          "casualty.minor",
          Breakdown.UNKNOWN_DEGREE,
          "dwelling.destroyed",
          "dwelling.half",
          "dwelling.above-floor",
          "dwelling.below-floor");

  public static LiveReport of(ServerDatabase database, Scope scope) {
    PairFinder.catchUp(database);
    return database.read(transaction -> of(transaction, scope));
  }

  /** The figures are complete, but the search for duplicates may be behind, and then it says so. */
  public static LiveReport of(ServerTransaction transaction, Scope scope) {
    ReviewBacklog backlog = new ReviewBacklog(transaction, scope);
    return new LiveReport(
        transaction.totals().report(scope),
        backlog.conflicts().size(),
        backlog.possibleDuplicates(),
        backlog.similarAreas().size(),
        backlog.betweenIncidents().size(),
        backlog.worseSinceTheSurvey().size(),
        backlog.beforeTheStart().size(),
        (int) PairFinder.unchecked(transaction),
        backlog.madeApart().incidents().size(),
        new Devices(transaction)
            .servers().values().stream()
                .filter(
                    server ->
                        scope.office().covers(server.office().id())
                            || server.office().covers(scope.office().id()))
                .filter(server -> EnrolledDevice.isSilent(server.heardAt(), transaction.now()))
                .map(server -> server.office().name())
                .toList());
  }

  /** Why figures may be missing altogether, in words. */
  public List<Text> incomplete() {
    return counted(
        Text.of("apart.incidents-waiting", incidentsApart),
        Text.of("upstream.figures-unknown", silentServers.size(), silentServers));
  }

  /** That, and what awaits review. */
  public List<Text> warnings() {
    return Stream.concat(
            incomplete().stream(),
            counted(
                Text.of("report.open-conflicts", openConflicts),
                Text.of("report.possible-duplicates", possibleDuplicates),
                Text.of("report.unchecked", unchecked),
                Text.of("report.similar-areas", similarAreas),
                Text.of("report.between-incidents", betweenIncidents),
                Text.of("report.worse", worseSinceTheSurvey),
                Text.of("report.before-the-start", beforeTheStart))
                .stream())
        .toList();
  }

  private static List<Text> counted(Text... warnings) {
    return Stream.of(warnings).filter(text -> !text.arguments().get(0).equals(0)).toList();
  }

  /** The {@code report} object. */
  public JsonObject toJson() {
    JsonObject json = report.toJson();
    json.addProperty("openConflicts", openConflicts);
    json.addProperty("possibleDuplicates", possibleDuplicates);
    json.addProperty("similarAreas", similarAreas);
    json.addProperty("betweenIncidents", betweenIncidents);
    return json;
  }
}
