package jp.genba.demo.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import jp.genba.client.LinkFailure;
import jp.genba.client.Sender;
import jp.genba.demo.local.ScratchFolder;
import jp.genba.demo.sync.RandomRecords;
import jp.genba.field.store.Device;
import jp.genba.field.store.DeviceSender;
import jp.genba.field.store.DeviceTransaction;
import jp.genba.field.store.Outbox;
import jp.genba.server.access.Denied;
import jp.genba.server.access.Devices;
import jp.genba.server.backup.FolderStorage;
import jp.genba.text.Language;

/** One history: people work while everything goes wrong, then all is mended and checked. */
final class Episode {
  private static final int STEPS = 70;
  private static final int MOST_DEVICES = 6;
  private static final List<Duration> CLOCK_ERRORS =
      List.of(
          Duration.ZERO,
          Duration.ofHours(3),
          Duration.ofHours(-3),
          Duration.ofDays(-56 * 365),
          Duration.ofDays(73 * 365));

  private static final Set<String> NOT_WHEN_CUT_OFF =
      Set.of("sync", "clock jump", "restore the device");

  private record Event(String name, Consumer<World.Node> action) {}

  private final World world;
  private final Network network;
  private final Promises promises;
  private final RandomRecords chance;
  private final Work work;
  private final List<Event> events = new ArrayList<>();
  private final List<String> story = new ArrayList<>();
  private final Couriers couriers;

  /** The servers that nobody can reach now, and whether the line between them is down. */
  private final Set<Server> outOfReach = new HashSet<>();

  private boolean partitioned;

  private Episode(World world) {
    this.world = world;
    this.network = new Network(world);
    this.promises = new Promises(world);
    this.chance = new RandomRecords(world.random);
    this.work = new Work(world, promises, chance);
    this.couriers = new Couriers(world, chance);
    event(10, "record", node -> work.create(node.device));
    event(14, "edit", node -> work.edit(node.device));
    event(2, "photograph", node -> work.photograph(node.device));
    event(1, "headquarters records", node -> work.create(world.anyServer().headquarters()));
    event(2, "headquarters edits", node -> work.edit(world.anyServer().headquarters()));
    event(1, "open an incident", node -> work.openIncident(world.anyServer().headquarters()));
    event(18, "sync", node -> sync(node, () -> meanwhile(node)));
    event(2, "late message", node -> network.deliverADelayedMessage());
    event(4, "pack", node -> couriers.pack(chance.oneOf(node.device.servers())));
    event(4, "receive", node -> couriers.receive());
    event(5, "unpack", node -> couriers.unpack(chance.oneOf(node.device.servers()), node.device));
    event(2, "carry", node -> couriers.carry(node.device));
    event(2, "clock jump", node -> node.machine.setClockOffBy(chance.oneOf(CLOCK_ERRORS)));
    event(
        3,
        "reset the cut-off device's clock",
        node -> new CutOffDevice(world, promises, chance).resetAndReadHigh());
    event(
        1,
        "reassign a task that is being finished",
        node -> new Reassignment(world, promises).play());
    event(1, "clone", this::copy);
    event(2, "back up the device", node -> node.backups.add(snapshot(node)));
    event(2, "restore the device", node -> restore(node));
    event(3, "back up a server", node -> backUp(world.anyServer()));
    event(3, "restore a server", node -> restore(world.anyServer()));
    event(1, "revoke", node -> revoke(chance.oneOf(node.device.servers())));
    event(
        2,
        "enrol again",
        node -> world.enrol(node, world.serverOf(chance.oneOf(node.device.servers()))));
    if (!world.halls.isEmpty()) {
      eventsOfTheHall();
    }
  }

  private void eventsOfTheHall() {
    event(10, "sync upstream", node -> syncUpstream(chance.oneOf(world.halls)));
    event(2, "the line between the servers goes or comes", node -> partitioned = !partitioned);
    event(2, "a server goes out of reach, or comes back", node -> toggle(world.anyServer()));
    event(3, "the hall packs", node -> couriers.pack(chance.oneOf(world.halls).upstream()));
    event(3, "the hall unpacks", node -> unpack(chance.oneOf(world.halls)));
    event(2, "the hall edits", node -> work.edit(chance.oneOf(world.halls).headquarters()));
    event(3, "decide on an order", node -> work.order(world.anyServer().headquarters()));
    event(1, "open a second incident", node -> work.openIncident(world.anyServer().headquarters()));
    event(2, "review", node -> work.review(world.anyServer().headquarters()));
    event(2, "back up the hall", node -> backUp(chance.oneOf(world.halls)));
    event(2, "restore the hall", node -> restore(chance.oneOf(world.halls)));
    event(1, "clone, revoke or rejoin the hall", node -> upset(chance.oneOf(world.halls)));
  }

  /**
   * Fails with the seed and the steps that led there. Returns what {@link Reassignment#check} does.
   */
  static long play(long seed, Templates templates, Path parent) {
    try (ScratchFolder folder = ScratchFolder.in(parent);
        World world = new World(folder.path(), templates, seed)) {
      Episode episode = new Episode(world);
      try {
        episode.suffer();
        episode.recover();
        new Audit(world, episode.promises).check();
        return new Reassignment(world, episode.promises).check();
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError(
            "History %d failed. Replay it with -Dgenba.seed=%d -Dgenba.histories=1. Its steps: %s"
                .formatted(seed, seed, episode.story),
            failure);
      }
    }
  }

