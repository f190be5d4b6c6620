package jp.genba.demo.simulation;

import java.nio.file.Path;
import jp.genba.field.store.Device;
import jp.genba.server.store.ServerDatabase;

/** An empty server and an empty device to copy, since making them is slower than a history. */
record Templates(Path server, Path device) {
  static Templates in(Path folder) {
    try (ServerDatabase database = ServerDatabase.at(folder.resolve("server"))) {
      database.setUp(World.BUREAU, transaction -> {});
    }
    Device.at(folder.resolve("device")).close();
    return new Templates(
        ServerDatabase.file(folder.resolve("server")), Device.file(folder.resolve("device")));
  }
}
