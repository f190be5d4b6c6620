package jp.genba.demo.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import jp.genba.change.Author;
import jp.genba.damage.Scope;
import jp.genba.demo.local.ScratchFolder;
import jp.genba.incident.Incidents;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.record.RecordType;
import jp.genba.server.access.Account;
import jp.genba.server.access.Accounts;
import jp.genba.server.access.Passwords;
import jp.genba.server.access.Role;
import jp.genba.server.console.Console;
import jp.genba.server.review.PairFinder;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.store.ServerTransaction;
import jp.genba.text.Json;
import jp.genba.text.Refusal;

/** A server in a process of its own with 512 MB of heap, and an incident open in every bureau. */
final class ServerProcess implements AutoCloseable {
  static final int HEAP_MEGABYTES = 512;

  private final ScratchFolder folder;
  private final ServerDatabase database;
  private final int port;
  private Process process;

  ServerProcess(Path parent, Bureau bureau, Instant incidentsFrom) {
    this.folder = ScratchFolder.in(parent);
    this.database = ServerDatabase.at(folder.path());
    database.setUp(bureau, transaction -> openIncidents(transaction, incidentsFrom));
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      this.port = free.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    this.process = start();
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
      Process started =
          Programs.server(
                  HEAP_MEGABYTES,
                  "--data",
                  folder.path().toString(),
                  "serve",
                  "--port",
                  String.valueOf(port))
              .redirectError(log.toFile())
              .start();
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
    return "http://127.0.0.1:" + port;
  }

  /** The console, signed in as the bureau's staff and showing its incident. */
  Browser console(Bureau bureau) {
    Account account = new Account(bureau.id(), Role.BUREAU, bureau, false);
    String hash = Passwords.hash(Passwords.generate());
    database.writeWithoutResult(
        transaction -> new Accounts(transaction).add(account.name(), account.role(), bureau, hash));
    Scope scope = Scope.of(bureau, database.read(Incidents::in).named(bureau.id()));
    return new Browser(url() + Console.link(database, account, scope));
  }

  /** Waits until the server has looked for duplicates among all that it holds. */
  void awaitReview() {
    while (database.read(PairFinder::unchecked) > 0) {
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
}
