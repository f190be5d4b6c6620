package jp.genba.demo.simulation;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import jp.genba.change.Replica;
import jp.genba.client.Sender;
import jp.genba.field.store.Device;
import jp.genba.field.sync.Enrolment;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;

/**
 * A bureau's server and its devices, with the time and the chance that they share. With an even
 * seed, 石狩市 has a server of its own too: one of its devices knows only that, and one knows both.
 */
final class World implements AutoCloseable {
  static final Bureau BUREAU = Hokkaido.bureau("ishikari");
  static final Office TOWN = Hokkaido.office("01235");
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
  final Server bureau;

  /** The town's server and its clones. They answer at one address, now one and now another. */
  final List<Server> halls = new ArrayList<>();

  private final Path root;
  private Instant now = Instant.parse("2026-08-20T00:00:00Z");
  private int files;

  World(Path root, Templates templates, long seed) {
    this.root = root;
    this.random = new Random(new SplittableRandom(seed).nextLong());
    bureau = new Server(root.resolve("server"), templates.server(), this);
    if (seed % 2 == 0) {
      join(addHall(templates.hall()));
    }
    for (String office :
        List.of("01235", "01235", "01235", random.nextBoolean() ? "01217" : "ishikari")) {
      Node node = add(templates.device());
      node.device.setUp(Hokkaido.office(office), "巡視員" + nodes.size());
      List<Server> servers = new ArrayList<>(List.of(bureau));
      if (!halls.isEmpty() && nodes.size() == 2) {
        servers = halls;
      } else if (!halls.isEmpty() && nodes.size() == 3) {
        servers.add(random.nextInt(2), halls.get(0));
      }
      servers.forEach(server -> enrol(node, server));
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

  Server addHall(Path database) {
    halls.add(new Server(root.resolve("hall-" + halls.size()), database, this));
    return halls.get(halls.size() - 1);
  }

  List<Server> servers() {
    return Stream.concat(Stream.of(bureau), halls.stream()).toList();
  }

  Server anyServer() {
    return servers().get(random.nextInt(servers().size()));
  }

  /** The server that answers this sender now. */
  Server serverOf(Sender sender) {
    return sender.inspect(state -> state.membership().server() instanceof Municipality)
        ? halls.get(random.nextInt(halls.size()))
        : bureau;
  }

  void enrol(Node node, Server server) {
    Enrolment.enrol(
        node.device, server.invite(node.device.office(), false), Optional.empty(), server::enrol);
  }

  void join(Server hall) {
    hall.upstream().join(bureau.invite(TOWN, true), false, bureau::enrol);
  }

  Replica headquarters() {
    return bureau.headquarters();
  }

  List<Machine> machines() {
    return Stream.concat(
            servers().stream().map(server -> server.machine),
            nodes.stream().map(node -> node.machine))
        .toList();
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
    machines().forEach(machine -> machine.crashIn(percentOfWrites));
  }

  @Override
  public void close() {
    machines().forEach(Machine::close);
  }
}
