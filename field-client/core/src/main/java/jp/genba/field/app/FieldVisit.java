package jp.genba.field.app;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jp.genba.change.Author;
import jp.genba.change.Draft;
import jp.genba.damage.Scope;
import jp.genba.field.store.Device;
import jp.genba.field.store.DeviceLedger;
import jp.genba.field.store.Outbox;
import jp.genba.field.sync.PhotoFetch;
import jp.genba.incident.Incidents;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.entry.EntryScreens;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import jp.genba.web.screen.Visit;
import jp.genba.web.tile.Tiles;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Document;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;
import org.jspecify.annotations.Nullable;

/** One request to the app. A device has one user, who may do all that its office may. */
final class FieldVisit implements Visit {
  private final Request request;
  private final Device device;
  private final Tiles tiles;
  private final AutoSync sync;
  private final Preferences preferences;
  private final boolean timeGuessed;
  private @Nullable Scope scope;
  private @Nullable List<Outbox.Rejection> rejections;

  FieldVisit(Request request, Device device, Tiles tiles, AutoSync sync) {
    this.request = request;
    this.device = device;
    this.tiles = tiles;
    this.sync = sync;
    this.preferences = Preferences.of(device);
    this.timeGuessed = device.checkClock();
  }

  boolean isTimeGuessed() {
    return timeGuessed;
  }

  @Override
  public Request request() {
    return request;
  }

  @Override
  public Language language() {
    return preferences.language();
  }

  Preferences preferences() {
    return preferences;
  }

  AutoSync sync() {
    return sync;
  }

  @Override
  public Scope scope() {
    if (scope == null) {
      Office office = device.office();
      scope =
          request.has("for")
              ? Scope.of(office, device.read(Incidents::in).named(request.text("for")))
              : new Scope(office, preferences.drill(), null);
    }
    return scope;
  }

  @Override
  public Device replica() {
    return device;
  }

  @Override
  public Tiles tiles() {
    return tiles;
  }

  @Override
  public Reply page(Text title, View... body) {
    Shell shell =
        new Shell(
            title,
            request.path(),
            device.isSetUp() ? SyncScreens.linkState(this) : null,
            preferences.drill(),
            View.of(ClockScreens.warning(this).onlyIf(device.isSetUp()), View.of(body)));
    return part(new Document(title, "app " + preferences.theme(), "", shell));
  }

  @Override
  public FieldRecord record(String id) {
    return device
        .read(records -> Optional.ofNullable(records.get(id)))
        .orElseThrow(() -> new Refusal("view.no-such-page"));
  }

  @Override
  public boolean mayRecord() {
    return true;
  }

  @Override
  public boolean mayEdit(FieldRecord record) {
    return EntryScreens.isTyped(record) && Author.mayEdit(office(), record);
  }

  @Override
  public boolean crossesBorders() {
    return true;
  }

  /** A device holds only the personal details that were typed on it. */
  @Override
  public boolean seesPersonal() {
    return true;
  }

  @Override
  public FieldRecord save(Draft draft, List<byte[]> photos, String form) {
    String page = request.text("page");
    String restored = request.text("restored");
    FieldRecord saved =
        device.write(
            (recorder, ledger) -> {
              FieldRecord record = recorder.save(draft).record();
              photos.forEach(photo -> ledger.photos().attach(record, photo, recorder));
              drafts(ledger).saved(form, page, restored);
              return record;
            });
    sync.nudge();
    return saved;
  }

  @Override
  public byte[] photo(FieldRecord photo) {
    return PhotoFetch.bytesOf(photo, device);
  }

  @Override
  public Map<String, List<String>> draft(String form) {
    return device.look(ledger -> drafts(ledger).find(form));
  }

  @Override
  public void keepDraft(String form, Map<String, List<String>> typed) {
    device.update(
        ledger -> {
          Drafts drafts = drafts(ledger);
          if (typed.isEmpty()) {
            drafts.forget(form);
          } else {
            drafts.keep(form, typed);
          }
        });
  }

  private Drafts drafts(DeviceLedger ledger) {
    return new Drafts(ledger.settings(), preferences.drill());
  }

  @Override
  public View delivery(FieldRecord record) {
    if (rejectionOf(record).isPresent()) {
      return Note.badge(Tone.ERROR, Text.of("app.rejected"));
    }
    boolean unsent = device.look(ledger -> ledger.outbox().isUnsent(record.id()));
    return unsent
        ? Note.badge(Tone.WARNING, Text.of("app.unsent"))
        : Note.badge(Tone.GOOD, Text.of("app.sent"));
  }

  @Override
  public View rejection(FieldRecord record) {
    return rejectionOf(record)
        .map(
            rejection ->
                View.of(
                    Note.notice(Tone.ERROR, Text.of("app.rejected-because", rejection.reason())),
                    Box.line(
                        Action.go(Text.of("records.edit"), Url.of("/entry", "id", record.id()))
                            .primary()
                            .onlyIf(mayEdit(record)),
                        Action.post(Text.of("app.retry"), "/sync/retry"),
                        Action.post(
                                Text.of("app.give-up"), Url.of("/sync/give-up", "id", record.id()))
                            .asking(Text.of("app.sure-to-give-up")))))
        .orElse(View.NONE);
  }

  private Optional<Outbox.Rejection> rejectionOf(FieldRecord record) {
    return rejections().stream().filter(each -> each.record().equals(record.id())).findFirst();
  }

  /** The records and photos that the server refused. */
  List<Outbox.Rejection> rejections() {
    if (rejections == null) {
      rejections =
          device.look(
              ledger ->
                  Stream.concat(
                          ledger.outbox().rejections().stream(),
                          ledger.photos().rejections().stream())
                      .collect(toList()));
    }
    return rejections;
  }

  @Override
  public View listActions(String query) {
    return Action.go(Text.of("app.totals", office().name()), "/totals").onlyIf(query.isEmpty());
  }
}
