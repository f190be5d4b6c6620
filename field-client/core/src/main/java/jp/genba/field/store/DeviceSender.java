package jp.genba.field.store;

import java.time.Clock;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import jp.genba.client.Parcels;
import jp.genba.client.Sender;
import jp.genba.client.SenderState;
import jp.genba.text.Text;

/** A device in its dealings with one of its servers. */
public record DeviceSender(Device device, Slot slot) implements Sender {
  @Override
  public <T> T inspect(Function<SenderState, T> reader) {
    return device.database().read(transaction -> reader.apply(transaction.queue(slot)));
  }

  @Override
  public <T> T update(Function<SenderState, T> work) {
    return device.database().write(transaction -> work.apply(transaction.queue(slot)));
  }

  @Override
  public Clock clock() {
    return device.clock();
  }

  @Override
  public Random random() {
    return device.random();
  }

  /** Only now is it certain that a task has not since gone to someone else. */
  @Override
  public void caughtUp() {
    Receipts.write(device);
  }

  @Override
  public Parcels parcels() {
    return new CarriedFiles(device).towards(slot);
  }

  public boolean isEnrolled() {
    return inspect(state -> state.membership().exists());
  }

  /** What people call this server. */
  public Text name() {
    return inspect(state -> Optional.ofNullable(state.membership().server()))
        .map(office -> Text.of("device.town-server", office.name()))
        .orElse(Text.of("device.the-server"));
  }
}
