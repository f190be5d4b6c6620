package jp.genba.web.tile;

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
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import jp.genba.record.Position;
import jp.genba.text.Refusal;
import jp.genba.text.Resources;
import org.jspecify.annotations.Nullable;
import org.mapsforge.core.graphics.GraphicFactory;
import org.mapsforge.core.graphics.TileBitmap;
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
 * Draws map tiles from the {@code .map} files in a folder, over the bundled overview of Hokkaido.
 */
public final class Tiles implements AutoCloseable {
  /** A map file in the folder, and where to look to see it. */
  public record Pack(String file, Position centre, int zoom) {}

  private static final int SIZE = 256;
  private static final int MOST_CACHED = 300;
  private static final String OVERVIEW = "overview.bundled";

  private final Path folder;
  private final Supplier<GraphicFactory> graphics;
  private final DisplayModel display = new DisplayModel();
  private final Map<Tile, byte[]> cache = new LinkedHashMap<>();
  private final List<Pack> packs = new ArrayList<>();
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

  /** Refuses a file that is not a mapsforge map. */
  static void check(Path file) {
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

  /** A tile as PNG. */
  public synchronized byte[] png(int zoom, int x, int y) {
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
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      requireNonNull(bitmap, "tile").compress(png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    bitmap.decrementRefCount();
    return png.toByteArray();
  }

  /** The maps as the folder has them now, so that a file copied in by hand shows at once. */
  private MapDataStore store() {
    File[] found =
        requireNonNullElse(
            folder
                .toFile()
                .listFiles((parent, name) -> name.toLowerCase(Locale.ROOT).endsWith(".map")),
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
      MapFile map = new MapFile(file);
      maps.addMapDataStore(map, false, false);
      double span = Math.max(0.001, map.boundingBox().getLongitudeSpan());
      Byte given = map.getMapFileInfo().startZoomLevel;
      int zoom =
          given != null
              ? given
              : (int) Math.max(5, Math.min(16, Math.log(360 / span) / Math.log(2) + 1));
      packs.add(
          new Pack(
              file.getName(),
              new Position(map.startPosition().latitude, map.startPosition().longitude),
              zoom));
    } catch (MapFileException stillBeingCopied) {
      // It is tried again when its size changes.
    }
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
    cache.clear();
    packs.clear();
  }
}
