package jp.genba.web.office;

import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import jp.genba.change.Draft;
import jp.genba.office.Office;
import jp.genba.record.Records;
import jp.genba.rule.Gap;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.warning.InForce;
import jp.genba.warning.Warnings;
import jp.genba.web.http.Reply;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Says that warnings may have been missed, and lets staff confirm the present state. */
final class GapScreens {
  private GapScreens() {}

  /** One row for a list of what is pressing; none while there is no gap. */
  static List<Rows.Row> pressing(Records records, Office office, Instant now, boolean drill) {
    List<Text> lines = Gap.describe(Gap.open(office, records, now, drill));
    if (lines.isEmpty()) {
      return List.of();
    }
    Text latest =
        lines.size() == 1
            ? lines.get(0)
            : Text.of("running.and-more", lines.get(0), lines.size() - 1);
    return List.of(
        new Rows.Row(
            Text.of("warning.confirm"), "/warnings", Tone.WARNING, List.of(latest), View.NONE));
  }

  static View card(ScreenContext context, Warnings warnings) {
    List<Gap> over = warnings.gaps().stream().filter(gap -> !gap.isGrowing()).collect(toList());
    List<InForce> unconfirmed = warnings.unconfirmed();
    return Box.card(
            Text.of("warning.confirm"),
            View.each(Gap.describe(warnings.gaps()), line -> Note.notice(Tone.WARNING, line)),
            Note.of(Text.of("warning.gap-about")),
            Note.quiet(Text.of("warning.gap-growing")).onlyIf(over.size() < warnings.gaps().size()),
            Form.post(
                    "/warnings",
                    Text.of("warning.confirmed"),
                    View.each(over, gap -> Input.hidden("gap", gap.record().id())),
                    Input.of(Input.Type.CHECKS, "ended", Text.of("warning.ended"))
                        .among(
                            unconfirmed,
                            GapScreens::id,
                            each -> Text.of("text.pair", each.place(), each.name()))
                        .hinted(Text.of("warning.ended-about"))
                        .onlyIf(!unconfirmed.isEmpty()))
                .onlyIf(context.access().mayRecord() && !(over.isEmpty() && unconfirmed.isEmpty())))
        .onlyIf(!warnings.gaps().isEmpty());
  }

  private static String id(InForce warning) {
    return warning.observation().record().id();
  }

  /** Closes only the gaps that the page showed, and ends no warning that has since been renewed. */
  static Reply confirm(ScreenContext context) {
    Warnings warnings = WarningScreens.current(context);
    List<String> ticked = context.request().posted("ended");
    List<InForce> ended =
        warnings.unconfirmed().stream().filter(each -> ticked.contains(id(each))).collect(toList());
    if (!ended.stream().map(GapScreens::id).collect(toList()).containsAll(ticked)) {
      throw new Refusal("records.changed-meanwhile");
    }
    Instant now = context.replica().now();
    List<Draft> drafts = new ArrayList<>();
    ended.forEach(each -> drafts.addAll(context.read(records -> each.ending(records, now))));
    // The gaps come last, so that a failure part of the way leaves them open.
    for (Gap gap : warnings.gaps()) {
      if (!gap.isGrowing() && context.request().posted("gap").contains(gap.record().id())) {
        drafts.add(Draft.edit(gap.record().id(), Json.of("resolved", true)));
      }
    }
    drafts.forEach(draft -> context.access().save(draft, List.of(), "/warnings"));
    return context.pages().goTo("/warnings");
  }
}
