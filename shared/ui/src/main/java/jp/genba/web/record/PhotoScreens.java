package jp.genba.web.record;

import com.google.gson.JsonObject;
import java.util.List;
import jp.genba.change.Draft;
import jp.genba.record.FieldRecord;
import jp.genba.text.Refusal;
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

/** Adding photos to a saved record, with nothing else to fill in. */
public final class PhotoScreens {
  private PhotoScreens() {}

  /** Takes where to go once the photos are saved. */
  public static Action link(FieldRecord record, String then) {
    return Action.go(
        Text.of("view.add-photo"), Url.of("/photo/add", "id", record.id(), "then", then));
  }

  public static Reply form(ScreenContext context) {
    FieldRecord record = RecordScreens.editable(context, context.request().text("id"));
    return context
        .pages()
        .page(
            Text.of("view.add-photo"),
            Note.of(RecordViews.of(context).words().title(record)),
            Form.post(
                Url.of("/photo/add", "id", record.id()),
                Text.of("entry.save"),
                Input.hidden("then", context.request().localAddress("then", "")),
                Picker.photos(List.of())));
  }

  public static Reply add(ScreenContext context) {
    Request request = context.request();
    FieldRecord record = RecordScreens.editable(context, request.text("id"));
    List<byte[]> photos = Picker.photosIn(request.posted("photo"));
    if (photos.isEmpty()) {
      throw new Refusal("records.no-photo-chosen");
    }
    context.access().save(Draft.edit(record.id(), new JsonObject()), photos, "");
    return context.pages().goTo(request.localAddress("then", Url.record(record.id())));
  }
}