  /** Each history stresses other events, which reaches corners that an even mix does not. */
  private void event(int weight, String name, Consumer<World.Node> action) {
    events.addAll(
        Collections.nCopies(weight * (1 + world.random.nextInt(3)), new Event(name, action)));
  }

  private void suffer() {
    network.failIn(world.random.nextInt(35));
    world.crashIn(world.random.nextInt(6));
    for (int step = 0; step < STEPS; step++) {
      world.pass(Duration.ofSeconds(world.random.nextInt(600)));
      World.Node node = chance.oneOf(world.nodes);
      Event event = chance.oneOf(events);
      if (node.equals(world.cutOff()) && NOT_WHEN_CUT_OFF.contains(event.name())) {
        continue;
      }
      story.add(world.nodes.indexOf(node) + " " + event.name());
      try {
        event.action().accept(node);
      } catch (Machine.Crash crash) {
        story.add("(crash)");
        node.start();
      } catch (LinkFailure | Denied turnedAway) {
        story.add("(no answer)");
      }
    }
  }

  private void recover() {
    network.failIn(0);
    world.crashIn(0);
    // A task that comes back in the first round gets its receipt in the second, which must also go
    // round.
    int rounds = story.stream().anyMatch(step -> step.contains("task")) ? 3 : 2;
    // What one of a hall's devices holds may have to go up to the bureau, and down again.
    rounds += world.halls.isEmpty() ? 0 : 2;
    for (int round = 0; round < rounds; round++) {
      syncTheHalls();
      for (World.Node node : world.nodes) {
        for (DeviceSender sender : node.device.servers()) {
          Server server = world.serverOf(sender);
          syncAtLast(sender, server, () -> world.enrol(node, server));
        }
        node.device.database().writeWithoutResult(Episode::giveUpWhatWasRightlyRefused); } }
    // A device may have met a hall's clone only in the last round, and handed it a photo again.
    syncTheHalls();
  }

  private void syncTheHalls() {
    world.halls.forEach(hall -> syncAtLast(hall.upstream(), world.bureau, () -> world.join(hall)));
  }

  private void syncAtLast(Sender sender, Server server, Runnable enrol) {
    try {
      network.sync(sender, server, () -> {});
    } catch (LinkFailure shutOut) {
      assertThat(shutOut.status()).as(shutOut.getMessage()).isEqualTo(401);
      enrol.run();
      network.sync(sender, server, () -> {});
    }
  }

  private static void giveUpWhatWasRightlyRefused(DeviceTransaction transaction) {
    for (Outbox.Rejection rejection : transaction.outbox().rejections()) {
      assertThat(transaction.refused(rejection.record()))
          .as("refused: %s", rejection.reason().in(Language.EN))
          .allMatch(Promises::mayBeRefused);
      transaction.outbox().giveUp(rejection.record());
    }
  }

  /** A second program uses the same database while the first waits for its answer. */
  private void meanwhile(World.Node node) {
    if (world.chance(5)) {
      work.edit(node.device);
    } else if (world.chance(3)) {
      sync(node, () -> {});
    }
  }

  private void sync(World.Node node, Runnable meanwhile) {
    DeviceSender sender = chance.oneOf(node.device.servers());
    Server server = world.serverOf(sender);
    if (!outOfReach.contains(server)) {
      network.sync(sender, server, meanwhile);
    }
  }

  private void syncUpstream(Server hall) {
    if (!partitioned) {
      network.sync(
          hall.upstream(),
          world.bureau,
          () -> {
            if (world.chance(5)) {
              work.edit(hall.headquarters());
            }
          });
    }
  }

  private void toggle(Server server) {
    if (!outOfReach.remove(server)) {
      outOfReach.add(server);
    }
  }

  private void unpack(Server hall) {
    couriers.unpack(hall.upstream(), hall.headquarters());
  }

  private void upset(Server hall) {
    if (world.chance(25) && world.halls.size() < 2) {
      backUp(hall);
      world.addHall(hall.backups.get(hall.backups.size() - 1));
    } else if (world.chance(30)) {
      revoke(hall.upstream());
    } else {
      world.join(hall);
    }
  }

  private Path snapshot(World.Node node) {
    Path file = world.newFile();
    node.machine.whileOff(() -> Machine.copy(Device.file(node.folder), file));
    return file;
  }

  private void copy(World.Node node) {
    if (world.nodes.size() < MOST_DEVICES) {
      world.add(snapshot(node));
    }
  }

  private void restore(World.Node node) {
    if (!node.backups.isEmpty()) {
      Path backup = chance.oneOf(node.backups);
      promises.overwrite(node.machine, () -> Machine.copy(backup, Device.file(node.folder)));
      node.start();
    }
  }

  private void backUp(Server server) {
    Path file = world.newFile();
    new FolderStorage(server.folder).backUp(file);
    server.backups.add(file);
  }

  private void restore(Server server) {
    if (!server.backups.isEmpty()) {
      Path backup = chance.oneOf(server.backups);
      promises.overwrite(server.machine, () -> new FolderStorage(server.folder).restore(backup));
    }
  }

  private void revoke(Sender sender) {
    String id = sender.inspect(state -> state.membership().id());
    world
        .serverOf(sender)
        .database
        .writeWithoutResult(
            transaction ->
                new Devices(transaction).revoke(new Devices(transaction).standing(id).id()));
  }
}
