package jp.genba.demo.simulation;

import java.util.ArrayList;
import java.util.List;
import jp.genba.change.Replica;
import jp.genba.client.Courier;
import jp.genba.client.Sender;
import jp.genba.demo.sync.RandomRecords;
import jp.genba.field.store.CarriedFiles;
import jp.genba.field.store.Device;
import jp.genba.sync.CourierFile;

/**
 * Courier files. They are never thrown away, so they arrive late, twice, out of turn and at the
 * wrong server.
 */
final class Couriers {
  private final World world;
  private final RandomRecords chance;
  private final List<byte[]> requests = new ArrayList<>();
  private final List<byte[]> answers = new ArrayList<>();

  Couriers(World world, RandomRecords chance) {
    this.world = world;
    this.chance = chance;
  }

  void pack(Sender sender) {
    byte[] file =
        (world.chance(20)
                ? Courier.packUrgent(sender)
                : Courier.pack(sender, world.random.nextInt(2)))
            .bytes();
    requests.add(file);
    if (world.chance(40)) {
      answers.add(world.serverOf(sender).receive(file));
    }
  }

  void receive() {
    if (!requests.isEmpty()) {
      answers.add(world.anyServer().receive(chance.oneOf(requests)));
    }
  }

  /** The device hands on the answers that it has brought, and takes another file. */
  void carry(Device carrier) {
    CarriedFiles files = new CarriedFiles(carrier);
    files.all().stream()
        .filter(parcel -> parcel.deliveredAt() != null)
        .forEach(parcel -> answers.add(files.answer(parcel.id())));
    if (!requests.isEmpty()) {
      files.take("", chance.oneOf(requests));
    }
  }

  void unpack(Sender sender, Replica replica) {
    String id = sender.inspect(state -> state.membership().id());
    List<byte[]> own =
        answers.stream().filter(file -> CourierFile.parse(file).device().equals(id)).toList();
    if (!own.isEmpty()) {
      Courier.unpack(sender, world.chance(50) ? own.get(own.size() - 1) : chance.oneOf(own));
      Audit.noHalfRecord(replica);
    }
  }
}
