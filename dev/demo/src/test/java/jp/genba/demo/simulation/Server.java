package jp.genba.demo.simulation;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import jp.genba.change.Author;
import jp.genba.change.Replica;
import jp.genba.office.Office;
import jp.genba.server.access.Devices;
import jp.genba.server.http.Tls;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.sync.Exchange;
import jp.genba.server.upstream.Upstream;
import jp.genba.sync.EnrolmentCode;

/** A server on its machine, with the backups that were made of it. */
final class Server {
  final Path folder;
  final Machine machine;
  final ServerDatabase database;
  final List<Path> backups = new ArrayList<>();

  /** Starts from a copy of this database. */
  Server(Path folder, Path from, World world) {
    this.folder = folder;
    Machine.copy(from, ServerDatabase.file(folder));
    this.machine = new Machine(ServerDatabase.file(folder), world.random, world::now);
    this.database =
        new ServerDatabase(machine, machine.clock(), new Random(world.random.nextLong()));
  }

  Replica headquarters() {
    return database.as(new Author("本部", database.office(), true));
  }

  Upstream upstream() {
    return new Upstream(database);
  }

  EnrolmentCode invite(Office office, boolean server) {
    return database.write(
        transaction ->
            Tls.invite(transaction, office, "http://localhost", Devices.CODE_LIFE, server));
  }

  JsonObject enrol(String token, JsonObject request) {
    return database.write(transaction -> new Devices(transaction).enrol(token, request));
  }

  byte[] receive(byte[] courierFile) {
    return new Exchange(database).courier(courierFile).answer();
  }
}
