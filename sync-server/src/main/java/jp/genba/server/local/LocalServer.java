package jp.genba.server.local;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import jp.genba.change.Author;
import jp.genba.change.Replica;
import jp.genba.damage.Scope;
import jp.genba.office.Office;
import jp.genba.server.access.Account;
import jp.genba.server.access.Accounts;
import jp.genba.server.access.Devices;
import jp.genba.server.access.Passwords;
import jp.genba.server.access.Role;
import jp.genba.server.backup.Storage;
import jp.genba.server.console.Console;
import jp.genba.server.http.ListenOptions;
import jp.genba.server.http.Tls;
import jp.genba.server.http.WebServer;
import jp.genba.server.store.ServerDatabase;
import jp.genba.sync.EnrolmentCode;
import org.jspecify.annotations.Nullable;

/** A real server in this process, on loopback. */
public class LocalServer implements AutoCloseable {
  private static @Nullable String noPassword;

  private final Path folder;
  private final Storage storage;

  private ServerDatabase database;
  private @Nullable WebServer server;
  private final int port;

  /** Sets the server up in the storage and starts it. Port 0 picks a free one. */
  public LocalServer(Path folder, Storage storage, Office office, int port) {
    this.folder = folder;
    this.storage = storage;
    this.port = port == 0 ? FreePort.pick() : port;
    this.database = storage.create();
    database.setUp(office, transaction -> {});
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

  /** The records, as headquarters works on them. */
  public Replica headquarters() {
    return database.as(new Author("本部", database.office(), true));
  }

  public String url() {
    return "http://127.0.0.1:" + port;
  }

  public WebServer server() {
    return requireNonNull(server, "the server is down");
  }

  public final void serverUp() {
    server = Console.serve(database, ListenOptions.loopback(port), storage.folder());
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
    String hash = noPassword();
    database.writeWithoutResult(
        transaction -> new Accounts(transaction).add(name, role, office, hash));
    return url() + Console.link(database, new Account(name, role, office, false), scope);
  }

  /** The hash of a password that nobody knows. Hashing is slow on purpose, so it is done once. */
  public static synchronized String noPassword() {
    if (noPassword == null) {
      noPassword = Passwords.hash(Passwords.generate());
    }
    return noPassword;
  }

  public EnrolmentCode invite(Office office) {
    return database.write(transaction -> Tls.invite(transaction, office, url(), Devices.CODE_LIFE));
  }

  @Override
  public void close() {
    serverDown();

    database.close();
  }
}
