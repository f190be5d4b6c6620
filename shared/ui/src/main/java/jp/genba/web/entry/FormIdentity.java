package jp.genba.web.entry;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import jp.genba.change.Draft;
import jp.genba.record.FieldRecord;
import jp.genba.record.Token;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.web.http.Request;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Input;
import jp.genba.web.view.View;
import org.jspecify.annotations.Nullable;

/** The hidden fields by which a form's page, its draft and its record are known again. */
public final class FormIdentity {
  private FormIdentity() {}

  /** Takes the draft that fills the form, and the record that it edits, if any. */
  public static View inputs(Map<String, List<String>> draft, @Nullable FieldRecord base) {
    return View.of(
        Input.hidden("page", UUID.randomUUID().toString()),
        Input.hidden("restored", "").with(draft.getOrDefault("revision", List.of())),
        Input.hidden("record", "")
            .with(draft.getOrDefault("record", List.of(UUID.randomUUID().toString()))),
        base == null
            ? View.NONE
            : Input.hidden("version", "")
                .with(draft.getOrDefault("version", List.of(base.version()))));
  }

  /**
   * The id follows from the form and its values: the same form posted twice is one record, and
   * posted again with other values it is another, which overwrites nothing.
   */
  public static String recordId(Request request, Draft typed) {
    return Digests.uuid(
        Token.RECORD_ID.parse(new JsonPrimitive(request.text("record")))
            + Json.canonical(typed.given()));
  }

  /**
   * The record that the address names, as its editor saw it. Refuses one that they may not edit.
   */
  public static FieldRecord edited(ScreenContext context) {
    Request request = context.request();
    FieldRecord current = context.access().record(request.text("id"));
    if (!context.access().mayEdit(current)) {
      throw new Refusal("screen.cannot-edit");
    }
    return request.has("version")
        ? requireNonNull(
            context
                .read(ledger -> ledger.history(current.id()))
                .asOf(request.text("version"))
                .record())
        : current;
  }
}
