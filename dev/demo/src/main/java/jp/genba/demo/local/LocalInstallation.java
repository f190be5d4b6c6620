package jp.genba.demo.local;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jp.genba.change.Author;
import jp.genba.change.Replica;
import jp.genba.damage.Scope;
import jp.genba.field.store.Device;
import jp.genba.field.sync.Enrolment;
import jp.genba.field.sync.HttpLink;
import jp.genba.field.sync.RetryTimer;
import jp.genba.field.sync.SyncClient;
import jp.genba.field.sync.SyncResult;
import jp.genba.office.Bureau;
import jp.genba.office.Office;
import jp.genba.server.access.Account;
import jp.genba.server.access.Accounts;
import jp.genba.server.access.Devices;
import jp.genba.server.access.Passwords;
import jp.genba.server.access.Role;
import jp.genba.server.backup.FolderStorage;
import jp.genba.server.backup.Storage;
import jp.genba.server.console.Console;
import jp.genba.server.http.ListenOptions;
import jp.genba.server.http.Tls;
import jp.genba.server.http.WebServer;
import jp.genba.server.store.ServerDatabase;
import jp.genba.sync.EnrolmentCode;
import org.jspecify.annotations.Nullable;

/** A real server and real devices in one folder, which talk over loopback. */
public final class LocalInstallation implements AutoCloseable {
  private final Path folder;
  private final Storage storage;
  private final Map<String, Device> devices = new LinkedHashMap<>();
  private ServerDatabase database;
  private @Nullable WebServer server;
  private int port;

  /** Sets the server up and starts it. Port 0 picks a free one. */
  public LocalInstallation(Path folder, Bureau bureau, int port) {
    this(folder, new FolderStorage(folder.resolve("server")), bureau, port);
  }

  /** With the server's data in the given storage. */
  public LocalInstallation(Path folder, Storage storage, Bureau bureau, int port) {
    this.folder = folder;
    this.storage = storage;
    this.port = port;
    this.database = storage.create();
    database.setUp(bureau, transaction -> {});
    serverUp();
  }

  public Path serverFolder() {
    return folder.resolve("server");
  }

  public Storage storage() {
    return storage;
  }

  public ServerDatabase database() {
    return database;
  }

  /** The records, as the bureau works on them. */
  public Replica headquarters() {
    return database.as(new Author("本部", database.bureau(), true));
  }

  public String url() {
    return "http://127.0.0.1:" + port;
  }

  public WebServer server() {
    return requireNonNull(server, "the server is down");
  }

  public void serverUp() {
    server = Console.serve(database, ListenOptions.loopback(port));
    port = server.port();
  }

  public void serverDown() {
    if (server != null) {
      server.close();
      server = null;
    }
  }

  /** Stops the server, restores a backup and starts it again at the same address. */
  public void restore(Path backup) {
    serverDown();
    database.close();
    storage.restore(backup);
    database = storage.open();
    serverUp();
  }

  /** Adds an account, and returns the address that signs it in and shows this scope. */
  public String consoleLink(String name, Role role, Office office, Scope scope) {
    String hash = Passwords.hash(Passwords.generate());
    database.writeWithoutResult(
        transaction -> new Accounts(transaction).add(name, role, office, hash));
    return url() + Console.link(database, new Account(name, role, office, false), scope);
  }

  public EnrolmentCode invite(Office office) {
    return database.write(transaction -> Tls.invite(transaction, office, url(), Devices.CODE_LIFE));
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
    try (HttpLink link = Enrolment.link(device, null)) {
      return new SyncClient(device, link, RetryTimer.REAL).run(Duration.ZERO, progress -> {});
    }
  }

  @Override
  public void close() {
    serverDown();
    devices.values().forEach(Device::close);
    database.close();
  }
}
