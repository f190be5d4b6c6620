package jp.genba.web.record;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import jp.genba.change.Change;
import jp.genba.display.RecordWords;
import jp.genba.office.Hokkaido;
import jp.genba.record.Field;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.record.Token;
import jp.genba.record.Undated;
import jp.genba.record.Words;
import jp.genba.sync.Photo;
import jp.genba.text.Json;
import jp.genba.text.Text;
import jp.genba.web.http.Url;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picture;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** How records look wherever they are listed or opened. */
public record RecordViews(ScreenContext context, RecordWords words) {
  public static RecordViews of(ScreenContext context) {
    return new RecordViews(context, context.read(RecordWords::of));
  }

  public Text title(FieldRecord record) {
    Text title = words.title(record);
    return title.equals(record.typeLabel()) ? title : Text.of("text.at", record.typeLabel(), title);
  }

  /** When, where and by whom. */
  public Text origin(FieldRecord record) {
    List<Object> parts = new ArrayList<>(Undated.is(record) ? List.of() : List.of(record.at()));
    if (!record.municipality().isEmpty() && !record.municipality().equals(context.office().id())) {
      parts.add(record.show("municipality"));
    }
    if (record.text("place") != null) {
      parts.add(record.show("place"));
    }
    parts.add(record.by());
    return Text.plain(parts);
  }

  public Rows.Row row(FieldRecord record) {
    return new Rows.Row(
        title(record),
        context.hostViews().addressOf(record),
        Tone.PLAIN,
        List.of(origin(record)),
        badges(record));
  }

  public View badges(FieldRecord record) {
    // The page's banner already says that it is a drill.
    List<Text> marks =
        words.marks(record).stream()
            .filter(mark -> !mark.equals(record.label("drill")) || !context.drill())
            .collect(toList());
    return View.of(
        context.hostViews().delivery(record),
        View.each(marks, mark -> Note.badge(Tone.WARNING, mark)));
  }

  /** Whether this user is shown the field. */
  public boolean shows(FieldRecord record, String name) {
    return context.access().seesPersonal() || !record.mayBePersonal(name);
  }

  public Grid details(FieldRecord record) {
    return details(record, record.fields());
  }

  Grid details(FieldRecord record, JsonObject values) {
    Grid grid = Grid.headed();
    boolean personal = false;
    for (RecordWords.Detail detail : words.details(record, values)) {
      Field field = RecordType.field(record.type(), detail.field());
      if (shows(record, detail.field())
          && (field == null || !field.kind().equals(Words.DOCUMENT))) {
        personal |= field != null && record.mayBePersonal(field.name());
        JsonElement value = values.get(detail.field());
        boolean isLink = field != null && field.kind() == Token.RECORD_ID && !value.isJsonNull();
        grid.row(
            detail.label(),
            isLink
                ? Action.link(Text.of("records.open"), Url.record(Json.typed(value)))
                : detail.value());
      }
    }
    if (personal) {
      context.access().sawPersonal(record);
    }
    return grid;
  }

  public View photos(FieldRecord record) {
    List<FieldRecord> photos = context.read(records -> Photo.of(record, records));
    boolean hidden = record.is(RecordType.CASUALTY) && !context.access().seesPersonal();
    return Box.line(
            View.each(
                photos,
                photo ->
                    Box.stack(
                        new Picture(Url.of("/photo", "id", photo.id()), Text.of("records.photo")),
                        Action.post(
                                Text.of("records.remove-photo"),
                                Url.of("/photo/remove", "id", photo.id()))
                            .asking(Text.of("records.sure-to-remove-photo"))
                            .onlyIf(context.access().mayEdit(record)))))
        .onlyIf(!hidden);
  }

  /** Each field in dispute, with its values side by side and a button to settle on each. */
  public View conflicts(FieldRecord record) {
    List<Change> changes = context.read(ledger -> ledger.history(record.id())).changes();
    return View.each(
        record.conflicts().keySet().stream()
            .filter(field -> shows(record, field))
            .collect(toList()),
        field -> {
          List<JsonElement> values = requireNonNull(record.conflicts().get(field));
          Field declared = RecordType.field(record.type(), field);
          if (declared != null && record.mayBePersonal(field)) {
            context.access().sawPersonal(record);
          }
          return View.of(
              Note.heading(Text.of("records.disputed", record.label(field))),
              Box.columns(
                  View.each(values, value -> side(record, field, values.indexOf(value), changes))));
        });
  }

  private View side(FieldRecord record, String field, int index, List<Change> changes) {
    JsonElement value = requireNonNull(record.conflicts().get(field)).get(index);
    View writers =
        View.each(
            changes.stream()
                .filter(change -> value.equals(change.set().get(field)))
                .collect(toList()),
            change -> Note.quiet(author(change)));
    boolean merging = field.equals("duplicateOf");
    FieldRecord into =
        merging && !value.isJsonNull()
            ? context.read(ledger -> ledger.get(Json.typed(value)))
            : null;
    // Where each side kept a different one of a pair, merging this one too would leave neither
    // standing.
    boolean circular = into != null && record.id().equals(into.text("duplicateOf"));
    return Box.card(
        into != null
            ? Text.of("records.merge-into", title(into), into.by())
            : merging && value.isJsonNull()
                ? Text.of("records.keep-counting")
                : words.value(record, field, value),
        Note.quiet(Text.of("records.other-is-merged")).onlyIf(circular),
        Box.line(Note.badge(Tone.INFO, Text.of("records.standing"))).onlyIf(index == 0),
        writers,
        Action.post(
                Text.of("records.choose"),
                Url.of(
                    "/record/settle",
                    "id",
                    record.id(),
                    "field",
                    field,
                    "value",
                    index,
                    "version",
                    record.version()))
            .onlyIf(context.access().mayEdit(record) && !circular));
  }

  static Text author(Change change) {
    return Text.of(
        "records.change",
        requireNonNullElse(change.time(), ""),
        change.by(),
        Hokkaido.nameOf(change.from()));
  }

  /** A button that sets one field of the record. */
  public static Action setter(Text label, FieldRecord record, String field, String value) {
    return Action.post(
        label, Url.of("/record/set", "id", record.id(), "field", field, "value", value));
  }
}
