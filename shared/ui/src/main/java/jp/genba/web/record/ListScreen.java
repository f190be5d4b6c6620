package jp.genba.web.record;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Locale;
import jp.genba.damage.FormLine;
import jp.genba.office.Bureau;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** The list of records, with its search and its pages. */
public final class ListScreen {
  private static final int PAGE = 50;

  private ListScreen() {}

  public static Reply show(ScreenContext context) {
    Request request = context.request();
    Search search = Search.of(context);
    FieldRecord after =
        request.has("after") ? context.access().record(request.text("after")) : null;
    List<FieldRecord> found = context.read(records -> search.page(records, after, PAGE + 1));
    List<FieldRecord> page = found.subList(0, Math.min(PAGE, found.size()));
    String first = request.address().replaceFirst("[?&]after=[^&]*", "");
    List<Text> rows =
        FormLine.all().stream()
            .filter(line -> request.all("row").contains(line.key()))
            .map(line -> Text.of("text.pair", line.sectionLabel(), line.label()))
            .collect(toList());
    return context
        .pages()
        .page(
            Text.of("records.records"),
            context.hostViews().listActions(first.substring("/records".length())),
            rows.isEmpty()
                ? filter(context, search)
                : Note.notice(
                    Tone.INFO,
                    Text.of(
                        "records.behind",
                        search.scope().office().name(),
                        rows.size() > 5 ? Text.of("damage.sum") : rows)),
            Rows.of(page, RecordViews.of(context)::row).orElse(Text.of("records.none")),
            found.size() > PAGE
                ? Action.go(
                    Text.of("records.older"), Url.of(first, "after", page.get(PAGE - 1).id()))
                : View.NONE);
  }

  private static View filter(ScreenContext context, Search search) {
    Request request = context.request();
    View form =
        Form.filter(
            "/records",
            Text.of("records.search"),
            Input.of(Input.Type.TEXT, "q", Text.of("records.words")).with(search.words()),
            Input.of(Input.Type.SELECT, "type", Text.of("records.type"))
                .<String>among(RecordType.observed(), id -> id, RecordType.NAMES::label)
                .orNone(Text.of("records.any"))
                .with(search.type()),
            Input.office("town", Text.of("field.municipality"), context.office().municipalities())
                .orNone(Text.of("records.any"))
                .with(request.text("town"))
                .onlyIf(context.office() instanceof Bureau),
            Input.of(Input.Type.SELECT, "state", Text.of("records.state"))
                .<Search.State>among(
                    List.of(Search.State.values()),
                    Search.State::name,
                    state -> Text.of("records.state." + state.name().toLowerCase(Locale.ROOT)))
                .with(search.state().name()));
    return Box.fold(
        Text.of("records.search-and-filter"),
        !request.query().isEmpty() || context.office() instanceof Bureau,
        form);
  }
}
