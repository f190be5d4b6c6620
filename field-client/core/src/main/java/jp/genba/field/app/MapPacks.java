package jp.genba.field.app;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.client.Link;
import jp.genba.client.LinkFailure;
import jp.genba.field.store.Device;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.Refusal;
import jp.genba.web.tile.MapFiles;
import jp.genba.web.tile.MapFormat;

/**
 * The map files that headquarters hands out. A fetch goes on where it broke off, and is verified. A
 * large file waits for Wi-Fi unless the user asks for it, and never takes the room that records
 * need.
 */
public record MapPacks(Device device) {
  private static final int PART_BYTES = 256 << 10;
  private static final long ROOM_FOR_RECORDS = 200 << 20;
  private static final Pattern FETCHED = Pattern.compile("[0-9a-f]{64}[.][a-z]+");
  private static final String ASKED = "maps.asked";

  static Path folderOf(Device device) {
    return device.folder().resolve("maps");
  }

  /** One record for each file, the smallest first. */
  public List<FieldRecord> offered() {
    Map<String, FieldRecord> byFile = new TreeMap<>();
    for (FieldRecord pack :
        device.<List<FieldRecord>>read(records -> records.find(Query.of(RecordType.MAP)))) {
      if (FETCHED.matcher(MapFiles.nameOf(pack)).matches()) {
        byFile.merge(MapFiles.nameOf(pack), pack, BinaryOperator.maxBy(Query.BY_TIME));
      }
    }
    return byFile.values().stream()
        .sorted(Comparator.comparingLong(MapFiles::sizeOf))
        .collect(toList());
  }

  public boolean isHere(FieldRecord pack) {
    return Files.exists(whole(pack));
  }

  /** How much of the pack is here, in percent. */
  public long percent(FieldRecord pack) {
    return isHere(pack)
        ? 100
        : Math.min(99, 100 * partial(pack).toFile().length() / MapFiles.sizeOf(pack));
  }

  /** Whether it is large, and the user has not asked to have it over mobile data too. */
  boolean needsWifi(FieldRecord pack) {
    return isLarge(pack)
        && !device
            .database()
            .read(transaction -> transaction.settings().text(ASKED))
            .contains(pack.text("hash", ""));
  }

  private static boolean isLarge(FieldRecord pack) {
    return MapFiles.isBackground(pack) && MapFiles.sizeOf(pack) > MapFiles.SMALL_BYTES;
  }

  public boolean lacksRoom(FieldRecord pack) {
    long toCome = MapFiles.sizeOf(pack) - partial(pack).toFile().length();
    return isLarge(pack)
        && toCome > 0
        && device.folder().toFile().getUsableSpace() < toCome + ROOM_FOR_RECORDS;
  }

  /** Has the packs that are offered now fetched over any network. A later one waits again. */
  void askForAll() {
    String hashes = offered().stream().map(pack -> pack.text("hash", "")).collect(joining(" "));
    device.database().writeWithoutResult(transaction -> transaction.settings().set(ASKED, hashes));
  }

  /** Whether some background map is here, from headquarters or added by hand. */
  boolean hasBackground() {
    return files().anyMatch(MapPacks::isBackground);
  }

  private static boolean isBackground(File file) {
    return Stream.of(MapFormat.values())
        .anyMatch(
            format -> format.isBackground() && file.getName().endsWith("." + format.extension()));
  }

  /**
   * Fetches one more part of some pack, and drops those that were withdrawn. Returns whether there
   * was any to fetch.
   *
   * @param largeToo whether the link may carry a large file that the user has not asked for
   */
  public boolean fetchSome(Link link, boolean largeToo) {
    List<FieldRecord> offered = offered();
    try {
      dropAllBut(offered);
      for (FieldRecord pack : offered) {
        if (!isHere(pack)
            && (largeToo || !needsWifi(pack))
            && !lacksRoom(pack)
            && fetchPart(pack, link)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw new Refusal("map.cannot-write", e.toString());
    }
  }

  private boolean fetchPart(FieldRecord pack, Link link) throws IOException {
    Path partial = partial(pack);
    String hash = pack.text("hash", "");
    Files.createDirectories(folderOf(device));
    if (partial.toFile().length() < MapFiles.sizeOf(pack)) {
      try {
        long offset = partial.toFile().length();
        byte[] part = link.download(hash, offset, PART_BYTES);
        // It is written in its place, and not appended, because a command may fetch beside the app.
        try (RandomAccessFile out = new RandomAccessFile(partial.toFile(), "rw")) {
          out.seek(offset);
          out.write(part);
        }
      } catch (LinkFailure failure) {
        // A restored server may have the record back without its file.
        if (failure.status() == 404) {
          return false;
        }
        throw failure;
      }
    } else if (MapFiles.hashOf(partial).equals(hash)) {
      Files.move(partial, whole(pack), StandardCopyOption.ATOMIC_MOVE);
    } else {
      Files.delete(partial);
      throw new Refusal("sync.damaged");
    }
    return true;
  }

  /** A map that was replaced stays until its successor is here, which may wait days for Wi-Fi. */
  private void dropAllBut(List<FieldRecord> offered) {
    Set<String> hashes = offered.stream().map(pack -> pack.text("hash", "")).collect(toSet());
    boolean awaiting =
        offered.stream().anyMatch(pack -> MapFiles.isBackground(pack) && !isHere(pack));
    files()
        .filter(
            file -> isFetched(file.getName()) && !hashes.contains(file.getName().substring(0, 64)))
        .filter(file -> !awaiting || !isBackground(file))
        // Windows keeps a map that is open, until a later round.
        .forEach(File::delete);
  }

  /** Whether a file of this name came from headquarters. */
  static boolean isFetched(String name) {
    return FETCHED.matcher(name).matches();
  }

  private Stream<File> files() {
    return Stream.of(requireNonNullElse(folderOf(device).toFile().listFiles(), new File[0]));
  }

  private Path whole(FieldRecord pack) {
    return folderOf(device).resolve(MapFiles.nameOf(pack));
  }

  private Path partial(FieldRecord pack) {
    return folderOf(device).resolve(pack.text("hash", "") + ".part");
  }
}
