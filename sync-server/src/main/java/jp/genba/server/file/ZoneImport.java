package jp.genba.server.file;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jp.genba.change.Replica;
import jp.genba.intake.InputFile;
import jp.genba.office.Municipality;
import jp.genba.record.FieldRecord;
import jp.genba.server.store.ServerDatabase;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.tile.MapFormat;
import jp.genba.zone.ZoneFile;
import jp.genba.zone.ZoneKind;
import jp.genba.zone.Zones;

/** Takes in a town's file of zones or districts, for the console and the devices to draw. */
public record ZoneImport(ServerDatabase database) {
  /** The zones of a file, and whether they took the place of an earlier file's. */
  public record Taken(Zones zones, boolean replaced) {}

  /** The files of zones that stand, the oldest first. */
  public List<FieldRecord> all() {
    return new MapStore(database)
        .all().stream().filter(pack -> ZoneKind.find(pack.text("layer", "")) != null).toList();
  }

  /**
   * Checks the whole file, stores it, and only then withdraws the town's earlier file of this kind
   * and name. Files of other names stay, since each river may have its own.
   */
  public Taken take(InputFile file, ZoneKind kind, Municipality town, Replica author) {
    Zones zones;
    try {
      zones = ZoneFile.read(file.reader(), kind, town);
    } catch (Refusal refusal) {
      throw refusal.at(Text.plain(file.name()));
    }
    MapStore store = new MapStore(database);
    String title = Refusal.quote(file.name().replaceFirst("(?s).*[/\\\\]", ""));
    FieldRecord added = store(zones, kind, title, town, author);
    List<FieldRecord> earlier =
        all().stream()
            .filter(
                other ->
                    !other.id().equals(added.id())
                        && other.municipalities().equals(added.municipalities())
                        && kind.id().equals(other.text("layer"))
                        && other.text("title", "").equals(added.text("title")))
            .toList();
    earlier.forEach(other -> store.remove(other.id(), author));
    return new Taken(zones, !earlier.isEmpty());
  }

  private FieldRecord store(
      Zones zones, ZoneKind kind, String title, Municipality town, Replica author) {
    try {
      Path compact = Files.createTempFile("genba-zones-", ".geojson");
      try {
        try (Writer text = Files.newBufferedWriter(compact)) {
          ZoneFile.write(zones, kind, text);
        }
        return new MapStore(database)
            .add(compact, MapFormat.GEOJSON, title, town, author, Json.of("layer", kind.id()));
      } finally {
        Files.deleteIfExists(compact);
      }
    } catch (IOException e) {
      throw new Refusal("map.cannot-write", e.toString());
    }
  }
}
