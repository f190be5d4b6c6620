package jp.genba.server.console;

import static java.util.stream.Collectors.toMap;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Objects;
import jp.genba.damage.Scope;
import jp.genba.server.paper.Paper;
import jp.genba.server.paper.PrintPage;
import jp.genba.server.paper.SituationForm;
import jp.genba.server.report.Submission;
import jp.genba.server.report.Submissions;
import jp.genba.situation.Item;
import jp.genba.situation.Item.Part;
import jp.genba.situation.Situation;
import jp.genba.text.Json;
import jp.genba.text.Text;
import jp.genba.web.http.Need;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.View;

/**
 * 災害情報 (別表1): filled from the records, completed by staff, and submitted like the other reports.
 */
final class SituationScreens {
  private static final List<Item> BOXES = List.of(Item.values());

  private SituationScreens() {}

  static void addTo(Routes<ConsoleVisit> routes) {
    routes.get("/situation", Need.WORKING, SituationScreens::form);
    routes.post("/situation/preview", Need.WORKING, SituationScreens::preview);
    routes.post(
        "/situation",
        Need.WORKING,
        visit ->
            SubmitScreens.freeze(
                visit,
                Submission.SITUATION,
                completed(visit, SubmitScreens.shown(visit)).toJson()));
  }

  private static Reply form(ConsoleVisit visit) {
    Scope scope = visit.townScope();
    Situation situation =
        visit.look(ledger -> Situation.of(ledger.tally().report(scope), ledger, ledger.now()));
    String address = Viewpoint.address("/situation", scope);
    return visit.page(
        Text.of("reports.submitting", scope.office().name(), Text.of("situation.title")),
        Note.of(Text.of("reports.situation-about")),
        Form.post(
                address,
                Text.of("reports.submit", Text.of("choice.form.information")),
                SubmitScreens.signed(visit, address, situation.toJson()),
                View.each(List.of(Part.values()), part -> part(visit, situation, part)),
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
                    visit, visit.read(records -> Submissions.of(records, scope)), true))
            .previewedAt(Viewpoint.address("/situation/preview", scope)));
  }

  private static View part(ConsoleVisit visit, Situation situation, Part part) {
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
                    .with(situation.box(box).in(visit.language()))));
  }

  private static Reply preview(ConsoleVisit visit) {
    Paper paper =
        SituationForm.of(
            completed(visit, Json.object(visit.request().text("shown"))),
            Text.of("paper.draft"),
            null);
    return visit.part(new PrintPage(paper.name(), List.of(paper)));
  }

  private static Situation completed(ConsoleVisit visit, JsonObject shown) {
    Request request = visit.request();
    Situation situation = Situation.fromJson(shown);
    for (Item box : BOXES) {
      situation = situation.with(box, request.text(box.id()));
    }
    return situation.withTurnout(
        Situation.CREWS.stream()
            .filter(request::has)
            .collect(toMap(crew -> crew, crew -> (long) request.number(crew))));
  }
}
