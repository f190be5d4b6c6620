package jp.genba.server.console.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jp.genba.office.Municipality;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.record.Position;
import jp.genba.rule.Gauge;
import jp.genba.server.plan.GaugeEntry;
import jp.genba.server.plan.Marks;
import jp.genba.text.Digests;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.http.Request;
import jp.genba.web.map.MapScreens;
import jp.genba.web.view.Box;
import jp.genba.web.view.Input;
import jp.genba.web.view.MapView;
import jp.genba.web.view.Note;
import jp.genba.web.view.View;

/** The part of a form that is about one gauge. A river may have several, so each has a suffix. */
record GaugeFields(Gauge gauge, String suffix) {
  private static final int ALWAYS_SHOWN = 4;

  private List<String> markNames() {
    return Stream.concat(Marks.USUAL.stream(), Marks.of(gauge).keySet().stream())
        .distinct()
        .toList();
  }

  /**
   * The usual marks go by their place, and any other by its name, which no other form can shift.
   */
  private String field(String mark) {
    return "mark"
        + (Marks.USUAL.contains(mark)
            ? Marks.USUAL.indexOf(mark)
            : Digests.sha256(mark).substring(0, 8))
        + suffix;
  }

  View view(Municipality town) {
    Map<String, BigDecimal> marks = Marks.of(gauge);
    List<View> shown = new ArrayList<>();
    List<View> rare = new ArrayList<>();
    for (String mark : markNames()) {
      BigDecimal metres = marks.get(mark);
      Input input =
          Input.of(Input.Type.DECIMAL, field(mark), Text.of("text.aside", mark, "m"))
              .with(metres == null ? "" : metres.toPlainString());
      (metres != null || Marks.USUAL.indexOf(mark) < ALWAYS_SHOWN ? shown : rare).add(input);
    }
    List<View> pairs = new ArrayList<>();
    for (int i = 0; i < shown.size(); i += 2) {
      pairs.add(Box.pair(shown.get(i), i + 1 < shown.size() ? shown.get(i + 1) : View.NONE));
    }
    Position position = gauge.position();
    return View.of(
        PlanEditor.line("gaugeName" + suffix, "planning.gauge-name", gauge.name().in(Language.JA)),
        View.of(pairs),
        Note.quiet(Text.of("planning.marks-hint")),
        Note.quiet(GaugeCatalogue.credit()).onlyIf(Marks.areCredited(gauge)),
        Box.fold(
            Text.of("planning.gauge-more"),
            false,
            View.of(rare),
            Box.pair(
                Input.of(Input.Type.DECIMAL, "lat" + suffix, Text.of("field.lat"))
                    .with(position == null ? "" : Double.toString(position.lat())),
                Input.of(Input.Type.DECIMAL, "lon" + suffix, Text.of("field.lon"))
                    .with(position == null ? "" : Double.toString(position.lon()))),
            // The map writes into the fields with no suffix.
            View.of(
                    Input.hidden("accuracy", ""),
                    new MapView(
                        position == null ? MapScreens.centre(town) : position, 12, "", false, true))
                .onlyIf(suffix.isEmpty() && position == null)));
  }

  GaugeEntry read(Request request) {
    Map<String, String> marks = new LinkedHashMap<>();
    markNames().stream()
        .filter(mark -> !request.all(field(mark)).isEmpty())
        .forEach(mark -> marks.put(mark, request.text(field(mark))));
    return new GaugeEntry(
        request.text("gaugeName" + suffix),
        marks,
        request.text("lat" + suffix),
        request.text("lon" + suffix));
  }
}
