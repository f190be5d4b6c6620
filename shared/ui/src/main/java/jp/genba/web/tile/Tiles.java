package jp.genba.web.tile;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toList;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import jp.genba.record.Position;
import jp.genba.sync.Photo;
import jp.genba.text.Refusal;
import jp.genba.text.Resources;
import org.jspecify.annotations.Nullable;
import org.mapsforge.core.graphics.Bitmap;
import org.mapsforge.core.graphics.Canvas;
import org.mapsforge.core.graphics.GraphicFactory;
import org.mapsforge.core.graphics.TileBitmap;
import org.mapsforge.core.model.BoundingBox;
import org.mapsforge.core.model.LatLong;
import org.mapsforge.core.model.Tile;
import org.mapsforge.map.datastore.MapDataStore;
import org.mapsforge.map.datastore.MultiMapDataStore;
import org.mapsforge.map.layer.labels.MapDataStoreLabelStore;
import org.mapsforge.map.layer.renderer.DatabaseRenderer;
import org.mapsforge.map.layer.renderer.RendererJob;
import org.mapsforge.map.model.DisplayModel;
import org.mapsforge.map.reader.MapFile;
import org.mapsforge.map.reader.header.MapFileException;
import org.mapsforge.map.rendertheme.StreamRenderTheme;
import org.mapsforge.map.rendertheme.rule.RenderThemeFuture;

/**
 * Draws map tiles from the files in a folder: the bundled overview of Hokkaido, the mapsforge maps
 * over it, and the pictures of MBTiles files over those.
 */
public final class Tiles implements AutoCloseable {
  /** A map file in the folder, where to look to see it, and whom it is by. */
  public record Pack(String file, Position centre, int zoom, BoundingBox extent, String credit) {}

  private static final int SIZE = 256;
  private static final int MOST_CACHED = 300;

  /** An enlarged picture would be a blur beyond this many zooms, and hide the map beneath. */
  private static final int MOST_ENLARGED = 5;

  private static final String OSM = "© OpenStreetMap contributors";
  private static final String OVERVIEW = "overview.bundled";

  private final Path folder;
  private final Supplier<GraphicFactory> graphics;
  private final DisplayModel display = new DisplayModel();
  private final Map<Tile, byte[]> cache = new LinkedHashMap<>();
  private final List<Pack> packs = new ArrayList<>();
  private final List<MbTiles> pictures = new ArrayList<>();
  private List<String> listing = List.of();
  private @Nullable MultiMapDataStore store;
  private @Nullable RenderThemeFuture theme;

  /** Each host has its own graphics, which are loaded only when a map is first opened. */
  public Tiles(Path folder, Supplier<GraphicFactory> graphics) {
    this.folder = folder;
    this.graphics = graphics;
    display.setFixedTileSize(SIZE);
  }

  public Path folder() {
    return folder;
  }

  /** Refuses a file that is neither a mapsforge map nor MBTiles that can be drawn. */
  static void check(Path file) throws IOException {
    if (MbTiles.isOne(file)) {
      MbTiles.open(file).close();
      return;
    }
    try {
      new MapFile(file.toFile()).close();
    } catch (MapFileException e) {
      throw new Refusal("map.not-a-map");
    }
  }

  public synchronized List<Pack> packs() {
    store();
    return List.copyOf(packs);
  }

  /** Whether any map but the overview reaches this position. */
  public boolean covers(Position position) {
    return packs().stream()
        .anyMatch(pack -> pack.extent().contains(position.lat(), position.lon()));
  }

  /** A tile as PNG, or as JPEG where a file has it so. */
  public synchronized byte[] picture(int zoom, int x, int y) {
    if (zoom > 20 || Math.max(x, y) >= 1 << zoom) {
      throw new Refusal("view.no-such-page");
    }
    MapDataStore maps = store();
    byte[] png =
        cache.computeIfAbsent(new Tile(x, y, (byte) zoom, SIZE), tile -> render(tile, maps));
    if (cache.size() > MOST_CACHED) {
      cache.remove(cache.keySet().iterator().next());
    }
    return png;
  }

