package jp.genba.web.entry;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jp.genba.change.Draft;
import jp.genba.display.RecordWords;
import jp.genba.record.Field;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/**
 * The one form for every type of record, new or edited: showing it, previewing it and saving it.
 */
public final class EntryScreens {

  private EntryScreens() {}

  /** Whether the record is of a type that people type in and edit. */
  public static boolean isTyped(FieldRecord record) {
    RecordType type = RecordType.find(record.type());
    return type != null && EntryForm.isTyped(type);
  }

  public static Reply form(ScreenContext context) {
    EntryForm form = EntryForm.of(context);
    Optional<Field> undecided = form.undecided();
    if (undecided.isPresent()) {
      return ChoiceScreens.choose(context, form, undecided.get());
    }
    Map<String, List<String>> typed = context.drafts().find(form.draftKey());
    FieldRecord base = form.base();
    if (base != null && base.hasPersonalDetails()) {
      context.access().sawPersonal(base);
    }
    TypedAt typedAt = typed.isEmpty() || base != null ? null : TypedAt.ofDraft(typed, form.type());
    View identity =
        View.of(
            FormIdentity.inputs(typed, base),
            Input.hidden(TypedAt.FIELD, typedAt == null ? "" : typedAt.written()));
    return context
        .pages()
        .page(
            title(context, form),
            View.of(
                    typedAt == null
                        ? Note.notice(Tone.INFO, Text.of("entry.draft-restored"))
                        : typedAt.notice(context.replica().now()),
                    Action.post(Text.of("entry.discard"), "/entry/discard" + form.key()))
                .onlyIf(!typed.isEmpty()),
            Form.post(
                    "/entry" + form.key(),
                    Text.of("entry.save"),
                    identity,
                    Input.hidden("then", context.request().localAddress("then", "")),
                    form.type().help().<View>map(Note::quiet).orElse(View.NONE),
                    new FormLayout(context, form, typed).all(),
                    FormGuidance.marks(context, form),
                    FormGuidance.criteria(form))
                .previewedAt("/entry/preview" + form.key()));
  }

  private static Text title(ScreenContext context, EntryForm form) {
    FieldRecord known = new FieldRecord("", form.type().id(), form.context(), "", "", "", Map.of());
    RecordWords words = context.read(RecordWords::of);
    Text subject =
        form.fields().stream()
            .filter(
                field ->
                    form.decides(field)
                        || (field.name().equals("gauge") && form.given().containsKey("gauge")))
            .map(
                field ->
                    form.decides(field)
                        ? words.value(known, field.name())
                        : Text.of(
                            "text.pair", words.value(known, field.name()), form.type().label()))
            .findFirst()
            .orElse(form.type().label());
    return form.base() == null ? subject : Text.of("entry.editing", subject);
  }

  /** Keeps the draft, and says what the record would come to. */
  public static Reply preview(ScreenContext context) {
    Request request = context.request();
    EntryForm form = EntryForm.of(context);
    Reply preview = context.pages().part(FormGuidance.preview(form.sketch(context)));
    if (request.has("untouched")) {
      return preview;
    }
    String typedAt = TypedAt.renewed(context, form.type()).written();
    Map<String, List<String>> typed = new HashMap<>(request.posted());
    typed.put(TypedAt.FIELD, List.of(typedAt));
    context.drafts().keep(form.draftKey(), typed);
    return preview.with("X-Typed-At", typedAt);
  }

  public static Reply discard(ScreenContext context) {
    context.drafts().keep(EntryForm.of(context).draftKey(), Map.of());
    return Reply.refresh();
  }

  public static Reply save(ScreenContext context) {
    Request request = context.request();
    EntryForm form = EntryForm.of(context);
    Draft typed = form.draft(context);
    String id = FormIdentity.recordId(request, typed);
    boolean repeated = form.base() == null && context.read(records -> records.get(id) != null);
    Optional<View> question =
        repeated || request.text("confirmed").equals(id)
            ? Optional.empty()
            : FormGuidance.secondThought(context, form);
    if (question.isPresent()) {
      return context.pages().part(question.get(), Input.hidden("confirmed", id));
    }
    Draft draft =
        repeated
            ? Draft.edit(id, new JsonObject())
            : form.base() == null ? form.dated(typed, context).withId(id) : typed;
    List<byte[]> photos = Picker.photosIn(request.posted("photo"));
    FieldRecord record =
        FormErrors.saying(form.type(), () -> context.access().save(draft, photos, form.draftKey()));
    return context.pages().goTo(request.localAddress("then", Url.of("/saved", "id", record.id())));
  }
}
