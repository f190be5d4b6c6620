package jp.genba.demo.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import jp.genba.change.Draft;
import jp.genba.client.HttpLink;
import jp.genba.client.Link;
import jp.genba.client.LinkFailure;
import jp.genba.client.RetryTimer;
import jp.genba.client.Sender;
import jp.genba.client.SenderState;
import jp.genba.client.SyncClient;
import jp.genba.client.SyncResult;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.SyncRequest;
import org.junit.jupiter.api.Test;

/** A large backlog on a fast link, where a request leaves before the last answer is stored. */
class OverlapTest extends SyncTestBase {
  /** Batches of 25, 200 and 1,600, and some more. */
  private static final int HOUSES = 2_100;

  /** No time passes, so the link counts as fast on any machine. */
  private static final RetryTimer AT_ONCE =
      new RetryTimer() {
        @Override
        public Duration elapsed() {
          return Duration.ZERO;
        }

        @Override
        public void sleep(Duration time) {}
      };

  private final List<SyncRequest> requests = new CopyOnWriteArrayList<>();
  private final Semaphore answers = new Semaphore(0);

  private Device withABacklog() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    device.write(
        recorder ->
            Stream.generate(() -> recorder.save(Draft.fromJson(json(HOUSE))))
                .limit(HOUSES)
                .toList());
    return device;
  }

  /** Syncs, and runs the event with the number of each request, as its answer arrives. */
  private SyncResult sync(Sender sender, IntConsumer event) {
    requests.clear();
    try (HttpLink real = sender.link(null)) {
      Link watched =
          new PassingLink(real) {
            @Override
            public SyncAnswer exchange(SyncRequest request) {
              requests.add(request);
              SyncAnswer answer = real.exchange(request);
              event.accept(requests.size());
              answers.release();
              return answer;
            }
          };
      return new SyncClient(sender, watched, AT_ONCE).run(Duration.ofSeconds(15), progress -> {});
    }
  }

  /** The device, whose third commit fails once the server has answered a fourth request. */
  private Sender failingLate(Device device) {
    answers.drainPermits();
    AtomicInteger commits = new AtomicInteger();
    return new Sender() {
      @Override
      public <T> T inspect(Function<SenderState, T> reader) {
        return device.server().inspect(reader);
      }

      @Override
      public <T> T update(Function<SenderState, T> work) {
        return device
            .server()
            .update(
                work.andThen(
                    result -> {
                      if (commits.incrementAndGet() == 3) {
                        assertThat(fourAnswers()).as("a request sent before the commit").isTrue();
                        throw new IllegalStateException("power cut");
                      }
                      return result;
                    }));
      }

      @Override
      public Clock clock() {
        return device.clock();
      }

      @Override
      public Random random() {
        return device.random();
      }
    };
  }

  private boolean fourAnswers() {
    try {
      return answers.tryAcquire(4, 30, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  @Test
  void aCommitThatFailsBehindTheNextRequestLosesNothingEitherWay() {
    Device sender = withABacklog();
    assertThatThrownBy(() -> sync(failingLate(sender), request -> {})).hasMessage("power cut");
    assertThat(requests).extracting(SyncRequest::size).containsExactly(25, 200, 1_600, 275);
    assertThat(sender.status().unsent()).isEqualTo(HOUSES - 225);
    LocalInstallation.sync(sender);
    assertThat(sender.status().unsent()).isZero();
    assertThat(count("dwelling.below-floor")).isEqualTo(HOUSES);

    Device newcomer = installation.enrol("巡視員B", ISHIKARI);
    assertThatThrownBy(() -> sync(failingLate(newcomer), request -> {})).hasMessage("power cut");
    assertThat(ids(newcomer)).hasSize(225);
    SyncResult rest =
        sync(
            newcomer.server(),
            request -> {
              if (request == 4) {
                throw LinkFailure.passing("device.no-progress");
              }
            });
    assertThat(requests).as("with the one that was cut").hasSize(5);
    assertThat(rest.received()).isEqualTo(HOUSES - 225);
    assertThat(new HashSet<>(ids(newcomer))).isEqualTo(new HashSet<>(ids(sender)));
  }

  @Test
  void aCasualtySavedMeanwhileDoesNotWaitForTheBatchThatWasReadAhead() {
    Device device = withABacklog();
    SyncResult result =
        sync(
            device.server(),
            request -> {
              if (request == 3) {
                save(device, "{'type':'casualty','condition':'severe'}");
              }
            });
    assertThat(requests).extracting(SyncRequest::size).containsExactly(25, 200, 1_600, 276);
    assertThat(result.sent()).isEqualTo(HOUSES + 1);
  }
}