  private byte[] render(Tile tile, MapDataStore maps) {
    List<MbTiles.Found> found =
        pictures.stream()
            .map(file -> file.find(tile.zoomLevel, tile.tileX, tile.tileY))
            .filter(each -> each != null && each.closer() <= MOST_ENLARGED)
            .sorted(comparingInt(each -> -each.closer()))
            .collect(toList());
    MbTiles.Found top = found.isEmpty() ? null : found.get(found.size() - 1);
    if (top != null && top.closer() == 0 && "image/jpeg".equals(Photo.mediaType(top.picture()))) {
      // Nothing shows through a JPEG, and as PNG it would be many times the size.
      return top.picture();
    }
    GraphicFactory factory = graphics.get();
    // Android's graphics set this to the screen's density, but the page enlarges tiles by that too.
    DisplayModel.setDeviceScaleFactor(1);
    if (theme == null) {
      theme =
          new RenderThemeFuture(
              factory,
              new StreamRenderTheme(
                  "", new ByteArrayInputStream(Resources.find("web/map-theme.xml"))),
              display);
      theme.run();
    }
    DatabaseRenderer renderer =
        new DatabaseRenderer(
            maps,
            factory,
            null,
            new MapDataStoreLabelStore(maps, theme, 1, display, factory),
            true,
            false,
            null);
    TileBitmap bitmap =
        renderer.executeJob(new RendererJob(tile, maps, theme, display, 1, false, false));
    requireNonNull(bitmap, "tile");
    found.forEach(picture -> lay(picture, tile, bitmap, factory));
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      bitmap.compress(png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    bitmap.decrementRefCount();
    return png.toByteArray();
  }

  /** Draws the part of a stored picture that the tile shows. */
  private static void lay(MbTiles.Found found, Tile tile, TileBitmap onto, GraphicFactory factory) {
    Bitmap picture;
    try {
      picture =
          factory.createResourceBitmap(
              new ByteArrayInputStream(found.picture()),
              1,
              0,
              0,
              100,
              Arrays.hashCode(found.picture()));
    } catch (IOException | IllegalArgumentException damaged) {
      // The map beneath shows in its place.
      return;
    }
    int parts = 1 << found.closer();
    int left = -(tile.tileX % parts) * SIZE;
    int top = -(tile.tileY % parts) * SIZE;
    Canvas canvas = factory.createCanvas();
    canvas.setBitmap(onto);
    canvas.drawBitmap(
        picture,
        0,
        0,
        picture.getWidth(),
        picture.getHeight(),
        left,
        top,
        left + parts * SIZE,
        top + parts * SIZE);
    canvas.destroy();
    picture.decrementRefCount();
  }

  /** The maps as the folder has them now, so that a file copied in by hand shows at once. */
  private MapDataStore store() {
    File[] found =
        requireNonNullElse(
            folder.toFile().listFiles((parent, name) -> name.matches("(?i).*[.](map|mbtiles)")),
            new File[0]);
    Arrays.sort(found);
    List<String> now =
        Arrays.stream(found)
            .map(file -> file + " " + file.length() + " " + file.lastModified())
            .collect(toList());
    if (store == null || !now.equals(listing)) {
      File overview = overview();
      close();
      listing = now;
      store = new MultiMapDataStore(MultiMapDataStore.DataPolicy.RETURN_ALL);
      store.addMapDataStore(new MapFile(overview), false, false);
      for (File file : found) {
        add(store, file);
      }
    }
    return store;
  }

  private void add(MultiMapDataStore maps, File file) {
    try {
      if (MbTiles.isOne(file.toPath())) {
        addPictures(file);
        return;
      }
      MapFile map = new MapFile(file);
      maps.addMapDataStore(map, false, false);
      Byte given = map.getMapFileInfo().startZoomLevel;
      packs.add(
          new Pack(
              file.getName(),
              new Position(map.startPosition().latitude, map.startPosition().longitude),
              given != null ? given : zoomToSee(map.boundingBox()),
              map.boundingBox(),
              OSM));
    } catch (MapFileException | IOException | Refusal stillBeingCopied) {
      // It is tried again when its size changes.
    }
  }

  private void addPictures(File file) throws IOException {
    MbTiles opened = MbTiles.open(file.toPath());
    pictures.add(opened);
    LatLong centre = opened.extent().getCenterPoint();
    int zoom = Math.max(opened.furthest(), Math.min(opened.closest(), zoomToSee(opened.extent())));
    packs.add(
        new Pack(
            file.getName(),
            new Position(centre.latitude, centre.longitude),
            zoom,
            opened.extent(),
            opened.credit()));
  }

  private static int zoomToSee(BoundingBox extent) {
    double span = Math.max(0.001, extent.getLongitudeSpan());
    return (int) Math.max(5, Math.min(16, Math.log(360 / span) / Math.log(2) + 1));
  }

  /** The library reads only from a file, so the bundled map is put beside the others. */
  private File overview() {
    byte[] bundled = requireNonNull(Resources.find("web/overview.map"));
    Path file = folder.resolve(OVERVIEW);
    try {
      Files.createDirectories(folder);
      if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), bundled)) {
        Files.move(
            Files.write(Files.createTempFile(folder, "overview", ".part"), bundled),
            file,
            StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new Refusal("map.cannot-write", e.toString());
    }
    return file.toFile();
  }

  @Override
  public synchronized void close() {
    if (store != null) {
      store.close();
      store = null;
    }
    pictures.forEach(MbTiles::close);
    pictures.clear();
    cache.clear();
    packs.clear();
  }
}
