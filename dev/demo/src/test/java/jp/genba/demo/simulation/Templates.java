package jp.genba.demo.simulation;

import java.nio.file.Path;
import jp.genba.field.store.Device;
import jp.genba.server.store.Installation;

/** An empty server and an empty device to copy, since making them is slower than a history. */
record Templates(Path server, Path device) {
  static Templates in(Path folder) {
    try (Installation installation = Installation.at(folder.resolve("server"))) {
      installation.setUp(World.BUREAU, ledger -> {});
    }
    Device.at(folder.resolve("device")).close();
    return new Templates(
        Installation.file(folder.resolve("server")), Device.file(folder.resolve("device")));
  }
}
