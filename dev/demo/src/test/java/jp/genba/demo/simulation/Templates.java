package jp.genba.demo.simulation;

import java.nio.file.Path;
import jp.genba.field.store.Device;
import jp.genba.office.Office;
import jp.genba.server.store.ServerDatabase;

/** Two empty servers and an empty device to copy, since making them is slower than a history. */
record Templates(Path server, Path hall, Path device) {
  static Templates in(Path folder) {
    Device.at(folder.resolve("device")).close();
    return new Templates(
        server(folder, World.BUREAU),
        server(folder, World.TOWN),
        Device.file(folder.resolve("device")));
  }

  private static Path server(Path folder, Office office) {
    try (ServerDatabase database = ServerDatabase.at(folder.resolve(office.id()))) {
      database.setUp(office, transaction -> {});
    }
    return ServerDatabase.file(folder.resolve(office.id()));
  }
}
