package jp.genba.server.console;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import jp.genba.damage.Scope;
import jp.genba.flood.SiteAdvice;
import jp.genba.office.Bureau;
import jp.genba.server.access.Devices;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.report.LiveReport;
import jp.genba.server.report.Submissions;
import jp.genba.server.review.PairFinder;
import jp.genba.text.Text;
import jp.genba.web.http.Need;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.map.MapScreens;
import jp.genba.web.river.Hydrograph;
import jp.genba.web.river.Watched;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Live;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/**
 * The merged picture, which keeps itself up to date: what needs a person, the towns, the rivers,
 * the devices.
 */
final class OverviewScreen {
  private static final int MOST_DEVICES = 12;
  private static final int MOST_GRAPHS = 6;

  private OverviewScreen() {}

  static void addTo(Routes<ConsoleVisit> routes) {
    routes.get("/", Need.READING, OverviewScreen::page);
    routes.get("/overview/state", Need.READING, visit -> visit.part(state(visit)));
    routes.get("/overview/devices", Need.READING, visit -> visit.part(devices(visit)));
  }

  private static Reply page(ConsoleVisit visit) {
    return visit.page(
        Text.of("console.tab.overview"),
        new Live("/overview/state", state(visit)),
        Box.columns(
            Box.card(Text.of("map.map"), MapScreens.of(visit.office(), false)),
            new Live("/overview/devices", devices(visit))));
  }

  private static View state(ConsoleVisit visit) {
    PairFinder.catchUpIfNear(visit.installation());
    Scope scope = visit.scope();
    return visit.look(
        ledger -> {
          List<Watched> places = Watched.all(ledger, scope.office(), ledger.now(), scope.drill());
          LiveReport live = LiveReport.of(ledger, scope);
          Submissions submissions = Submissions.of(ledger, scope);
          return View.of(
              Box.card(
                  Text.of("overview.attention"),
                  new Rows(new Attention(visit, ledger).all(places, live, submissions))
                      .orElse(Text.of("overview.nothing-waiting"))),
              Box.card(
                  Text.of("overview.towns", scope.period()),
                  new TownTable(ledger, live.report(), submissions).view(),
                  View.each(live.warnings(), Note::quiet)),
              rivers(visit, places, ledger.now()));
        });
  }

  private static View rivers(ConsoleVisit visit, List<Watched> places, Instant now) {
    List<Watched> observed =
        places.stream()
            .filter(place -> place.tone() != Tone.UNKNOWN || place.advice().last() != null)
            .toList();
    List<Text> unobserved =
        places.stream()
            .filter(place -> !observed.contains(place))
            .map(place -> place.advice().name())
            .toList();
    List<Watched> drawn = observed.stream().limit(MOST_GRAPHS).toList();
    return Box.card(
            Text.of("river.rivers"),
            Box.columns(
                View.each(
                    drawn,
                    place ->
                        Box.stack(
                            Rows.of(place.row(visit.office() instanceof Bureau)),
                            View.each(
                                place.advice().gauges(), gauge -> new Hydrograph(gauge, now))))),
            Rows.of(
                observed.subList(drawn.size(), observed.size()),
                place -> place.row(visit.office() instanceof Bureau)),
            Box.line(
                    Note.badge(Tone.UNKNOWN, SiteAdvice.Watch.UNOBSERVED.label()),
                    Note.inline(Text.plain(unobserved)))
                .onlyIf(!unobserved.isEmpty()),
            Action.link(Text.of("overview.all-rivers"), "/rivers"))
        .onlyIf(!places.isEmpty());
  }

  /** Those that have been silent longest come first. */
  private static View devices(ConsoleVisit visit) {
    Instant now = visit.installation().now();
    List<EnrolledDevice> all =
        visit.look(ledger -> new Devices(ledger).all()).stream()
            .filter(
                device -> device.revokedAt() == null && visit.office().covers(device.office().id()))
            .sorted(comparing(device -> requireNonNullElse(device.heardAt(), Instant.EPOCH)))
            .toList();
    Grid grid = Grid.headed("field.office", "admin.device", "overview.last-heard");
    all.stream()
        .limit(MOST_DEVICES)
        .forEach(
            device ->
                grid.row(
                    device.office().name(), device.name(), TownTable.heard(device.heardAt(), now)));
    return Box.card(
        Text.of("overview.devices", all.size()),
        grid.orElse(Text.of("overview.no-devices")),
        Note.quiet(Text.of("overview.more-devices", all.size() - MOST_DEVICES))
            .onlyIf(all.size() > MOST_DEVICES));
  }
}
