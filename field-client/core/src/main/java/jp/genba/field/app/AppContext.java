package jp.genba.field.app;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.stream.Stream;
import jp.genba.change.Draft;
import jp.genba.damage.Scope;
import jp.genba.field.store.Device;
import jp.genba.field.store.Outbox;
import jp.genba.incident.Incidents;
import jp.genba.office.Office;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import jp.genba.web.screen.DraftStore;
import jp.genba.web.screen.HostViews;
import jp.genba.web.screen.Pages;
import jp.genba.web.screen.RecordAccess;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.tile.Tiles;
import jp.genba.web.view.Document;
import jp.genba.web.view.Live;
import jp.genba.web.view.View;
import org.jspecify.annotations.Nullable;

/** One request to the app. */
final class AppContext implements ScreenContext {
  private final Request request;
  private final Device device;
  private final Tiles tiles;
  private final AutoSync sync;
  private final Preferences preferences;
  private final boolean timeGuessed;
  private @Nullable Scope scope;
  private @Nullable List<Outbox.Rejection> rejections;

  AppContext(Request request, Device device, Tiles tiles, AutoSync sync) {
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

  /** The records and photos that the server refused. */
  List<Outbox.Rejection> rejections() {
    if (rejections == null) {
      rejections =
          device
              .database()
              .read(
                  transaction ->
                      Stream.concat(
                              transaction.outbox().rejections().stream(),
                              transaction.photos().rejections().stream())
                          .collect(toList()));
    }
    return rejections;
  }

  /** Saves these together, starts a sync, and shows the same page anew. */
  Reply saveAll(List<Draft> drafts) {
    device.write(recorder -> drafts.stream().map(recorder::save).collect(toList()));
    sync.nudge();
    return Reply.refresh();
  }

  @Override
  public Pages pages() {
    return new Pages(request, language(), this::frame);
  }

  private Document frame(Text title, View body) {
    boolean ready = device.isSetUp();
    Shell shell =
        new Shell(
            title,
            request.path(),
            ready ? SyncScreens.linkState(this) : null,
            preferences.drill(),
            ready
                ? new Live(
                    Url.of("/outing/strip", "help", request.path().equals("/help") ? true : null),
                    SafetyStrip.of(this))
                : View.NONE,
            View.of(ClockScreens.warning(this).onlyIf(ready), body));
    return new Document(title, "app " + preferences.theme(), "", shell);
  }

  @Override
  public RecordAccess access() {
    return new AppAccess(this, device);
  }

  @Override
  public HostViews hostViews() {
    return new AppViews(this, device);
  }

  @Override
  public DraftStore drafts() {
    return new AppDrafts(device, preferences.drill());
  }
}
