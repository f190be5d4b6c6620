package jp.genba.demo.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import jp.genba.change.Author;
import jp.genba.client.HttpLink;
import jp.genba.damage.Entry;
import jp.genba.damage.Scope;
import jp.genba.demo.local.ScratchFolder;
import jp.genba.incident.Incidents;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.RecordType;
import jp.genba.server.access.Account;
import jp.genba.server.access.Accounts;
import jp.genba.server.access.Role;
import jp.genba.server.backup.PostgresStorage;
import jp.genba.server.console.Console;
import jp.genba.server.http.Tls;
import jp.genba.server.local.FreePort;
import jp.genba.server.local.LocalServer;
import jp.genba.server.review.PairFinder;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.store.ServerTransaction;
import jp.genba.server.store.WordIndex;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/** A server in a process of its own with 512 MB of heap, and an incident open in every bureau. */
final class ServerProcess implements AutoCloseable {
  static final int HEAP_MEGABYTES = 512;

  private final ScratchFolder folder;
  private final @Nullable String postgres;
  private final ServerDatabase database;
  private final String fingerprint;
  private final int port;
  private Process process;
  private int accounts;

  /** On SQLite, without TLS. */
  ServerProcess(Path parent, Bureau bureau, Instant incidentsFrom) {
    this(parent, null, false, database -> setUp(database, bureau, incidentsFrom));
  }

  /**
   * On any database.
   *
   * @param postgres its address; null for SQLite
   * @param before is given the database before the server starts
   */
  ServerProcess(
      Path parent, @Nullable String postgres, boolean tls, Consumer<ServerDatabase> before) {
    this.folder = ScratchFolder.in(parent);
    this.postgres = postgres;
    this.database =
        postgres == null
            ? ServerDatabase.at(folder.path())
            : new PostgresStorage(postgres, folder.path()).create();
    before.accept(database);
    this.fingerprint = tls ? Tls.ownOf(database).fingerprint() : "";
    this.port = FreePort.pick();
    this.process = start();
  }

  static void setUp(ServerDatabase database, Bureau bureau, Instant incidentsFrom) {
    database.setUp(bureau, transaction -> openIncidents(transaction, incidentsFrom));
  }

  private static void openIncidents(ServerTransaction transaction, Instant from) {
    for (Bureau bureau : Hokkaido.bureaus()) {
      transaction
          .recorder(new Author("本部", bureau, true))
          .create(
              RecordType.INCIDENT,
              Json.of(
                  "title", bureau.id(), "at", from, "municipalities", Json.array(bureau.codes())));
    }
  }

  /** Returns once the server has printed its address, and so is listening. */
  private Process start() {
    try {
      Path log = folder.path().resolve("messages.log");
      ProcessBuilder program =
          Programs.server(
              HEAP_MEGABYTES,
              "--data",
              folder.path().toString(),
              "serve",
              "--port",
              String.valueOf(port));
      program.environment().put("GENBA_DB", requireNonNullElse(postgres, ""));
      if (!fingerprint.isEmpty()) {
        program.command().add("--tls");
      }
      Process started = program.redirectError(log.toFile()).start();
      if (started.inputReader(UTF_8).readLine() == null) {
        throw new Refusal("bench.no-server", Files.readString(log));
      }
      return started;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The server's database, opened beside it as its commands do. */
  ServerDatabase database() {
    return database;
  }

  String url() {
    return (fingerprint.isEmpty() ? "http" : "https") + "://127.0.0.1:" + port;
  }

  HttpLink link(String token) {
    return new HttpLink(url(), token, fingerprint);
  }

  /** The console, signed in as the office's staff and showing its bureau's incident. */
  Browser console(Office office) {
    Bureau bureau = office instanceof Municipality town ? town.bureau() : (Bureau) office;
    Account account =
        new Account(
            "staff" + ++accounts,
            office.equals(bureau) ? Role.BUREAU : Role.MUNICIPAL,
            office,
            false);
    database.writeWithoutResult(
        transaction ->
            new Accounts(transaction)
                .add(account.name(), account.role(), office, LocalServer.noPassword()));
    Scope scope = Scope.of(office, database.read(Incidents::in).named(bureau.id()));
    return new Browser(url() + Console.link(database, account, scope));
  }

  /** Waits until the server has looked for duplicates among, and indexed, all that it holds. */
  void awaitReview() {
    while (database.read(
            transaction -> PairFinder.unchecked(transaction) + new WordIndex(transaction).unfiled())
        > 0) {
      Measures.check("running", process.isAlive(), true);
      Measures.pause(Duration.ofMillis(50));
    }
  }

  void kill() {
    process.destroyForcibly().onExit().join();
  }

  void restart() {
    process = start();
  }

  @Override
  public void close() {
    kill();
    database.close();
    folder.close();
  }

  /** How many records of damage and casualties it holds. */
  long stored() {
    return database.read(transaction -> transaction.count(Entry.SOURCES));
  }
}
