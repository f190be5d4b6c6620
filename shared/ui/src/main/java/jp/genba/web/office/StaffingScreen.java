package jp.genba.web.office;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import jp.genba.plan.Handbook;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.rule.Verdict;
import jp.genba.staffing.Declared;
import jp.genba.staffing.Muster;
import jp.genba.staffing.Roster;
import jp.genba.staffing.Staffing;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Url;
import jp.genba.web.river.AdviceView;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Live;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** The tier that the facts call for beside the one declared, and who has mustered. */
final class StaffingScreen {
  private StaffingScreen() {}

  static Reply show(ScreenContext context) {
    Handbook handbook = OfficeScreens.handbook(context);
    Instant now = context.replica().now();
    View muster =
        muster(
            context.read(records -> Muster.of(handbook, records, now, context.drill())),
            context.read(records -> Roster.of(context.office(), records, context.drill())));
    Staffing staffing =
        context.read(records -> Staffing.of(handbook.plan(), records, now, context.drill()));
    View state =
        View.of(
            new Rows(
                context.read(
                    records ->
                        GapScreens.pressing(records, context.office(), now, context.drill()))),
            Note.notice(
                staffing.tier().isPresent() ? Tone.WARNING : Tone.INFO, staffing.headline()),
            Box.line(
                    Action.go(
                            Text.of("running.check-in"),
                            OfficeScreens.entry(context, RecordType.CHECK_IN))
                        .primary())
                .onlyIf(context.access().mayRecord()),
            Box.columns(grounds(staffing), declared(context, staffing)),
            muster);
    if (context.request().isPartial()) {
      return context.pages().part(state);
    }
    return context
        .pages()
        .page(
            Text.of("running.staffing"),
            new Live("/staffing", Live.SLOWLY, state),
            Box.fold(
                    Text.of("staffing.judgement"), false, View.each(staffing.judgement(), Note::of))
                .onlyIf(!staffing.judgement().isEmpty()),
            Box.fold(
                    Text.of("running.sections"),
                    false,
                    View.each(
                        handbook.sections(),
                        section -> Note.of(Text.of("text.at", section.name(), section.tasks()))))
                .onlyIf(!handbook.sections().isEmpty()));
  }

  private static View grounds(Staffing staffing) {
    List<Verdict> telling = staffing.verdicts().telling();
    return Box.card(
            Text.of("running.why-and-who"),
            View.each(
                telling,
                verdict ->
                    View.of(
                        Note.heading(
                            Text.of(
                                "text.at",
                                verdict.state().label(),
                                staffing.tierOf(verdict).name())),
                        AdviceView.clause(verdict))),
            View.each(staffing.musters(), who -> Note.of(Text.of("staffing.musters", who))),
            View.each(staffing.tasks(), task -> Note.of(Text.of("staffing.task", task))))
        .onlyIf(!telling.isEmpty() || !staffing.musters().isEmpty());
  }

  private static View declared(ScreenContext context, Staffing staffing) {
    return Box.card(
        Text.of("running.declared"),
        Note.of(staffing.declared().headline()),
        View.each(staffing.declared().headquarters(), each -> Note.of(Declared.describe(each))),
        Note.notice(Tone.WARNING, Text.of("staffing.behind")).onlyIf(staffing.isBehind()),
        Box.line(
                View.each(
                    List.of(RecordType.TIER, RecordType.HEADQUARTERS),
                    type ->
                        Action.go(
                            Text.of("running.record", type.label()),
                            OfficeScreens.entry(context, type))))
            .onlyIf(context.access().mayRecord()));
  }

  /** Each leads to their entry, which has their number for those who may see it. */
  private static View unanswered(Muster muster, Roster roster) {
    List<FieldRecord> silent = roster.unanswered(muster);
    return roster.entries().isEmpty()
        ? Note.quiet(Text.of("dispatch.no-roster"))
        : Box.fold(
            Text.of("safety.unanswered", silent.size(), roster.entries().size()),
            !muster.total().members().isEmpty(),
            Rows.of(
                silent,
                entry ->
                    new Rows.Row(
                        Text.of(
                            "text.aside",
                            entry.show("member"),
                            entry.text("section") == null
                                ? Text.of("staffing.no-section")
                                : entry.show("section")),
                        Url.record(entry.id()),
                        Tone.UNKNOWN,
                        List.of(),
                        Note.badge(Tone.UNKNOWN, Text.of("staffing.safety-unknown")))));
  }

  private static View muster(Muster muster, Roster roster) {
    List<Text> headings = Muster.headings();
    Grid counts = new Grid(headings).numeric(1, headings.size());
    muster.sections().forEach(section -> counts.row(section.cells(), false));
    counts.row(muster.total().cells(), true);
    List<Rows.Row> people = new ArrayList<>();
    for (Muster.Section section : muster.sections()) {
      for (Muster.Member member : section.members()) {
        Tone safety =
            member.safety().isEmpty()
                ? Tone.UNKNOWN
                : member.safety().equals("safe") ? Tone.GOOD : Tone.ERROR;
        View badges =
            View.of(
                Note.badge(Tone.INFO, member.last().show("attendance")),
                Note.badge(safety, member.safetyLabel()));
        people.add(
            new Rows.Row(
                Text.of("text.aside", member.name(), section.name()),
                Url.record(member.last().id()),
                safety,
                List.of(),
                badges));
      }
    }
    return Box.card(
        Text.of("running.muster"),
        people.isEmpty() ? Note.of(Text.of("staffing.nobody")) : View.of(counts, new Rows(people)),
        unanswered(muster, roster),
        Note.quiet(Text.of("staffing.absent")));
  }
}
