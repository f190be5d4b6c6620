package jp.genba.server.console.overview;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import jp.genba.damage.Scope;
import jp.genba.flood.SiteAdvice;
import jp.genba.office.Bureau;
import jp.genba.server.access.Devices;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.report.LiveReport;
import jp.genba.server.report.Submissions;
import jp.genba.server.review.PairFinder;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.map.MapScreens;
import jp.genba.web.river.Hydrograph;
import jp.genba.web.river.PlaceStatus;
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
public final class OverviewScreen {
  private static final int MOST_DEVICES = 12;
  private static final int MOST_GRAPHS = 6;

  private OverviewScreen() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/", Permission.READING, OverviewScreen::page);
    routes.get(
        "/overview/state", Permission.READING, context -> context.pages().part(state(context)));
    routes.get(
        "/overview/devices", Permission.READING, context -> context.pages().part(devices(context)));
  }

  private static Reply page(ConsoleContext context) {
    return context
        .pages()
        .page(
            Text.of("console.tab.overview"),
            new Live("/overview/state", state(context)),
            Box.columns(
                Box.card(Text.of("map.map"), MapScreens.of(context.office(), false)),
                new Live("/overview/devices", devices(context))));
  }

  private static View state(ConsoleContext context) {
    PairFinder.catchUpIfNear(context.wholeDatabase());
    Scope scope = context.scope();
    return context
        .database()
        .read(
            transaction -> {
              List<PlaceStatus> places =
                  PlaceStatus.all(transaction, scope.office(), transaction.now(), scope.drill());
              LiveReport live = LiveReport.of(transaction, scope);
              Submissions submissions = Submissions.of(transaction, scope);
              return View.of(
                  Box.card(
                      Text.of("overview.attention"),
                      new Rows(
                              new AttentionList(context, transaction)
                                  .all(places, live, submissions))
                          .orElse(Text.of("overview.nothing-waiting"))),
                  Box.card(
                      Text.of("overview.towns", scope.period()),
                      new TownTable(transaction, live.report(), submissions).view(),
                      View.each(live.warnings(), Note::quiet)),
                  rivers(context, places, transaction.now()));
            });
  }

  private static View rivers(ConsoleContext context, List<PlaceStatus> places, Instant now) {
    List<PlaceStatus> observed =
        places.stream()
            .filter(place -> place.tone() != Tone.UNKNOWN || place.advice().last() != null)
            .toList();
    List<Text> unobserved =
        places.stream()
            .filter(place -> !observed.contains(place))
            .map(place -> place.advice().name())
            .toList();
    List<PlaceStatus> drawn = observed.stream().limit(MOST_GRAPHS).toList();
    return Box.card(
            Text.of("river.rivers"),
            Box.columns(
                View.each(
                    drawn,
                    place ->
                        Box.stack(
                            Rows.of(place.row(context.office() instanceof Bureau)),
                            View.each(
                                place.advice().gauges(), gauge -> new Hydrograph(gauge, now))))),
            Rows.of(
                observed.subList(drawn.size(), observed.size()),
                place -> place.row(context.office() instanceof Bureau)),
            Box.line(
                    Note.badge(Tone.UNKNOWN, SiteAdvice.Watch.UNOBSERVED.label()),
                    Note.inline(Text.plain(unobserved)))
                .onlyIf(!unobserved.isEmpty()),
            Action.link(Text.of("overview.all-rivers"), "/rivers"))
        .onlyIf(!places.isEmpty());
  }

  /** Those that have been silent longest come first. */
  private static View devices(ConsoleContext context) {
    Instant now = context.wholeDatabase().now();
    List<EnrolledDevice> all =
        context.database().read(transaction -> new Devices(transaction).all()).stream()
            .filter(
                device ->
                    device.revokedAt() == null && context.office().covers(device.office().id()))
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
