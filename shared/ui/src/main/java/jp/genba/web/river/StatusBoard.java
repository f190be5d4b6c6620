package jp.genba.web.river;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import jp.genba.flood.Alike;
import jp.genba.flood.SiteAdvice;
import jp.genba.office.Bureau;
import jp.genba.office.Office;
import jp.genba.order.Order;
import jp.genba.order.Orders;
import jp.genba.plan.Plans;
import jp.genba.record.Records;
import jp.genba.rule.Observation;
import jp.genba.text.Text;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Box;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/**
 * What the first screen says, in the app and in the console. A tsunami stands above everything;
 * then come the orders in force, the criteria that are met, and those to check. The rest is folded
 * away.
 */
public record StatusBoard(
    ScreenContext context, List<PlaceStatus> places, List<Order> orders, Plans plans) {
  /** The page that lists every place singly. */
  private static final String EVERY_PLACE = "/rivers?each=true";

  public static StatusBoard of(ScreenContext context, Records records, Instant now) {
    Office office = context.office();
    return new StatusBoard(
        context,
        PlaceStatus.all(records, office, now, context.drill()),
        Orders.inForceIn(records, office, context.drill()),
        Plans.in(records));
  }

  /** Everything that is not quiet, with each place's row made by the given function. */
  public Rows pressing(Function<PlaceStatus, Rows.Row> row) {
    List<Rows.Row> rows = new ArrayList<>();
    for (boolean tsunami : List.of(true, false)) {
      orders.stream()
          .filter(order -> order.isTsunami() == tsunami)
          .sorted(comparingInt(order -> -order.level()))
          .forEach(order -> rows.add(AdviceView.row(context, order, plans)));
      List<PlaceStatus> grave =
          places.stream()
              .filter(place -> !place.isQuiet() && place.advice().isTsunami() == tsunami)
              .sorted(comparingInt(place -> -place.advice().level()))
              .collect(toList());
      if (context.request().has("each")) {
        grave.forEach(place -> rows.add(row.apply(place)));
      } else {
        Alike.grouped(grave, PlaceStatus::advice)
            .forEach(
                group -> rows.add(group.size() == 1 ? row.apply(group.get(0)) : together(group)));
      }
    }
    return new Rows(rows);
  }

  public Rows.Row row(PlaceStatus place) {
    return place.row(context.office() instanceof Bureau);
  }

  private Rows.Row together(List<PlaceStatus> group) {
    PlaceStatus first = group.get(0);
    SiteAdvice advice = first.advice();
    Text name = Alike.name(group.stream().map(PlaceStatus::advice).collect(toList()));
    List<Text> lines =
        advice.verdicts().telling().stream()
            .flatMap(verdict -> verdict.outcome().used().stream())
            .map(Observation::shown)
            .distinct()
            .collect(toList());
    Instant now = context.replica().now();
    long undecided =
        group.stream().filter(place -> place.orders().awaitsDecision(place.advice(), now)).count();
    if (advice.standard() != null) {
      lines.add(advice.standard());
    }
    return new Rows.Row(
        context.office() instanceof Bureau ? Text.of("text.pair", first.town().name(), name) : name,
        EVERY_PLACE,
        first.tone(),
        lines,
        View.of(
            Note.badge(first.tone(), advice.headline()),
            Note.badge(
                    Tone.PENDING,
                    Text.of("flood.pending", advice.label(Math.max(3, advice.pending()))))
                .onlyIf(advice.level() > 0 && advice.pending() > 0),
            Note.badge(Tone.WARNING, Text.of("river.undecided", undecided)).onlyIf(undecided > 0)));
  }

  /** With nothing happening: what is known, and how old that is. It never says that all is well. */
  public View calm() {
    if (!orders.isEmpty() || !places.stream().allMatch(PlaceStatus::isQuiet)) {
      return View.NONE;
    }
    boolean watched =
        places.stream().anyMatch(place -> place.advice().watch() == SiteAdvice.Watch.FRESH);
    List<Text> lines =
        new ArrayList<>(List.of(Text.of(watched ? "river.calm" : "river.calm-unknown")));
    if (!rivers().isEmpty()) {
      lines.add(Text.of("river.last-of-rivers", latest(rivers())));
    }
    lines.add(Text.of("river.last-of-hazards", latest(hazards())));
    return Note.notice(watched ? Tone.INFO : Tone.UNKNOWN, Note.lines(lines));
  }

  private static Text latest(List<PlaceStatus> some) {
    return some.stream()
        .map(place -> place.advice().last())
        .filter(Objects::nonNull)
        .max(Observation.LATEST)
        .map(Observation::shown)
        .orElse(Text.of("river.nothing-heard"));
  }

  /** The quiet rivers in one line, which opens to list them. */
  public View quietRivers() {
    return rivers().isEmpty()
        ? Note.quiet(Text.of("river.no-gauges", context.office().name()))
        : folded("river.quiet-rivers", rivers());
  }

  public View quietHazards() {
    return folded("river.quiet-hazards", hazards());
  }

  private View folded(String title, List<PlaceStatus> some) {
    List<PlaceStatus> quiet = some.stream().filter(PlaceStatus::isQuiet).collect(toList());
    List<Text> counts = new ArrayList<>();
    for (SiteAdvice.Watch watch : SiteAdvice.Watch.values()) {
      long count = quiet.stream().filter(place -> place.advice().watch() == watch).count();
      if (count > 0) {
        counts.add(Text.of(title + "." + watch.id(), count));
      }
    }
    List<Text> standard =
        quiet.stream()
            .map(place -> place.advice().standard())
            .filter(Objects::nonNull)
            .collect(toList());
    return Box.fold(
            Text.of(
                "text.aside",
                Text.of(quiet.size() < some.size() ? title + "-other" : title),
                counts),
            context.request().has("each"),
            standard.isEmpty()
                ? View.NONE
                : Note.quiet(
                    context.office() instanceof Bureau
                        ? Text.of("river.some-standard")
                        : standard.get(0)),
            Rows.of(quiet, this::row))
        .onlyIf(!quiet.isEmpty());
  }

  public List<PlaceStatus> rivers() {
    return places.stream().filter(place -> place.advice().hazard() == null).collect(toList());
  }

  private List<PlaceStatus> hazards() {
    return places.stream().filter(place -> place.advice().hazard() != null).collect(toList());
  }
}
