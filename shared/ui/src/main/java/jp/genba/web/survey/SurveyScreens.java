package jp.genba.web.survey;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jp.genba.change.Draft;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.survey.Assessment;
import jp.genba.text.Digests;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.entry.FormErrors;
import jp.genba.web.entry.FormIdentity;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.record.SurveyCard;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.Steps;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;
import org.jspecify.annotations.Nullable;

/** The guided survey of one house: showing its form, turning its steps, and saving it. */
public final class SurveyScreens {
  private static final String PATH = "/survey/house";

  private SurveyScreens() {}

  public static void addTo(Routes<? extends ScreenContext> routes) {
    routes.get("/survey", Permission.WORKING, HouseList::start);
    routes.get(PATH, Permission.WORKING, SurveyScreens::form);
    routes.post(PATH, Permission.WORKING, SurveyScreens::turn);
    routes.post("/survey/draft", Permission.WORKING, SurveyScreens::keepDraft);
    routes.get("/survey/saved", Permission.WORKING, HouseList::saved);
    routes.get("/survey/sheet", Permission.READING, SurveySheet::print);
    routes.get("/surveys", Permission.READING, ProgressScreen::show);
  }

  private static @Nullable FieldRecord base(ScreenContext context) {
    FieldRecord base = context.request().has("id") ? FormIdentity.edited(context) : null;
    if (base != null && !base.is(RecordType.BUILDING)) {
      throw new Refusal("view.no-such-page");
    }
    return base;
  }

  /** The query that names the house. */
  private static String query(Request request) {
    return Url.of("", "id", request.text("id"), "placard", request.text("placard"));
  }

  private static String draftKey(Request request) {
    return PATH + query(request);
  }

  /** Takes a house's id, or nothing for a house with no record. */
  static boolean hasDraft(ScreenContext context, String id) {
    return !context.drafts().find(Url.of(PATH, "id", id)).isEmpty();
  }

  private static Reply form(ScreenContext context) {
    Request request = context.request();
    FieldRecord base = base(context);
    if (base != null && base.hasPersonalDetails()) {
      context.access().sawPersonal(base);
    }
    if (request.has("instead")) {
      // The surveyor began a new house, and then found that it has a record.
      context.drafts().keep(PATH, Map.of());
    }
    Map<String, List<String>> draft = context.drafts().find(draftKey(request));
    SurveyForm form =
        new SurveyForm(context, base, draft.isEmpty() ? FirstAnswers.of(context, base) : draft);
    Question current = resumed(form, draft.isEmpty());
    QuestionViews views = new QuestionViews(form);
    return context
        .pages()
        .page(
            Text.of("survey.title"),
            Box.line(
                    Note.badge(Tone.INFO, Text.of("entry.draft-restored")),
                    Action.post(
                        Text.of("entry.discard"),
                        Url.of("/survey/draft" + query(request), "discard", true)))
                .onlyIf(!draft.isEmpty()),
            base == null ? View.NONE : Note.quiet(HouseList.place(base)),
            new Steps(
                PATH + query(request),
                "/survey/draft" + query(request),
                FormIdentity.inputs(draft, base),
                Stream.of(Question.values()).map(views::step).collect(toList()),
                current.id(),
                lead(form, current),
                base == null || !Assessment.of(base).isSettled()));
  }

  /** A draft goes on where it was left, but never past an answer that does not stand. */
  private static Question resumed(SurveyForm form, boolean fresh) {
    List<Question> path = form.path();
    if (fresh) {
      return path.get(form.context().request().has(SurveyForm.METHOD) ? 1 : 0);
    }
    return path.stream()
        .filter(question -> question.id().equals(form.answer("step")) || !stands(form, question))
        .findFirst()
        .orElse(Question.RESULT);
  }

  private static boolean stands(SurveyForm form, Question question) {
    try {
      form.check(question);
      return true;
    } catch (Refusal refusal) {
      return false;
    }
  }

  private static View lead(SurveyForm form, Question question) {
    List<Question> path = form.path();
    return question == Question.RESULT
        ? SurveyCard.result(form.sketch(path.subList(0, path.size() - 1)))
        : View.NONE;
  }

  private static Reply keepDraft(ScreenContext context) {
    Request request = context.request();
    if (request.has("discard")) {
      context.drafts().keep(draftKey(request), Map.of());
      return Reply.refresh();
    }
    if (!request.has("untouched")) {
      context.drafts().keep(draftKey(request), request.posted());
    }
    return context.pages().part();
  }

  private static Reply turn(ScreenContext context) {
    SurveyForm form = new SurveyForm(context, base(context), context.request().posted());
    return FormErrors.saying(RecordType.BUILDING, () -> turn(form, form.path()));
  }

  private static Reply turn(SurveyForm form, List<Question> path) {
    Question question =
        Question.find(form.answer("step"))
            .filter(path::contains)
            .orElseThrow(() -> new Refusal("text.bad-member", "step"));
    int index = path.indexOf(question);
    if (form.answer("turn").equals("back")) {
      return goTo(form, path.get(Math.max(0, index - 1)));
    }
    List<Question> asked = path.subList(0, index + 1);
    boolean stopping = form.answer("turn").equals("stop");
    (stopping ? path.subList(0, index) : asked).forEach(form::check);
    String token =
        question.id()
            + Digests.sha256(
                question.fields().stream().map(form::answer).collect(toList()).toString());
    boolean confirmed = form.typed().getOrDefault("confirmed", List.of()).contains(token);
    Optional<View> doubt =
        confirmed || (stopping && !stands(form, question))
            ? Optional.empty()
            : Doubts.about(question, form, form.sketch(asked));
    if (doubt.isPresent()) {
      return form.context().pages().part(doubt.get(), Input.hidden("confirmed", token));
    }
    return stopping || question == Question.RESULT
        ? save(form, asked)
        : goTo(form, path.get(index + 1));
  }

  private static Reply goTo(SurveyForm form, Question question) {
    return form.context().pages().part(lead(form, question)).with("X-Step", question.id());
  }

  private static Reply save(SurveyForm form, List<Question> asked) {
    ScreenContext context = form.context();
    Draft draft = form.draft(asked);
    if (form.base() == null) {
      String id = FormIdentity.recordId(context.request(), draft);
      boolean repeated = context.read(records -> records.get(id) != null);
      draft = repeated ? Draft.edit(id, new JsonObject()) : draft.withId(id);
    }
    FieldRecord house =
        context
            .access()
            .save(
                draft,
                Picker.photosIn(context.request().posted("photo")),
                draftKey(context.request()));
    return context
        .pages()
        .goTo(
            Url.of(
                "/survey/saved",
                "id",
                house.id(),
                SurveyForm.METHOD,
                form.answer(SurveyForm.METHOD)));
  }
}
