package jp.genba.situation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jp.genba.damage.Figure;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.diary.Happenings;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.order.Order;
import jp.genba.order.Orders;
import jp.genba.placard.Placards;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Latest;
import jp.genba.record.Measure;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.rule.Facts;
import jp.genba.rule.Observation;
import jp.genba.shelter.ShelterStatus;
import jp.genba.staffing.Declared;
import jp.genba.text.Language;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import jp.genba.warning.InForce;
import jp.genba.warning.Warnings;

/** Fills the situation report from the records. */
final class SituationFiller {
  private static final Map<String, Item> SERVICES =
      Map.of("phone", Item.PHONE, "water", Item.WATER, "power", Item.POWER);

  private final Report report;
  private final Scope scope;
  private final Records records;
  private final Instant now;
  private final Plans plans;
  private final Map<Item, Text> boxes = new EnumMap<>(Item.class);

  SituationFiller(Report report, Records records, Instant now) {
    this.report = report;
    this.scope = report.scope();
    this.records = records;
    this.now = now;
    this.plans = Plans.in(records);
  }

  Situation situation() {
    heading();
    weather();
    lifelines();
    measures();
    return new Situation(
        scope.office().id(), scope.drill(), now, boxes, affected(), evacuations(), turnout());
  }

  private void heading() {
    add(
        Item.RECEIVING_OFFICE,
        scope.office() instanceof Municipality town
            ? town.bureau().name()
            : Text.of("situation.prefecture"));
    Incident incident = scope.incident();
    if (incident != null) {
      add(
          Item.PLACE,
          Text.plain(
              incident.municipalities().stream()
                  .filter(scope.office()::covers)
                  .map(Hokkaido::nameOf)
                  .collect(toList())));
      add(Item.OCCURRED_AT, Text.plain(incident.from()));
      add(Item.CAUSE, Text.plain(incident.title()));
    }
  }

  private void weather() {
    Facts facts = new Facts(records, now, scope.drill(), plans.of(scope.office()).timing());
    Set<String> gauges = new HashSet<>();
    for (Municipality town : scope.office().municipalities()) {
      facts.measured(town).forEach(reading -> add(boxOf(reading), timed(reading)));
      plans.of(town).gauges().stream()
          .filter(gauge -> gauges.add(gauge.id()))
          .forEach(
              gauge ->
                  facts
                      .readings(gauge)
                      .gravest()
                      .ifPresent(reading -> add(Item.RIVERS, timed(reading))));
    }
    for (InForce warning :
        Warnings.of(plans, scope.office(), records, now, scope.drill()).inForce()) {
      add(
          Item.OTHER_WEATHER,
          Text.of("situation.timed", warning.place(), warning.name(), warning.observation().at()));
    }
  }

  private static Item boxOf(Observation reading) {
    return switch (requireNonNull(Measure.find(reading.input()))) {
      case RAIN_1H, RAIN_24H -> Item.RAIN;
      case WIND, SEA_WIND -> Item.WIND;
      case TIDE, WAVE, TSUNAMI_HEIGHT -> Item.SEA;
      default -> Item.OTHER_WEATHER;
    };
  }

  private static Text timed(Observation reading) {
    return Text.of("situation.timed", reading.name(), reading.value(), reading.at());
  }

  private void lifelines() {
    for (FieldRecord closure : open(RecordType.CLOSURE)) {
      boolean rail = "rail".equals(closure.text("way"));
      add(
          rail ? Item.RAILWAYS : Item.ROADS,
          closure,
          Text.of(rail ? "situation.rail" : "situation.road", closure.show("route")));
    }
    for (FieldRecord outage :
        Latest.each(find(RecordType.OUTAGE), SituationFiller::serviceInArea, "count")) {
      String service = outage.text("service", "");
      add(
          SERVICES.getOrDefault(service, Item.OTHER_LIFELINES),
          outage,
          Text.of(
              service.equals("phone") ? "situation.lines" : "situation.homes",
              outage.show("area"),
              outage.show("service"),
              outage.show("count")));
    }
    for (FieldRecord isolation : open(RecordType.ISOLATION)) {
      Text what = Text.of("situation.isolated", isolation.show("area"));
      add(Item.OTHER_LIFELINES, isolation, withPersons(what, isolation));
    }
  }

