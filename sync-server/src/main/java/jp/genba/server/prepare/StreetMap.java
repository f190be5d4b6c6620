package jp.genba.server.prepare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import jp.genba.change.Replica;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.server.file.MapStore;
import jp.genba.server.store.ServerDatabase;
import jp.genba.sync.Limits;
import jp.genba.text.Digests;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.tile.MapFiles;
import jp.genba.web.tile.MapFormat;

/** Gives an office its street map, from a file or an address. The old map stays until then. */
record StreetMap(
    ServerDatabase database,
    Replica author,
    Office office,
    Downloads downloads,
    Consumer<Progress> listener) {
  List<Text> take(String from) throws IOException {
    if (!Source.isAddress(from)) {
      Path file = Path.of(from);
      if (!Files.isRegularFile(file)) {
        throw new Refusal("intake.no-such-file", from);
      }
      String name = String.valueOf(file.getFileName());
      return store(file, name, name);
    }
    MapStore maps = new MapStore(database);
    // Devices see the source, so it leaves out any password or key that the address has.
    String source = Downloads.parse(from).getHost() + Downloads.parse(from).getPath();
    String setting = "prepare.edition." + Digests.sha256(from);
    String[] known =
        database.read(transaction -> transaction.settings().text(setting)).split(" ", 2);
    Optional<FieldRecord> held =
        maps.all().stream()
            .filter(pack -> known[0].equals(pack.text("hash")) && maps.hasFileOf(pack))
            .findFirst();
    Optional<Downloads.Download> fetched =
        downloads.fetch(
            from, MapFiles.LARGEST_MEGABYTES, held.isPresent() ? known[1] : "", this::arrived);
    if (fetched.isEmpty()) {
      return List.of(
          Text.of(
              "prepare.map-current",
              maps.replace(held.orElseThrow(), source, office, author).show("title")));
    }
    listener.accept(Progress.of(Source.MAP, Progress.Stage.WORKING, List.of()));
    try (Downloads.Download download = fetched.get()) {
      List<Text> said = store(download.file(), Downloads.nameIn(from), source);
      String edition = MapFiles.hashOf(download.file()) + " " + download.edition();
      database.writeWithoutResult(transaction -> transaction.settings().set(setting, edition));
      return said;
    }
  }

  /** A proxy's page in place of the map is refused at its first bytes. */
  private void arrived(Path begun, long done, long total) throws IOException {
    if (done <= Limits.PART_BYTES) {
      MapFiles.checkBeginning(begun);
    }
    listener.accept(new Progress(Source.MAP, Progress.Stage.DOWNLOADING, done, total, List.of()));
  }

  private List<Text> store(Path file, String name, String source) throws IOException {
    MapFormat format = MapFiles.check(file);
    if (MapFiles.liesOutside(file, office)) {
      throw new Refusal("prepare.map-elsewhere", office.name());
    }
    new MapStore(database).replace(file, format, name, source, office, author);
    return List.of(
        Text.of("prepare.map-stored", name, MapFiles.megabytes(Files.size(file)), office.name()));
  }
}
