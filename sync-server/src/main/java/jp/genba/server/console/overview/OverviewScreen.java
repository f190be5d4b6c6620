package jp.genba.server.console.overview;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jp.genba.damage.Scope;
import jp.genba.flood.GaugeState;
import jp.genba.flood.SiteAdvice;
import jp.genba.office.Municipality;
import jp.genba.safety.Withdrawal;
import jp.genba.server.access.Devices;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.console.dispatch.TeamScreens;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.console.map.OnlineLayers;
import jp.genba.server.console.order.OrderForm;
import jp.genba.server.report.LiveReport;
import jp.genba.server.report.Submissions;
import jp.genba.server.review.PairFinder;
import jp.genba.server.store.ServerTransaction;
import jp.genba.text.Text;
import jp.genba.web.dispatch.SafetyViews;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.map.MapScreens;
import jp.genba.web.river.Hydrograph;
import jp.genba.web.river.PlaceStatus;
import jp.genba.web.river.RiverScreens;
import jp.genba.web.river.StatusBoard;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Live;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;
import jp.genba.web.view.WorkingMap;

/**
 * The merged picture, which keeps itself up to date: what needs a person, the towns, the rivers,
 * the devices.
 */
public final class OverviewScreen {
  private static final int MOST_DEVICES = 12;
  private static final int MOST_GRAPHS = 6;

  private OverviewScreen() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    SetUpSteps.addTo(routes);
    routes.get("/", Permission.READING, context -> OnlineLayers.allowedIn(context, page(context)));
    routes.get(
        "/overview/field",
        Permission.READING,
        context -> context.pages().part(new FieldSummary(context).view()));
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
            SetUpSteps.of(context).view(),
            Box.beside(
                new Live("/overview/state", state(context)),
                Box.stack(
                    MapScreens.of(context.office(), WorkingMap.Use.CARD),
                    new Live("/overview/field", Live.SLOWLY, new FieldSummary(context).view()),
                    new Live("/overview/devices", devices(context)))));
  }

  private static View state(ConsoleContext context) {
    PairFinder.catchUpIfNear(context.wholeDatabase());
    Scope scope = context.scope();
    View alarms = TeamScreens.alarms(context);
    return context
        .database()
        .read(
            transaction -> {
              StatusBoard board = StatusBoard.of(context, transaction, transaction.now());
              Rows pressing =
                  board.pressing(place -> row(context, board, place, transaction.now()));
              LiveReport live = LiveReport.of(transaction, scope);
              Submissions submissions = Submissions.of(transaction, scope);
              return View.of(
                  alarms,
                  countdowns(context, board, transaction),
                  new OtherServers(context, transaction).view(),
                  RiverScreens.outdated(transaction, scope.office()),
                  Box.card(Text.of("overview.advice"), pressing, board.calm()),
                  Box.card(
                      Text.of("overview.attention"),
                      new Rows(new AttentionList(context, transaction).all(live, submissions))
                          .orElse(
                              Text.of(
                                  pressing.rows().isEmpty()
                                      ? "overview.nothing-waiting"
                                      : "overview.nothing-else"))),
                  Box.card(
                      Text.of("overview.towns", scope.period()),
                      new TownTable(transaction, live.report(), submissions).view(),
                      View.each(live.warnings(), Note::quiet)),
                  rivers(context, board, transaction.now()));
            });
  }

  private static View countdowns(
      ConsoleContext context, StatusBoard board, ServerTransaction transaction) {
    return View.each(
        board.places().stream()
            .filter(place -> place.advice().isTsunami() && !place.isQuiet())
            .flatMap(
                place ->
                    Withdrawal.of(
                        place.town(), place.plan(), transaction, transaction.now(), context.drill())
                        .stream())
            .filter(withdrawal -> withdrawal.arrival() != null)
            .toList(),
        withdrawal -> SafetyViews.countdown(context, withdrawal, transaction.now()));
  }

  /** A criterion that nobody has decided on leads straight to the order's form. */
  private static Rows.Row row(
      ConsoleContext context, StatusBoard board, PlaceStatus place, Instant now) {
    Rows.Row row = board.row(place);
    SiteAdvice site = place.advice();
    return !place.orders().awaitsDecision(site, now)
        ? row
        : new Rows.Row(
            Text.of("overview.no-order", place.town().name(), site.name()),
            context.access().mayRecord() ? OrderForm.address(place.town(), site) : place.address(),
            row.tone(),
            row.lines(),
            row.badges());
  }

  private static View rivers(ConsoleContext context, StatusBoard board, Instant now) {
    Set<String> drawn = new HashSet<>();
    List<GaugeState> gauges =
        board.rivers().stream()
            .flatMap(place -> place.advice().gauges().stream())
            .filter(
                gauge -> gauge.readings().gravest().isPresent() && drawn.add(gauge.gauge().id()))
            .toList();
    boolean standard =
        context.office() instanceof Municipality
            && board.rivers().stream().allMatch(place -> place.advice().standard() != null);
    return Box.card(
        Text.of("overview.places"),
        Box.columns(
            View.each(
                gauges.stream().limit(MOST_GRAPHS).toList(),
                gauge ->
                    Box.stack(
                        Note.heading(PlaceStatus.reading(gauge)), new Hydrograph(gauge, now)))),
        Note.quiet(Text.of("overview.more-graphs", MOST_GRAPHS, gauges.size()))
            .onlyIf(gauges.size() > MOST_GRAPHS),
        board.quietRivers(),
        board.quietHazards(),
        Action.link(Text.of("overview.all-rivers"), "/rivers?each=true"),
        Action.link(
                Text.of("overview.make-a-plan", context.office().name()),
                Url.of("/plan", "town", context.office().id()))
            .onlyIf(standard && context.access().mayRecord()));
  }

  /** Those that have been silent longest come first. */
  private static View devices(ConsoleContext context) {
    Instant now = context.wholeDatabase().now();
    List<EnrolledDevice> all =
        context
            .database()
            .read(transaction -> new Devices(transaction).of(context.office()))
            .stream()
            .filter(device -> device.revokedAt() == null)
            .sorted(comparing(device -> requireNonNullElse(device.heardAt(), Instant.EPOCH)))
            .toList();
    long old = all.stream().filter(EnrolledDevice::givesOldAdvice).count();
    Grid grid = Grid.headed("field.office", "admin.device", "overview.last-heard");
    all.stream()
        .limit(MOST_DEVICES)
        .forEach(
            device ->
                grid.row(
                    device.office().name(), device.name(), TownTable.heard(device.heardAt(), now)));
    return Box.card(
        Text.of("overview.devices", all.size()),
        Note.notice(Tone.WARNING, Text.of("edition.old-devices", old)).onlyIf(old > 0),
        grid.orElse(Text.of("overview.no-devices")),
        Note.quiet(Text.of("overview.more-devices", all.size() - MOST_DEVICES))
            .onlyIf(all.size() > MOST_DEVICES));
  }
}
