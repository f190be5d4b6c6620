package jp.genba.server.console.report;

import static java.util.stream.Collectors.toMap;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Objects;
import jp.genba.damage.Scope;
import jp.genba.files.Paper;
import jp.genba.server.console.frame.ChosenScope;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.paper.PrintPage;
import jp.genba.server.paper.SituationForm;
import jp.genba.server.report.Submission;
import jp.genba.server.report.Submissions;
import jp.genba.server.review.ReviewBacklog;
import jp.genba.server.store.ReportSeries;
import jp.genba.situation.Item;
import jp.genba.situation.Item.Part;
import jp.genba.situation.Situation;
import jp.genba.text.Json;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/**
 * 災害情報 (別表1): filled from the records, completed by staff, and submitted like the other reports.
 */
public final class SituationScreens {
  private static final List<Item> BOXES = List.of(Item.values());

  private SituationScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/situation", Permission.WORKING, SituationScreens::form);
    routes.post("/situation/preview", Permission.WORKING, SituationScreens::preview);
    routes.post(
        "/situation",
        Permission.WORKING,
        context ->
            SubmitScreens.freeze(
                context,
                Submission.SITUATION,
                completed(context, SubmitScreens.shown(context)).toJson()));
  }

  private static Reply form(ConsoleContext context) {
    Scope scope = context.townScope();
    Situation situation =
        context
            .database()
            .read(
                transaction ->
                    Situation.of(
                        transaction.totals().report(scope), transaction, transaction.now()));
    String address = ChosenScope.address("/situation", scope);
    int alike =
        context
            .database()
            .read(transaction -> new ReviewBacklog(transaction, scope).similarShelters().size());
    return context
        .pages()
        .page(
            Text.of("reports.submitting", scope.office().name(), Text.of("situation.title")),
            Note.of(Text.of("reports.situation-about")),
            Note.notice(Tone.WARNING, Text.of("reviewing.similar-shelters", alike))
                .onlyIf(alike > 0),
            Form.post(
                    address,
                    Text.of("reports.submit", Text.of("choice.form.information")),
                    SubmitScreens.signed(context, address, situation.toJson()),
                    View.each(List.of(Part.values()), part -> part(context, situation, part)),
                    Box.fold(
                        Text.of("situation.turnout"),
                        false,
                        View.each(
                            Situation.CREWS,
                            crew ->
                                Input.of(Input.Type.WHOLE, crew, Situation.crewLabel(crew))
                                    .with(Objects.toString(situation.turnout().get(crew), "")))),
                    Box.scrolling(Form.previewSlot()),
                    SubmitScreens.number(
                        context,
                        context.read(records -> Submissions.of(records, scope)),
                        ReportSeries.SITUATION))
                .previewedAt(ChosenScope.address("/situation/preview", scope)));
  }

  private static View part(ConsoleContext context, Situation situation, Part part) {
    return Box.fold(
        part.label(),
        part == Part.HEADING || part == Part.OTHER,
        View.each(
            BOXES.stream().filter(box -> box.part() == part).toList(),
            box ->
                Input.of(
                        part == Part.HEADING ? Input.Type.TEXT : Input.Type.PARAGRAPHS,
                        box.id(),
                        box.label())
                    .with(situation.box(box).in(context.language()))));
  }

  private static Reply preview(ConsoleContext context) {
    Paper paper =
        SituationForm.of(
            completed(context, Json.object(context.request().text("shown"))),
            Text.of("paper.draft"),
            null);
    return context.pages().part(new PrintPage(paper.name(), List.of(paper)));
  }

  private static Situation completed(ConsoleContext context, JsonObject shown) {
    Request request = context.request();
    Situation situation = Situation.fromJson(shown);
    for (Item box : BOXES) {
      situation = situation.with(box, request.text(box.id()));
    }
    return situation.withTurnout(
        Situation.CREWS.stream()
            .filter(request::has)
            .collect(
                toMap(
                    crew -> crew,
                    crew ->
                        (long)
                            SubmitScreens.typed(
                                request.text(crew), Situation.crewLabel(crew), "人", "名"))));
  }
}
