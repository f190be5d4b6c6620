package jp.genba.web.entry;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jp.genba.display.RecordWords;
import jp.genba.incident.Incident;
import jp.genba.office.Municipality;
import jp.genba.plan.Plan;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Reference;
import jp.genba.text.Text;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Input;

/** What a form can offer from the office's plans and records. */
record FormOptions(ScreenContext context, RecordWords words) {
  Stream<Incident> incidents() {
    return words.incidents().reaching(context.office(), context.drill()).stream();
  }

  List<Input.Option> of(Reference reference) {
    List<Input.Option> options = new ArrayList<>();
    if (reference == Reference.INCIDENT) {
      incidents()
          .forEach(
              incident ->
                  options.add(new Input.Option(incident.id(), Text.plain(incident.title()))));
      return options;
    }
    Map<String, Text> named = new LinkedHashMap<>();
    for (Municipality town : context.office().municipalities()) {
      Plan plan = words.plans().of(town);
      if (reference == Reference.GAUGE) {
        plan.gauges().forEach(gauge -> named.putIfAbsent(gauge.id(), gauge.name()));
      } else {
        plan.sites().forEach(site -> named.putIfAbsent(site.id(), site.name()));
      }
      words
          .plans()
          .staffGauges()
          .of(town, context.drill())
          .forEach(gauge -> named.putIfAbsent(gauge.id(), gauge.name()));
    }
    named.forEach((id, name) -> options.add(new Input.Option(id, name)));
    return options;
  }

  /** Offering the names in use keeps one area from being counted under two. */
  List<Input.Option> inUse(RecordType type, String field) {
    Stream<String> listed =
        field.equals("shelter")
            ? context
                .read(records -> records.find(Query.of(RecordType.SHELTER).in(context.office())))
                .stream()
                .map(shelter -> shelter.text("title", ""))
                .sorted()
            : Stream.empty();
    return Stream.concat(
            context
                .read(records -> records.find(context.scope().narrow(Query.of(type)).newest(500)))
                .stream()
                .map(record -> record.text(field, "")),
            listed)
        .filter(area -> !area.isEmpty())
        .distinct()
        .map(area -> new Input.Option(area, Text.plain(area)))
        .collect(toList());
  }
}
