package jp.genba.server.prepare;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import jp.genba.change.Replica;
import jp.genba.office.Office;
import jp.genba.server.store.ServerDatabase;
import jp.genba.store.SqliteFile;
import jp.genba.store.StorageFailure;
import jp.genba.text.Refusal;

/**
 * Prepares an office's towns. Each source succeeds or fails by itself, and what a town had stays
 * until its replacement has arrived whole and been checked. Running it again does only what is
 * left.
 *
 * @param serverFolder where downloads are kept until they are whole
 */
public record Preparation(
    ServerDatabase database, Path serverFolder, Replica author, Office office) {
  /**
   * Returns whether every source succeeded.
   *
   * @param from for each source that is wanted, its addresses or files
   */
  public boolean run(Map<Source, List<String>> from, Consumer<Progress> listener) {
    Path folder = serverFolder.resolve("downloads");
    SqliteFile.createPrivateFolder(folder);
    try (FileChannel lock =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() == null) {
        throw new Refusal("prepare.running");
      }
      boolean whole = true;
      for (Map.Entry<Source, List<String>> each : new TreeMap<>(from).entrySet()) {
        Progress outcome = take(each.getKey(), each.getValue(), new Downloads(folder), listener);
        whole &= outcome.stage() == Progress.Stage.DONE;
        listener.accept(outcome);
      }
      return whole;
    } catch (OverlappingFileLockException inThisProcess) {
      throw new Refusal("prepare.running");
    } catch (IOException e) {
      throw new StorageFailure(e);
    }
  }

  private Progress take(
      Source source, List<String> places, Downloads downloads, Consumer<Progress> listener) {
    listener.accept(Progress.of(source, Progress.Stage.WORKING, List.of()));
    Remarks remarks = new Remarks();
    for (String from : places) {
      try {
        switch (source) {
          case PLACES -> new PlaceNameSource(author, office, downloads, remarks).take(from);
          case SHELTERS -> new ShelterSource(author, office, downloads, remarks).take(from);
          case MAP ->
              remarks.say(new StreetMap(database, author, office, downloads, listener).take(from));
        }
      } catch (Refusal refusal) {
        remarks.fail(refusal);
      } catch (IOException | InvalidPathException e) {
        remarks.fail(new Refusal("intake.unreadable", from, String.valueOf(e.getMessage())));
      }
    }
    return remarks.outcome(source);
  }
}
