package jp.genba.web.record;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Set;
import jp.genba.change.Change;
import jp.genba.change.Draft;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.RecordType;
import jp.genba.sync.Photo;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import jp.genba.web.office.PlacardScreens;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.MapView;
import jp.genba.web.view.Note;
import jp.genba.web.view.View;

/** One record: what it says, its photos, its conflicts and its history. */
public final class RecordScreens {
  private static final Set<String> SET_BY_A_BUTTON =
      Set.of("withdrawn", "resolved", "timeDoubtful", "accepted", "duplicateOf", "incident");

  private RecordScreens() {}

  public static Reply show(ScreenContext context) {
    FieldRecord record = context.access().record(context.request().text("id"));
    RecordViews views = RecordViews.of(context);
    List<Change> changes = context.read(ledger -> ledger.history(record.id())).changes();
    Position position = Position.of(record);
    return context
        .pages()
        .page(
            record.typeLabel(),
            context.hostViews().rejection(record),
            views.conflicts(record),
            Box.columns(
                Box.card(
                    views.words().title(record),
                    Box.line(views.badges(record)),
                    views.details(record),
                    views.photos(record),
                    actions(context, record)),
                position == null
                    ? View.NONE
                    : new MapView(
                        position, 14, Url.of("/map/points", "id", record.id()), false, false)),
            PlacardScreens.beside(context, record),
            SurveyCard.beside(context, record),
            Box.fold(
                Text.of("records.history", changes.size()),
                false,
                View.each(
                    changes,
                    change ->
                        View.of(
                            Note.heading(RecordViews.author(change)),
                            views.details(record, change.set())))));
  }

  private static View actions(ScreenContext context, FieldRecord record) {
    if (!context.access().mayEdit(record)) {
      return View.NONE;
    }
    if (record.withdrawn()) {
      return RecordViews.setter(Text.of("records.reinstate"), record, "withdrawn", "");
    }
    boolean resolved = record.flag("resolved");
    return Box.line(
        Action.go(Text.of("records.edit"), Url.of("/entry", "id", record.id())).primary(),
        PhotoScreens.link(record, "").onlyIf(record.isObservation()),
        RecordViews.setter(
                Text.of(resolved ? "records.reopen" : "records.resolve"),
                record,
                "resolved",
                resolved ? "" : "true")
            .onlyIf(RecordType.field(record.type(), "resolved") != null),
        RecordViews.setter(Text.of("records.confirm-time"), record, "timeDoubtful", "")
            .onlyIf(record.timeDoubtful()),
        RecordViews.setter(Text.of("records.unmerge"), record, "duplicateOf", "")
            .onlyIf(record.text("duplicateOf") != null),
        RecordViews.setter(Text.of("records.withdraw"), record, "withdrawn", "true")
            .asking(Text.of("records.sure-to-withdraw")));
  }

  /** Sets one field of every record that is named. If one is out of reach, none is changed. */
  public static Reply set(ScreenContext context) {
    Request request = context.request();
    String field = request.text("field");
    if (!SET_BY_A_BUTTON.contains(field) || (field.equals("duplicateOf") && request.has("value"))) {
      throw new Refusal("text.bad-member", "field");
    }
    List<FieldRecord> records =
        request.all("id").stream().map(id -> editable(context, id)).collect(toList());
    for (FieldRecord record : records) {
      // A merge withdraws the reading that it drops, so undoing either undoes both.
      boolean restoring =
          record.is(RecordType.GAUGE)
              && record.text("duplicateOf") != null
              && !request.has("value")
              && (field.equals("duplicateOf") || field.equals("withdrawn"));
      save(
          context,
          record,
          restoring
              ? Json.of("duplicateOf", null, "withdrawn", null)
              : Json.of(field, request.text("value")));
    }
    return Reply.refresh();
  }

  /** The value goes by its place in the list, so that no personal detail stands in an address. */
  public static Reply settle(ScreenContext context) {
    Request request = context.request();
    FieldRecord record = editable(context, request.text("id"));
    List<JsonElement> values = record.conflicts().getOrDefault(request.text("field"), List.of());
    if (!record.version().equals(request.text("version"))
        || request.number("value") >= values.size()) {
      throw new Refusal("records.changed-meanwhile");
    }
    save(context, record, Json.of(request.text("field"), values.get(request.number("value"))));
    return Reply.refresh();
  }

  static FieldRecord editable(ScreenContext context, String id) {
    FieldRecord record = context.access().record(id);
    if (!context.access().mayEdit(record)) {
      throw new Refusal("screen.cannot-edit");
    }
    return record;
  }

  private static void save(ScreenContext context, FieldRecord record, JsonObject fields) {
    context.access().save(Draft.edit(record.id(), fields), List.of(), "");
  }

  /** Whoever may edit a record may take a photo off it. */
  public static Reply removePhoto(ScreenContext context) {
    FieldRecord photo = context.access().record(context.request().text("id"));
    if (!photo.is(RecordType.PHOTO)) {
      throw new Refusal("view.no-such-page");
    }
    editable(context, photo.text("of", ""));
    save(context, photo, Json.of("withdrawn", true));
    return Reply.refresh();
  }

  public static Reply photo(ScreenContext context) {
    FieldRecord photo = context.access().record(context.request().text("id"));
    boolean personal = context.read(records -> Photo.isPersonal(photo, records));
    if (!photo.is(RecordType.PHOTO)
        || photo.withdrawn()
        || (personal && !context.access().seesPersonal())) {
      throw new Refusal("view.no-such-page");
    }
    if (personal) {
      context.access().sawPersonal(photo);
    }
    byte[] bytes = context.access().photo(photo);
    return Reply.of(requireNonNullElse(Photo.mediaType(bytes), "application/octet-stream"), bytes);
  }
}
