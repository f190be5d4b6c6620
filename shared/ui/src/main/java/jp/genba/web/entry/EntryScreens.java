package jp.genba.web.entry;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import jp.genba.change.Draft;
import jp.genba.display.RecordWords;
import jp.genba.record.Field;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.record.Token;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import jp.genba.web.screen.Visit;
import jp.genba.web.view.Action;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/**
 * The one form for every type of record, new or edited: showing it, previewing it and saving it.
 */
public final class EntryScreens {
  private static final String DATA_ADDRESS = "data:image/jpeg;base64,";

  private EntryScreens() {}

  /** Whether the record is of a type that people type in and edit. */
  public static boolean isTyped(FieldRecord record) {
    RecordType type = RecordType.find(record.type());
    return type != null && Slip.isTyped(type);
  }

  public static Reply form(Visit visit) {
    Slip slip = Slip.of(visit);
    Optional<Field> undecided = slip.undecided();
    if (undecided.isPresent()) {
      return ChoiceScreens.choose(visit, slip, undecided.get());
    }
    Map<String, List<String>> typed = visit.draft(slip.key());
    FieldRecord base = slip.base();
    if (base != null
        && slip.type().fields().stream().anyMatch(field -> field.is(Field.Trait.PERSONAL))) {
      visit.sawPersonal(base);
    }
    TypedAt typedAt = typed.isEmpty() || base != null ? null : TypedAt.ofDraft(typed, slip.type());
    View identity =
        View.of(
            Input.hidden("page", UUID.randomUUID().toString()),
            Input.hidden("restored", "").with(typed.getOrDefault("revision", List.of())),
            Input.hidden(TypedAt.FIELD, typedAt == null ? "" : typedAt.written()),
            Input.hidden("record", "")
                .with(typed.getOrDefault("record", List.of(UUID.randomUUID().toString()))),
            base == null
                ? View.NONE
                : Input.hidden("version", "")
                    .with(typed.getOrDefault("version", List.of(base.version()))));
    return visit.page(
        title(visit, slip),
        View.of(
                typedAt == null
                    ? Note.notice(Tone.INFO, Text.of("entry.draft-restored"))
                    : typedAt.notice(visit.replica().now()),
                Action.post(Text.of("entry.discard"), "/entry/discard" + slip.key()))
            .onlyIf(!typed.isEmpty()),
        Form.post(
                "/entry" + slip.key(),
                Text.of("entry.save"),
                identity,
                Input.hidden("then", visit.request().localAddress("then", "")),
                slip.type().help().<View>map(Note::quiet).orElse(View.NONE),
                new Questions(visit, slip, typed).all(),
                Guidance.criteria(slip))
            .previewedAt("/entry/preview" + slip.key()));
  }

  private static Text title(Visit visit, Slip slip) {
    FieldRecord known = new FieldRecord("", slip.type().id(), slip.context(), "", "", "", Map.of());
    RecordWords words = visit.read(RecordWords::of);
    Text subject =
        slip.fields().stream()
            .filter(
                field ->
                    slip.decides(field)
                        || (field.name().equals("gauge") && slip.given().containsKey("gauge")))
            .map(
                field ->
                    slip.decides(field)
                        ? words.value(known, field.name())
                        : Text.of(
                            "text.pair", words.value(known, field.name()), slip.type().label()))
            .findFirst()
            .orElse(slip.type().label());
    return slip.base() == null ? subject : Text.of("entry.editing", subject);
  }

  /** Keeps the draft, and says what the record would come to. */
  public static Reply preview(Visit visit) {
    Request request = visit.request();
    Slip slip = Slip.of(visit);
    Reply preview = visit.part(Guidance.preview(slip.sketch(visit)));
    if (request.has("untouched")) {
      return preview;
    }
    String typedAt = TypedAt.renewed(visit, slip.type()).written();
    Map<String, List<String>> typed = new HashMap<>(request.posted());
    typed.put(TypedAt.FIELD, List.of(typedAt));
    visit.keepDraft(slip.key(), typed);
    return preview.with("X-Typed-At", typedAt);
  }

  public static Reply discard(Visit visit) {
    visit.keepDraft(Slip.of(visit).key(), Map.of());
    return Reply.refresh();
  }

  public static Reply save(Visit visit) {
    Request request = visit.request();
    Slip slip = Slip.of(visit);
    Draft typed = slip.draft(visit);
    // The id follows from the form and its values: the same form posted twice is one record, and
    // posted again with other values it is another, which overwrites nothing.
    String id =
        Digests.uuid(
            Token.RECORD_ID.parse(new JsonPrimitive(request.text("record")))
                + Json.canonical(typed.given()));
    boolean repeated = slip.base() == null && visit.read(records -> records.get(id) != null);
    Optional<View> question =
        repeated || request.text("confirmed").equals(id)
            ? Optional.empty()
            : Guidance.secondThought(visit, slip);
    if (question.isPresent()) {
      return visit.part(question.get(), Input.hidden("confirmed", id));
    }
    Draft draft =
        repeated
            ? Draft.edit(id, new JsonObject())
            : slip.base() == null ? slip.dated(typed, visit).withId(id) : typed;
    List<byte[]> photos =
        request.posted("photo").stream().map(EntryScreens::photo).collect(toList());
    FieldRecord record = FormWords.saying(slip.type(), () -> visit.save(draft, photos, slip.key()));
    return visit.goTo(request.localAddress("then", Url.of("/saved", "id", record.id())));
  }

  private static byte[] photo(String address) {
    try {
      return Base64.getDecoder()
          .decode(address.startsWith(DATA_ADDRESS) ? address.substring(DATA_ADDRESS.length()) : "");
    } catch (IllegalArgumentException e) {
      throw new Refusal("sync.not-a-photo");
    }
  }
}
