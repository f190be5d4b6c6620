package jp.genba.client;

import java.time.Clock;
import java.util.Random;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A replica in its dealings with one server: a device, or a server that has one above it. */
public interface Sender {
  /** Reads how things stand, in one transaction. */
  <T> T inspect(Function<SenderState, T> reader);

  /** Does all of the work or none. */
  <T> T update(Function<SenderState, T> work);

  /** The machine's own clock, uncorrected. */
  Clock clock();

  Random random();

  /** Called before each look at what waits to be sent. */
  default void gather() {}

  /** Called when the server has nothing more to hand out. */
  default void caughtUp() {}

  /** Colleagues' courier files that wait to be delivered. */
  default Parcels parcels() {
    return Parcels.NONE;
  }

  /** The link to its server, or to the same server at another address. */
  default HttpLink link(@Nullable String url) {
    return inspect(state -> state.membership().link(url));
  }
}
