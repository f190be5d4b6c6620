package jp.genba.web.entry;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import jp.genba.office.Bureau;
import jp.genba.office.Municipality;
import jp.genba.plan.Plans;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.FormRow;
import jp.genba.record.RecordType;
import jp.genba.record.Signal;
import jp.genba.rule.Gauge;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** The pages that lead to a form: what to record, and then which row or which signal. */
public final class ChoiceScreens {
  private static final List<RecordType> COMMON =
      List.of(
          RecordType.FINDING,
          RecordType.BUILDING,
          RecordType.CASUALTY,
          RecordType.DAMAGE,
          RecordType.OUTAGE,
          RecordType.SIGNAL);

  private static final List<RecordType> DRAWN = List.of(RecordType.CLOSURE, RecordType.INUNDATION);
  private static final int MOST_GAUGES_ON_TOP = 14;

  private ChoiceScreens() {}

  /** The gauges stand right here, so that a reading takes three taps and its digits. */
  public static Reply menu(ScreenContext context) {
    // "Record here" on the map has settled the position, which a gauge's reading has no use for.
    boolean placed = context.request().has("lat");
    Plans plans = context.read(Plans::in);
    List<Municipality> towns = context.office().municipalities();
    View gauges =
        View.of(
            Note.heading(RecordType.GAUGE.label()),
            context.office() instanceof Municipality town
                ? gauges(context, plans, town)
                : View.each(
                    towns, town -> Box.fold(town.name(), false, gauges(context, plans, town))));
    // Where the gauges fill a phone's screen, they must not push a casualty's form out of sight.
    boolean few =
        towns.size() == 1 && plans.of(context.office()).gauges().size() <= MOST_GAUGES_ON_TOP;
    List<RecordType> others =
        Arrays.stream(RecordType.values())
            .filter(
                type ->
                    type.role() == RecordType.Role.OBSERVATION
                        && type != RecordType.GAUGE
                        && !COMMON.contains(type))
            .collect(toList());
    List<Rows.Row> occasional =
        new ArrayList<>(List.of(Rows.Row.of(Text.of("survey.tile"), "/survey")));
    if (context.office() instanceof Municipality) {
      occasional.add(Rows.Row.of(Text.of("entry.add-gauge"), "/gauge/new"));
    }
    return context
        .pages()
        .page(
            Text.of(placed ? "map.record-here" : "entry.what"),
            gauges.onlyIf(few && !placed),
            Note.heading(Text.of("entry.damage-and-signs")),
            Box.tiles(
                View.each(
                    COMMON, type -> Action.go(type.label(), address(context, type)).in(Tone.INFO)),
                View.each(
                        DRAWN,
                        type -> Action.go(type.label(), address(context, type)).in(Tone.INFO))
                    .onlyIf(placed)),
            gauges.onlyIf(!few && !placed),
            Box.fold(
                Text.of("entry.other-types"),
                false,
                new Rows(occasional).onlyIf(!placed),
                Rows.of(others, type -> Rows.Row.of(type.label(), address(context, type)))));
  }

  private static View gauges(ScreenContext context, Plans plans, Municipality town) {
    List<Gauge> gauges = new ArrayList<>(plans.of(town).gauges());
    plans.staffGauges().of(town, context.drill()).stream()
        .filter(
            added ->
                plans.of(town).gauges().stream()
                    .noneMatch(planned -> planned.id().equals(added.id())))
        .forEach(gauges::add);
    String owner = context.office() instanceof Bureau ? town.id() : "";
    return Box.tiles(
        View.each(
            gauges, gauge -> Action.go(gauge.name(), NewGaugeScreen.reading(gauge.id(), owner))),
        Action.go(Text.of("entry.add-gauge"), Url.of("/gauge/new", "town", owner))
            .in(Tone.UNKNOWN)
            .onlyIf(gauges.isEmpty() || context.office() instanceof Bureau));
  }

  private static String address(ScreenContext context, RecordType type) {
    Request request = context.request();
    return Url.of(
        "/entry",
        "type",
        type.id(),
        "lat",
        request.text("lat"),
        "lon",
        request.text("lon"),
        "accuracy",
        request.text("accuracy"));
  }

  /** Asks for the field that the rest of the form depends on. */
  static Reply choose(ScreenContext context, EntryForm form, Field field) {
    Choice choice = (Choice) field.kind();
    Map<Text, List<Rows.Row>> groups = new LinkedHashMap<>();
    for (String id : choice.ids()) {
      FormRow row = form.type() == RecordType.DAMAGE ? FormRow.find(id) : null;
      Signal signal = form.type() == RecordType.SIGNAL ? Signal.find(id) : null;
      if (signal != null
          && signal.about() != Signal.About.SITE
          && form.given().containsKey("site")) {
        continue;
      }
      Text group =
          row != null
              ? row.sectionLabel()
              : signal != null
                  ? Text.of("entry.about." + signal.about().name().toLowerCase(Locale.ROOT))
                  : field.label();
      groups
          .computeIfAbsent(group, key -> new ArrayList<>())
          .add(
              Rows.Row.of(
                  row == null ? choice.label(id) : row.label(),
                  Url.of(
                      "/entry" + form.key(),
                      field.name(),
                      id,
                      "then",
                      context.request().localAddress("then", ""))));
    }
    return context
        .pages()
        .page(
            form.type().label(),
            View.each(
                groups.entrySet(),
                group -> Box.fold(group.getKey(), groups.size() <= 2, new Rows(group.getValue()))));
  }
}
