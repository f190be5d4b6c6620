package jp.genba.field.app;

import java.util.function.Supplier;
import jp.genba.field.store.Device;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.SharedScreens;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.map.MapScreens;
import jp.genba.web.tile.Tiles;
import jp.genba.web.view.Action;
import org.mapsforge.core.graphics.GraphicFactory;

/**
 * The inspector's app: every screen, over one device. A host hands it requests and shows its
 * replies, so that a desktop browser and an Android WebView run the very same app.
 */
public final class FieldApp implements AutoCloseable {
  private final Device device;
  private final Tiles tiles;
  private final AutoSync sync;
  private final Routes<AppContext> routes = new Routes<>();

  /** Starts syncing in the background. Takes the host's way of drawing map tiles. */
  public FieldApp(Device device, Supplier<GraphicFactory> graphics) {
    this(device, graphics, () -> {});
  }

  /**
   * For a host that gives {@link Alerts}.
   *
   * @param afterNews run in the background, one at a time, whenever the records may have changed
   */
  public FieldApp(Device device, Supplier<GraphicFactory> graphics, Runnable afterNews) {
    this.device = device;
    this.tiles = new Tiles(MapPacks.folderOf(device), graphics);
    this.sync =
        new AutoSync(
            device,
            () -> {
              device.checkClock();
              afterNews.run();
            });
    SharedScreens.addTo(routes);
    MapScreens.addTo(routes, context -> Action.link(Text.of("map.bare-app"), "/maps"));
    routes.get("/", Permission.READING, SharedScreens::situation);
    FirstRun.addTo(routes);
    MoreScreens.addTo(routes);
    OwnTaskScreens.addTo(routes);
    OutingScreens.addTo(routes);
    HelpScreens.addTo(routes);
    ClockScreens.addTo(routes);
    SyncScreens.addTo(routes);
    CourierScreens.addTo(routes);
    CarryingScreens.addTo(routes);
    MapPackScreens.addTo(routes);
    sync.start();
  }

  public Reply answer(Request request) {
    AppContext context = new AppContext(request, device, tiles, sync);
    Routes.Route<AppContext> route = routes.find(request);
    try {
      if (route == null) {
        return context.pages().problem(Text.of("view.no-such-page"), 404);
      }
      boolean ready = route.permission() == Permission.NOTHING || device.isSetUp();
      return ready ? route.screen().apply(context) : FirstRun.welcome(context);
    } catch (Refusal refusal) {
      return context.pages().problem(refusal.text(), 422);
    }
  }

  /** Syncs on the caller's thread, for a host that is woken to do so. Throws if it fails. */
  public void syncNow() {
    sync.attempt();
  }

  @Override
  public void close() {
    sync.close();
    tiles.close();
  }
}
