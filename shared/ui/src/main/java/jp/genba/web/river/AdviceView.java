package jp.genba.web.river;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import jp.genba.flood.SiteAdvice;
import jp.genba.order.Order;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.plan.StandardCriteria;
import jp.genba.record.Amount;
import jp.genba.record.Choice;
import jp.genba.record.Signal;
import jp.genba.rule.Clause;
import jp.genba.rule.Gauge;
import jp.genba.rule.Outcome;
import jp.genba.rule.Question;
import jp.genba.rule.Verdict;
import jp.genba.text.Text;
import jp.genba.web.http.Url;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** The answer for one place: what is met, what to ask by radio, the districts and whom to call. */
public record AdviceView(ScreenContext context, PlaceStatus place) {
  private static final int DISTRICTS_IN_VIEW = 6;

  public View banner() {
    SiteAdvice advice = place.advice();
    return View.of(
        Note.banner(place.tone(), Text.of("river.banner", advice.name(), advice.headline())),
        advice.standard() == null ? View.NONE : Note.of(advice.standard()));
  }

  /** A gauge's marks with where they come from, or a word on what it lacks. */
  public static View marks(SiteAdvice advice, Gauge gauge) {
    List<Text> lines =
        new ArrayList<>(
            List.of(Text.plain(gauge.marks().stream().map(Gauge.Mark::shown).collect(toList()))));
    advice.credit(gauge).ifPresent(lines::add);
    return View.of(
        advice
            .caveat(gauge)
            .<View>map(caveat -> Note.notice(Tone.WARNING, caveat))
            .orElse(View.NONE),
        Note.quiet(Note.lines(lines)).onlyIf(!gauge.marks().isEmpty()));
  }

  public View orders() {
    Plans plans = context.read(Plans::in);
    return Rows.of(place.orders().inForceAt(place.advice()), order -> row(context, order, plans));
  }

  /** An order in force, in a list. */
  public static Rows.Row row(ScreenContext context, Order order, Plans plans) {
    Text where =
        Text.of("text.pair", order.record().show("municipality"), districts(order.districts()));
    return new Rows.Row(
        order.inForce(),
        context.hostViews().addressOf(order.record()),
        Tone.ofLevel(order.level()),
        List.of(where),
        Note.badge(Tone.INFO, order.cause(plans)));
  }

  /** A few of the districts, and how many more there are. */
  public static Text districts(List<String> all) {
    return all.size() <= DISTRICTS_IN_VIEW
        ? Text.plain(all)
        : Text.of("river.and-more", all.subList(0, 3), all.size() - 3);
  }

  /** Each missing input of the pending clauses, with buttons for the answer. */
  public View questions() {
    List<View> cards = new ArrayList<>();
    Set<String> asked = new HashSet<>();
    for (Verdict verdict : place.advice().verdicts().open()) {
      Text level = place.advice().label(verdict.clause().level());
      List<Question> missing = new ArrayList<>(verdict.outcome().missing());
      missing.removeIf(question -> !asked.add(question.input()));
      if (missing.isEmpty() && !verdict.outcome().missing().isEmpty()) {
        continue;
      }
      cards.add(
          Box.card(
              Text.of(missing.isEmpty() ? "river.judge" : "river.ask", level),
              View.each(
                  missing,
                  question ->
                      View.of(
                          Note.heading(
                              question.signal() == null
                                  ? question.needed()
                                  : Text.of(
                                      "river.question",
                                      question.signal().label(),
                                      question.needed())),
                          answers(question).onlyIf(context.access().mayRecord()))),
              clause(verdict)));
    }
    return View.of(cards);
  }

  private View answers(Question question) {
    Signal signal = question.signal();
    if (signal == null) {
      return Action.go(
          Text.of("river.record-level"),
          Url.of("/entry", "type", "gauge", "gauge", question.input()));
    }
    String address =
        Url.of(
            "/entry",
            "type",
            "signal",
            "signal",
            signal.id(),
            "municipality",
            place.town().id(),
            "site",
            signal.about() == Signal.About.SITE ? place.advice().key() : null);
    if (signal.kind() instanceof Amount) {
      return Action.go(signal.label(), address);
    }
    List<String> values =
        signal.kind() instanceof Choice scale ? scale.ids() : List.of("true", "false");
    // One id for the whole set of buttons, so that a double tap saves once.
    String once = Url.of(address, "record", UUID.randomUUID(), "then", context.request().address());
    return Box.tiles(
        View.each(
            values,
            value -> {
              Action answer =
                  Action.post(
                      signal.kind().show(signal.kind().parse(new JsonPrimitive(value))),
                      Url.of(once, "value", value));
              return answer.in(
                  Tone.ofLevel(List.of("yellow", "red", "purple", "black").indexOf(value) + 2));
            }));
  }

  /** The clauses that decide the level, with what they rest on. */
  public View grounds() {
    List<Verdict> deciding = place.advice().verdicts().deciding();
    return Box.card(
            Text.of("river.grounds"),
            View.each(deciding, AdviceView::clause),
            Note.quiet(Text.of("flood.mayor-decides")))
        .onlyIf(!deciding.isEmpty());
  }

  public View districtsAndCalls() {
    SiteAdvice advice = place.advice();
    Plan.Site site = advice.site();
    View districts =
        site == null || site.districts().isEmpty()
            ? View.NONE
            : Box.fold(
                Text.of("river.districts", site.districts().size()),
                advice.level() > 0 || site.districts().size() <= DISTRICTS_IN_VIEW,
                View.each(
                    site.areas(),
                    area -> Note.of(Text.of("text.at", area.name(), area.districts()))));
    List<Plan.Contact> contacts = place.plan().contacts();
    return View.of(
        districts,
        Box.fold(
            Text.of("river.call"),
            advice.level() + advice.pending() > 0,
            Note.of(Text.of("river.call-headquarters", place.town().name()))
                .onlyIf(!context.hostViews().isHeadquarters()),
            View.each(contacts, contact -> Action.phone(contact.name(), contact.phone()))));
  }

  /** A clause: its words, where it stands in the plan, and what is known and missing. */
  public static View clause(Verdict verdict) {
    return View.of(
        Note.of(verdict.clause().condition().describe()), Note.quiet(Note.lines(reasons(verdict))));
  }

  public static List<Text> reasons(Verdict verdict) {
    Clause clause = verdict.clause();
    Outcome outcome = verdict.outcome();
    List<Text> lines = new ArrayList<>();
    outcome.used().forEach(used -> lines.add(Text.of("rule.used", used.shown())));
    lines.addAll(outcome.reasons());
    outcome.missing().forEach(question -> lines.add(Text.of("rule.ask", question.needed())));
    if (clause.prompt()) {
      lines.add(Text.of("rule.prompt"));
    }
    clause.notes().forEach(note -> lines.add(Text.of("rule.note", note)));
    lines.add(source(clause));
    return lines;
  }

  /** Where a clause stands in the plan; a standard one stands in none. */
  public static Text source(Clause clause) {
    return clause.source().equals(StandardCriteria.SOURCE)
        ? Text.of("river.standard")
        : Text.of("river.source", clause.source());
  }
}
