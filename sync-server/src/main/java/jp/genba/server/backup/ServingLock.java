package jp.genba.server.backup;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import jp.genba.store.StorageFailure;
import jp.genba.text.Refusal;

/**
 * Held while a server runs on a folder, so that a restore cannot pull the database from under it.
 */
public final class ServingLock implements Storage.Hold {
  private final FileChannel channel;

  private ServingLock(FileChannel channel) {
    this.channel = channel;
  }

  /** The system drops the lock when its holder dies, so it is never left behind. */
  public static ServingLock take(Path folder) {
    try {
      FileChannel channel =
          FileChannel.open(
              folder.resolve("serving.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!tryLock(channel)) {
        channel.close();
        throw new Refusal("backup.server-running", folder);
      }
      return new ServingLock(channel);
    } catch (IOException e) {
      throw new StorageFailure(e);
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProgram) {
      return false;
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new StorageFailure(e);
    }
  }
}
