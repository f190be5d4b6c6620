package jp.genba.field.app;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import jp.genba.client.Link;
import jp.genba.client.LinkFailure;
import jp.genba.field.store.Device;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.Refusal;
import jp.genba.web.tile.MapFiles;

/**
 * The map packs that headquarters has uploaded. A fetch goes on where it broke off, and is
 * verified.
 */
record MapPacks(Device device) {
  private static final int PART_BYTES = 256 << 10;
  private static final Pattern FETCHED = Pattern.compile("[0-9a-f]{64}\\.(map|part)");

  static Path folderOf(Device device) {
    return device.folder().resolve("maps");
  }

  List<FieldRecord> offered() {
    return device.read(records -> records.find(Query.of(RecordType.MAP))).stream()
        .filter(pack -> FETCHED.matcher(MapFiles.nameOf(pack)).matches())
        .sorted(Query.BY_TIME)
        .collect(toList());
  }

  /** How much of the pack is here, in percent. */
  long percent(FieldRecord pack) {
    return Files.exists(whole(pack))
        ? 100
        : Math.min(99, 100 * partial(pack).toFile().length() / size(pack));
  }

  /**
   * Fetches one more part of some pack, and drops those that were withdrawn. Returns whether there
   * was any to fetch.
   */
  boolean fetchSome(Link link) {
    List<FieldRecord> offered = offered();
    try {
      dropAllBut(offered);
      for (FieldRecord pack : offered) {
        if (!Files.exists(whole(pack)) && fetchPart(pack, link)) {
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
    if (partial.toFile().length() < size(pack)) {
      try {
        Files.write(
            partial,
            link.download(hash, partial.toFile().length(), PART_BYTES),
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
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

  private void dropAllBut(List<FieldRecord> offered) {
    Set<String> hashes = offered.stream().map(pack -> pack.text("hash", "")).collect(toSet());
    for (File file : requireNonNullElse(folderOf(device).toFile().listFiles(), new File[0])) {
      if (FETCHED.matcher(file.getName()).matches()
          && !hashes.contains(file.getName().substring(0, 64))) {
        // Windows keeps a map that is open, until a later round.
        file.delete();
      }
    }
  }

  private static long size(FieldRecord pack) {
    return Math.max(1, pack.number("bytes", BigDecimal.ONE).longValue());
  }

  private Path whole(FieldRecord pack) {
    return folderOf(device).resolve(MapFiles.nameOf(pack));
  }

  private Path partial(FieldRecord pack) {
    return folderOf(device).resolve(pack.text("hash", "") + ".part");
  }
}