  private void measures() {
    for (FieldRecord headquarters : Happenings.headquarters(scope, records)) {
      add(Item.HEADQUARTERS, placed(headquarters, Declared.describe(headquarters)));
    }
    for (FieldRecord request : find(RecordType.HELP_REQUEST)) {
      Text what =
          Text.of(
              "situation.request",
              request.show("helper"),
              request.show("progress"),
              request.show("activity"));
      add(
          "sdf".equals(request.text("helper")) ? Item.SDF : Item.OTHER_MEASURES,
          request,
          withPersons(what, request));
    }
    Placards placards = Placards.of(records, scope);
    if (!placards.all().isEmpty()) {
      add(Item.OTHER_MEASURES, placards.tally());
    }
    find(RecordType.TURNOUT).stream()
        .filter(turnout -> turnout.text("activity") != null)
        .map(
            turnout ->
                placed(turnout, Text.of("text.at", turnout.show("crew"), turnout.show("activity"))))
        .distinct()
        .forEach(activity -> add(Item.ACTIVITIES, activity));
  }

  private List<Situation.Affected> affected() {
    List<Situation.Affected> lines = new ArrayList<>();
    for (Municipality town : scope.office().municipalities()) {
      Figure figure = report.sheet(town).affected();
      if (figure.count().signum() > 0) {
        lines.add(
            new Situation.Affected(
                figure.incomplete() == 0
                    ? town.name()
                    : Text.of("situation.incomplete", town.name(), figure.incomplete()),
                figure.count().longValue(),
                figure.households(),
                figure.persons()));
      }
    }
    return lines;
  }

  private List<Situation.Evacuation> evacuations() {
    List<Situation.Evacuation> lines = new ArrayList<>();
    Incidents incidents = Incidents.in(records);
    for (Municipality town : scope.office().municipalities()) {
      Orders orders = Orders.in(records, town, scope.drill());
      orders.inForce().stream()
          .filter(order -> isListed(order, incidents))
          .forEach(order -> lines.add(evacuation(order, orders.since(order))));
    }
    for (FieldRecord count : ShelterStatus.occupied(scope, records, now)) {
      lines.add(
          new Situation.Evacuation(
              count.show("basis"),
              placed(count, count.show("area")),
              count.text("shelter", ""),
              persons(count),
              count.at()));
    }
    return lines;
  }

  /** An order in force is left out only where another incident's report still has it. */
  private boolean isListed(Order order, Incidents incidents) {
    Incident its = incidents.place(order.record()).incident();
    return its == null || its.until() != null || scope.takes(order.record(), incidents);
  }

  private Situation.Evacuation evacuation(Order order, Instant since) {
    FieldRecord record = order.record();
    return new Situation.Evacuation(
        Text.of(
            "text.aside",
            order.isTsunami() ? order.label() : record.show("alertLevel"),
            order.cause(plans)),
        placed(record, Text.plain(order.districts())),
        String.join("、", record.list("shelters")),
        null,
        since);
  }

  /** The fire crews come from the damage form's rows, which are their only record. */
  private Map<String, Long> turnout() {
    Map<String, Long> persons = new HashMap<>();
    find(RecordType.TURNOUT)
        .forEach(
            record ->
                persons.merge(
                    "staff".equals(record.text("crew")) && !record.municipality().isEmpty()
                        ? "staff"
                        : "others",
                    persons(record),
                    Long::sum));
    for (String crew : List.of("fire-staff", "fire-corps")) {
      Figure row = report.total().row("turnout." + crew);
      if (!row.isEmpty()) {
        persons.put(crew, row.count().longValue());
      }
    }
    return persons;
  }

  private static long persons(FieldRecord record) {
    return record.number("persons", BigDecimal.ZERO).longValue();
  }

  private static Text withPersons(Text what, FieldRecord record) {
    return record.number("persons") == null
        ? what
        : Text.of("situation.with-persons", what, record.show("persons"));
  }

  private List<FieldRecord> find(RecordType type) {
    return Happenings.in(scope, records, Query.of(type).between(null, now));
  }

  private List<FieldRecord> open(RecordType type) {
    return find(type).stream().filter(record -> !record.flag("resolved")).collect(toList());
  }

  private static String serviceInArea(FieldRecord outage) {
    return outage.municipality()
        + outage.text("service", "")
        + "/"
        + Spelling.key(outage.text("area", ""));
  }

  /** A bureau's report says which municipality each line is about. */
  private Text placed(FieldRecord record, Text words) {
    return Owners.of(record).equals(scope.office().id())
        ? words
        : Text.of("text.pair", Hokkaido.nameOf(Owners.of(record)), words);
  }

  private void add(Item box, FieldRecord record, Text words) {
    add(box, Text.of("text.aside", placed(record, trimmed(words)), record.at()));
  }

  private void add(Item box, Text line) {
    boxes.merge(
        box,
        trimmed(line),
        (above, below) ->
            Text.both(
                above.in(Language.JA) + "\n" + below.in(Language.JA),
                above.in(Language.EN) + "\n" + below.in(Language.EN)));
  }

  /** An optional field that is empty leaves a space at one end. */
  private static Text trimmed(Text words) {
    return Text.both(Spelling.strip(words.in(Language.JA)), Spelling.strip(words.in(Language.EN)));
  }
}
