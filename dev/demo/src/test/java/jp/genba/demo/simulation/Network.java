package jp.genba.demo.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import jp.genba.field.store.Device;
import jp.genba.field.sync.Link;
import jp.genba.field.sync.LinkFailure;
import jp.genba.field.sync.RetryTimer;
import jp.genba.field.sync.SyncClient;
import jp.genba.server.access.Denied;
import jp.genba.server.access.Devices;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.sync.Exchange;
import jp.genba.server.sync.FileExchange;
import jp.genba.sync.FileReceipt;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.SyncRequest;
import jp.genba.sync.Wire;

/** Carries messages to the real server code as bytes, and loses, repeats and delays them. */
final class Network {
  private final World world;
  private final List<Runnable> delayed = new ArrayList<>();
  private int faultPercent;
  private Duration elapsed = Duration.ZERO;

  Network(World world) {
    this.world = world;
  }

  void failIn(int percentOfMessages) {
    faultPercent = percentOfMessages;
  }

  /**
   * Runs the real client until it is done or gives up.
   *
   * @param meanwhile what else happens while an answer is on its way
   */
  void sync(Device device, Runnable meanwhile) {
    String token = device.database().read(transaction -> transaction.settings().text("token"));
    int[] steps = {0};
    new SyncClient(device, new Line(token, meanwhile), new Pauses())
        .run(
            Duration.ofSeconds(world.random.nextInt(8)),
            progress -> assertThat(++steps[0]).as("steps of one sync").isLessThan(2_000));
  }

  void deliverADelayedMessage() {
    if (!delayed.isEmpty()) {
      delayed.remove(world.random.nextInt(delayed.size())).run();
    }
  }

  private <T> T carry(String token, Function<EnrolledDevice, T> request) {
    // A slow answer makes the client ask for less, so that pages break everywhere.
    elapsed = elapsed.plusMillis(world.chance(faultPercent * 2) ? 60_000 : 500);
    if (!world.chance(faultPercent)) {
      return serve(token, request);
    }
    switch (world.random.nextInt(4)) {
      case 0 -> serve(token, request);
      case 1 -> delayed.add(() -> serve(token, request));
      case 2 -> {
        serve(token, request);
        return serve(token, request);
      }
      default -> {}
    }
    throw LinkFailure.passing("device.no-progress");
  }

  private <T> T serve(String token, Function<EnrolledDevice, T> request) {
    try {
      return request.apply(
          world.server.read(transaction -> new Devices(transaction).authenticate(token)));
    } catch (Machine.Crash crash) {
      throw LinkFailure.passing("device.no-progress");
    } catch (Denied denied) {
      throw new LinkFailure(denied.text(), denied.status(), Duration.ZERO);
    }
  }

  private static JsonObject overTheWire(JsonObject message) {
    return Wire.read(message.toString().getBytes(UTF_8), false);
  }

  private final class Line implements Link {
    private final String token;
    private final Runnable meanwhile;

    Line(String token, Runnable meanwhile) {
      this.token = token;
      this.meanwhile = meanwhile;
    }

    @Override
    public SyncAnswer exchange(SyncRequest request) {
      SyncAnswer answer =
          carry(
              token,
              device ->
                  new Exchange(world.server)
                      .live(
                          device,
                          SyncRequest.fromJson(overTheWire(request.toJson())),
                          world.now()));
      meanwhile.run();
      return SyncAnswer.fromJson(overTheWire(answer.toJson()));
    }

    @Override
    public FileReceipt upload(String hash, String record, long offset, byte[] part) {
      return carry(
          token,
          device -> new FileExchange(world.server).upload(device, hash, record, offset, part));
    }

    @Override
    public byte[] download(String hash, long offset, int length) {
      return carry(
          token, device -> new FileExchange(world.server).download(device, hash, offset, length));
    }
  }

  private final class Pauses implements RetryTimer {
    @Override
    public Duration elapsed() {
      return elapsed;
    }

    @Override
    public void sleep(Duration time) {
      elapsed = elapsed.plus(time);
    }
  }
}
