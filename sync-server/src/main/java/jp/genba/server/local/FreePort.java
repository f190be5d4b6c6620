package jp.genba.server.local;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Picks a port for a server that stops and starts again. It lies below those that the system hands
 * out by itself, so that no other program is given it while the server is down.
 */
public final class FreePort {
  private static final int FIRST = 20_000;
  private static final int FIRST_HANDED_OUT = 32_768;
  private static final int TRIES = 100;

  private FreePort() {}

  public static int pick() {
    for (int tried = 1; ; tried++) {
      int port = ThreadLocalRandom.current().nextInt(FIRST, FIRST_HANDED_OUT);
      try (ServerSocket free = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
        return free.getLocalPort();
      } catch (IOException taken) {
        if (tried == TRIES) {
          throw new UncheckedIOException(taken);
        }
      }
    }
  }
}
