package jp.genba.demo.local;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jp.genba.client.HttpLink;
import jp.genba.client.RetryTimer;
import jp.genba.client.SyncClient;
import jp.genba.client.SyncResult;
import jp.genba.field.store.Device;
import jp.genba.field.sync.Enrolment;
import jp.genba.office.Office;
import jp.genba.server.backup.FolderStorage;
import jp.genba.server.backup.Storage;
import jp.genba.server.local.LocalServer;

/** A real server and real devices in one folder, which talk over loopback. */
public final class LocalInstallation extends LocalServer {
  private final Path folder;

  private final Map<String, Device> devices = new LinkedHashMap<>();

  /** Sets the server up and starts it. Port 0 picks a free one. */
  public LocalInstallation(Path folder, Office office, int port) {
    this(folder, new FolderStorage(folder.resolve("server")), office, port);
  }

  /** With the server's data in the given storage. */
  public LocalInstallation(Path folder, Storage storage, Office office, int port) {
    super(folder, storage, office, port);
    this.folder = folder;
  }

  /** Sets up a new device and enrols it. */
  public Device enrol(String inspector, Office office) {
    Device device = Device.at(folder.resolve("device-" + (devices.size() + 1)));
    devices.put(inspector, device);
    device.setUp(office, inspector);
    Enrolment.enrol(device, invite(office));
    return device;
  }

  public Device device(String inspector) {
    return requireNonNull(devices.get(inspector), inspector);
  }

  public List<Device> devices() {
    return List.copyOf(devices.values());
  }

  /** Syncs to the end, with no second try. */
  public static SyncResult sync(Device device) {
    try (HttpLink link = device.server().link(null)) {
      return new SyncClient(device.server(), link, RetryTimer.REAL)
          .run(Duration.ZERO, progress -> {});
    }
  }

  @Override
  public void close() {
    serverDown();
    devices.values().forEach(Device::close);
    super.close();
  }
}
