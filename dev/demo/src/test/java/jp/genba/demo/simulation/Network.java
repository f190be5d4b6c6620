package jp.genba.demo.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import jp.genba.client.Link;
import jp.genba.client.LinkFailure;
import jp.genba.client.RetryTimer;
import jp.genba.client.Sender;
import jp.genba.client.SyncClient;
import jp.genba.server.access.Denied;
import jp.genba.server.access.Devices;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.sync.Exchange;
import jp.genba.server.sync.FileExchange;
import jp.genba.server.upstream.Upstream;
import jp.genba.sync.FileReceipt;
import jp.genba.sync.ShortForm;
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
  void sync(Sender sender, Server server, Runnable meanwhile) {
    Line line =
        new Line(server, sender.inspect(state -> state.membership().text("token")), meanwhile);
    Duration patience = Duration.ofSeconds(world.random.nextInt(8));
    if (sender instanceof Upstream upstream) {
      upstream.sync(line, new Pauses(), patience);
    } else {
      new SyncClient(sender, line, new Pauses()).run(patience, progress -> {});
    }
  }

  void deliverADelayedMessage() {
    if (!delayed.isEmpty()) {
      delayed.remove(world.random.nextInt(delayed.size())).run();
    }
  }

  private <T> T send(Line line, Function<EnrolledDevice, T> request) {
    assertThat(++line.requests).as("requests of one sync").isLessThan(5_000);
    // A slow answer makes the client ask for less, so that pages break everywhere.
    elapsed = elapsed.plusMillis(world.chance(faultPercent * 2) ? 60_000 : 500);
    if (!world.chance(faultPercent)) {
      return serve(line, request);
    }
    switch (world.random.nextInt(4)) {
      case 0 -> serve(line, request);
      case 1 -> delayed.add(() -> serve(line, request));
      case 2 -> {
        serve(line, request);
        return serve(line, request);
      }
      default -> {}
    }
    throw LinkFailure.passing("device.no-progress");
  }

  private <T> T serve(Line line, Function<EnrolledDevice, T> request) {
    try {
      return request.apply(
          line.server.database.read(
              transaction -> new Devices(transaction).authenticate(line.token)));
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
    private final Server server;
    private final String token;
    private final Runnable meanwhile;
    private int requests;

    Line(Server server, String token, Runnable meanwhile) {
      this.server = server;
      this.token = token;
      this.meanwhile = meanwhile;
    }

    @Override
    public SyncAnswer exchange(SyncRequest request) {
      String mark = String.valueOf(requests);
      JsonObject written =
          world.chance(50) ? request.toJson() : ShortForm.writeRequest(request, mark, true);
      JsonObject answer =
          send(
              this,
              device ->
                  ShortForm.answer(
                      overTheWire(written),
                      read -> new Exchange(server.database).live(device, read, world.now())));
      meanwhile.run();
      return ShortForm.readAnswer(overTheWire(answer), request, mark);
    }

    @Override
    public FileReceipt upload(String hash, String record, long offset, byte[] part) {
      return send(
          this,
          device -> new FileExchange(server.database).upload(device, hash, record, offset, part));
    }

    @Override
    public byte[] download(String hash, long offset, int length) {
      return send(
          this, device -> new FileExchange(server.database).download(device, hash, offset, length));
    }

    @Override
    public byte[] carry(byte[] file) {
      return send(this, device -> new Exchange(server.database).carried(file));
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
