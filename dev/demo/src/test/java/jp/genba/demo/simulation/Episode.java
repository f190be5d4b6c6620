package jp.genba.demo.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import jp.genba.demo.local.ScratchFolder;
import jp.genba.demo.sync.RandomRecords;
import jp.genba.field.store.Device;
import jp.genba.field.store.DeviceTransaction;
import jp.genba.field.store.Outbox;
import jp.genba.field.sync.Courier;
import jp.genba.field.sync.LinkFailure;
import jp.genba.server.access.Denied;
import jp.genba.server.access.Devices;
import jp.genba.server.backup.FolderStorage;
import jp.genba.server.sync.Exchange;
import jp.genba.sync.CourierFile;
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
  private final List<Path> serverBackups = new ArrayList<>();
  private final List<byte[]> requestFiles = new ArrayList<>();
  private final List<byte[]> answerFiles = new ArrayList<>();

  private Episode(World world) {
    this.world = world;
    this.network = new Network(world);
    this.promises = new Promises(world);
    this.chance = new RandomRecords(world.random);
    this.work = new Work(world, promises, chance);
    event(10, "record", node -> work.create(node.device));
    event(14, "edit", node -> work.edit(node.device));
    event(2, "photograph", node -> work.photograph(node.device));
    event(1, "headquarters records", node -> work.create(world.headquarters()));
    event(2, "headquarters edits", node -> work.edit(world.headquarters()));
    event(1, "open an incident", node -> work.openIncident());
    event(18, "sync", node -> network.sync(node.device, () -> meanwhile(node)));
    event(2, "late message", node -> network.deliverADelayedMessage());
    event(4, "pack", this::pack);
    event(4, "receive", node -> receive());
    event(5, "unpack", this::unpack);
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
    event(2, "restore the device", this::restore);
    event(3, "back up the server", node -> backUpServer());
    event(3, "restore the server", node -> restoreServer());
    event(1, "revoke", this::revoke);
    event(2, "enrol again", world::enrol);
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
    for (int round = 0; round < rounds; round++) {
      for (World.Node node : world.nodes) {
        try {
          network.sync(node.device, () -> {});
        } catch (LinkFailure shutOut) {
          assertThat(shutOut.status()).as(shutOut.getMessage()).isEqualTo(401);
          world.enrol(node);
          network.sync(node.device, () -> {});
        }
        node.device.database().writeWithoutResult(Episode::giveUpWhatWasRightlyRefused);
      }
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
      network.sync(node.device, () -> {});
    }
  }

  private void pack(World.Node node) {
    requestFiles.add(
        (world.chance(20) ? Courier.packUrgent(node.device) : Courier.pack(node.device)).bytes());
    if (world.chance(40)) {
      answerFiles.add(answerTo(requestFiles.get(requestFiles.size() - 1)));
    }
  }

  /** Files are never thrown away, so they arrive late, twice and out of turn. */
  private void receive() {
    if (!requestFiles.isEmpty()) {
      answerFiles.add(answerTo(chance.oneOf(requestFiles)));
    }
  }

  private byte[] answerTo(byte[] request) {
    return new Exchange(world.server).courier(request).answer();
  }

  private void unpack(World.Node node) {
    List<byte[]> own =
        answerFiles.stream()
            .filter(file -> CourierFile.parse(file).device().equals(idOf(node)))
            .toList();
    if (!own.isEmpty()) {
      Courier.unpack(node.device, world.chance(50) ? own.get(own.size() - 1) : chance.oneOf(own));
      Audit.noHalfRecord(node.device);
    }
  }

  private static String idOf(World.Node node) {
    return node.device.database().read(transaction -> transaction.settings().text("device"));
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

  private void backUpServer() {
    Path file = world.newFile();
    new FolderStorage(world.serverFolder()).backUp(file);
    serverBackups.add(file);
  }

  private void restoreServer() {
    if (!serverBackups.isEmpty()) {
      Path backup = chance.oneOf(serverBackups);
      promises.overwrite(
          world.serverMachine, () -> new FolderStorage(world.serverFolder()).restore(backup));
    }
  }

  private void revoke(World.Node node) {
    String id = idOf(node);
    world.server.writeWithoutResult(
        transaction -> new Devices(transaction).revoke(new Devices(transaction).standing(id).id()));
  }
}
