package jp.genba.cli;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import jp.genba.flood.Alike;
import jp.genba.flood.GaugeState;
import jp.genba.flood.SiteAdvice;
import jp.genba.flood.TownAdvice;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.plan.StandardCriteria;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.rule.Clause;
import jp.genba.rule.Observation;
import jp.genba.rule.Outcome;
import jp.genba.rule.Verdict;
import jp.genba.staffing.Declared;
import jp.genba.staffing.Staffing;
import jp.genba.text.Text;
import jp.genba.warning.Warnings;

/** The advice as a person reads it in a terminal: the conclusion, then what it rests on. */
public record AdviceText(Terminal terminal) {
  /** A line for each site, and the reasons wherever a clause is met or pending. */
  public void overview(Plan plan, List<SiteAdvice> all) {
    terminal.print(plan.title());
    all.stream()
        .map(SiteAdvice::standard)
        .filter(Objects::nonNull)
        .limit(1)
        .filter(standard -> all.stream().noneMatch(SiteAdvice::isGrave))
        .forEach(terminal::print);
    List<SiteAdvice> ordered = all.stream().sorted(SiteAdvice.GRAVEST_FIRST).toList();
    Table table = new Table();
    for (SiteAdvice site : ordered) {
      // The reading in force may be an earlier one, where a later one is doubtful or lower.
      Observation last =
          site.gauges().stream()
              .flatMap(gauge -> gauge.latest().stream())
              .max(Observation.LATEST)
              .filter(reading -> site.isGrave())
              .orElse(site.last());
      table.row(
          terminal.words(site.name()),
          terminal.words(site.headline()),
          last == null ? "" : terminal.words(last.shown()));
    }
    terminal.print(table);
    List<SiteAdvice> grave = ordered.stream().filter(SiteAdvice::isGrave).toList();
    if (!grave.isEmpty()) {
      terminal.print("");
      explain(plan, grave);
    }
  }

  /** What a record that has just been saved bears on. */
  public void after(FieldRecord record, Records records, Instant now) {
    Plans plans = Plans.in(records);
    for (Plan plan : plans.about(record).toList()) {
      plans.outdated(plan.office()).ifPresent(terminal::say);
      List<SiteAdvice> sites =
          new TownAdvice(plans, plan.office(), records, now, record.drill()).concerning(record);
      boolean townWide = record.is(RecordType.SIGNAL) && record.subject() == null;
      explain(plan, sites);
      if (townWide && !plan.tiers().isEmpty()) {
        staffing(Staffing.of(plan, records, now, record.drill()));
      }
      if (record.is(RecordType.WEATHER)) {
        new OfficeText(terminal)
            .readings(Warnings.of(Plans.in(records), plan.office(), records, now, record.drill()));
      }
    }
  }

  private void explain(Plan plan, List<SiteAdvice> sites) {
    for (List<SiteAdvice> alike :
        Alike.grouped(sites.stream().sorted(SiteAdvice.GRAVEST_FIRST).toList(), site -> site)) {
      explain(alike.get(0), Alike.name(alike), alike.size() == 1);
    }
    if (sites.stream().anyMatch(site -> site.level() > 0)) {
      plan.contacts().stream()
          .limit(1)
          .forEach(
              contact -> terminal.print(Text.of("cli.contact", contact.name(), contact.phone())));
      terminal.print(Text.of("flood.mayor-decides"));
    }
  }

  private void explain(SiteAdvice site, Text name, boolean alone) {
    terminal.print(Text.of("text.at", name, site.headline()));
    if (site.standard() != null) {
      indented(1, site.standard());
    }
    for (GaugeState gauge : alone ? site.gauges() : List.<GaugeState>of()) {
      gauge
          .shown()
          .ifPresent(
              reading ->
                  indented(
                      1,
                      gauge
                          .outlook()
                          .map(next -> Text.of("text.pair", reading, next))
                          .orElse(reading)));
      site.caveat(gauge.gauge()).ifPresent(caveat -> indented(1, caveat));
      site.credit(gauge.gauge()).ifPresent(credit -> indented(1, credit));
    }
    site.verdicts()
        .deciding()
        .forEach(verdict -> clause(verdict, site.label(verdict.clause().level())));
    site.verdicts()
        .open()
        .forEach(verdict -> clause(verdict, site.label(verdict.clause().level())));
    if (alone && site.isGrave() && !site.districts().isEmpty()) {
      indented(1, Text.of("flood.districts", site.districts()));
    }
  }

  public void staffing(Staffing staffing) {
    terminal.print(staffing.headline());
    staffing
        .verdicts()
        .telling()
        .forEach(verdict -> clause(verdict, staffing.tierOf(verdict).name()));
    staffing.musters().forEach(who -> indented(1, Text.of("staffing.musters", who)));
    staffing.tasks().forEach(task -> indented(1, Text.of("staffing.task", task)));
    terminal.print(staffing.declared().headline());
    staffing.declared().headquarters().forEach(each -> indented(1, Declared.describe(each)));
    if (staffing.isBehind()) {
      terminal.print(Text.of("staffing.behind"));
    }
  }

  void staffingInFull(Staffing staffing) {
    staffing(staffing);
    list(Text.of("staffing.judgement"), staffing.judgement());
  }

  /** A heading and its items; nothing if there are none. */
  void list(Text heading, List<Text> items) {
    if (!items.isEmpty()) {
      terminal.print("");
      terminal.print(heading);
      items.forEach(item -> indented(1, item));
    }
  }

  void clause(Verdict verdict, Text consequence) {
    Clause clause = verdict.clause();
    indented(
        1,
        Text.of(
            clause.source().equals(StandardCriteria.SOURCE) ? "cli.standard-clause" : "cli.clause",
            verdict.state().label(),
            consequence,
            clause.condition().describe(),
            clause.source()));
    Outcome outcome = verdict.outcome();
    outcome.used().forEach(used -> indented(2, Text.of("rule.used", used.shown())));
    outcome.reasons().forEach(reason -> indented(2, reason));
    outcome.missing().forEach(question -> indented(2, Text.of("rule.ask", question.needed())));
    if (clause.prompt()) {
      indented(2, Text.of("rule.prompt"));
    }
    clause.notes().forEach(note -> indented(2, Text.of("rule.note", note)));
  }

  void indented(int depth, Text text) {
    terminal.print("  ".repeat(depth) + terminal.words(text));
  }
}
