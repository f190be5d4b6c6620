package jp.genba.demo.simulation;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import jp.genba.change.Author;
import jp.genba.change.Replica;
import jp.genba.field.store.Device;
import jp.genba.field.sync.Enrolment;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.server.access.Devices;
import jp.genba.server.http.Tls;
import jp.genba.server.store.ServerDatabase;

/** One server and its devices, with the time and the chance that they share. */
final class World implements AutoCloseable {
  static final Bureau BUREAU = Hokkaido.bureau("ishikari");
  static final List<String> TOWNS = List.of("01235", "01217", "01303");

  /** A device, and the files that were made from it or for it. */
  final class Node {
    final Path folder = root.resolve("device-" + nodes.size());
    final Machine machine = new Machine(Device.file(folder), random, () -> now);
    final List<Path> backups = new ArrayList<>();
    Device device;

    /** A new run of the program, which draws new ids. */
    void start() {
      device = new Device(folder, machine, machine.clock(), new Random(random.nextLong()));
    }
  }

  final Random random;
  final List<Node> nodes = new ArrayList<>();
  final Machine serverMachine;
  ServerDatabase server;
  private final Path root;
  private Instant now = Instant.parse("2026-08-20T00:00:00Z");
  private int files;

  World(Path root, Templates templates, long seed) {
    this.root = root;
    this.random = new Random(new SplittableRandom(seed).nextLong());
    Machine.copy(templates.server(), ServerDatabase.file(serverFolder()));
    serverMachine = new Machine(ServerDatabase.file(serverFolder()), random, () -> now);
    server =
        new ServerDatabase(serverMachine, serverMachine.clock(), new Random(random.nextLong()));
    for (String office :
        List.of("01235", "01235", "01235", random.nextBoolean() ? "01217" : "ishikari")) {
      Node node = add(templates.device());
      node.device.setUp(Hokkaido.office(office), "巡視員" + nodes.size());
      enrol(node);
    }
  }

  /** The device that has no network until the faults stop. */
  Node cutOff() {
    return nodes.get(0);
  }

  Node add(Path database) {
    Node node = new Node();
    Machine.copy(database, Device.file(node.folder));
    node.start();
    nodes.add(node);
    return node;
  }

  void enrol(Node node) {
    Office office = node.device.office();
    Enrolment.enrol(
        node.device,
        server.write(
            transaction -> Tls.invite(transaction, office, "http://localhost", Devices.CODE_LIFE)),
        Optional.empty(),
        (token, request) ->
            server.write(transaction -> new Devices(transaction).enrol(token, request)));
  }

  Replica headquarters() {
    return server.as(new Author("本部", BUREAU, true));
  }

  Path serverFolder() {
    return root.resolve("server");
  }

  Path newFile() {
    return root.resolve("file-" + ++files);
  }

  Instant now() {
    return now;
  }

  void pass(Duration time) {
    now = now.plus(time);
  }

  boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  void crashIn(int percentOfWrites) {
    serverMachine.crashIn(percentOfWrites);
    nodes.forEach(node -> node.machine.crashIn(percentOfWrites));
  }

  @Override
  public void close() {
    serverMachine.close();
    nodes.forEach(node -> node.machine.close());
  }
}
