package jp.genba.demo.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** A loopback relay in front of a server, which counts bytes and can be as bad as a real link. */
final class Relay implements AutoCloseable {
  /**
   * How a link behaves, the same in each direction.
   *
   * @param dropEvery how often every connection is cut, losing what is under way
   */
  record Quality(long bitsPerSecond, Duration roundTrip, Duration dropEvery) {
    static final Quality PERFECT = new Quality(Long.MAX_VALUE, Duration.ZERO, Duration.ofDays(1));
  }

  private record Packet(byte[] bytes, long due) {}

  private static final int PACKET_BYTES = 1_400;

  private final int serverPort;
  private final Quality quality;
  private final ServerSocket door;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Set<Socket> open = ConcurrentHashMap.newKeySet();
  private final AtomicLong up = new AtomicLong();
  private final AtomicLong down = new AtomicLong();
  private final AtomicLong drops = new AtomicLong();

  Relay(int serverPort, Quality quality) {
    this.serverPort = serverPort;
    this.quality = quality;
    try {
      this.door = new ServerSocket(0, 1_024, InetAddress.getLoopbackAddress());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    spawn(this::admit);
    spawn(this::dropNowAndThen);
  }

  String url() {
    return "http://127.0.0.1:" + door.getLocalPort();
  }

  long bytesUp() {
    return up.get();
  }

  long bytesDown() {
    return down.get();
  }

  long drops() {
    return drops.get();
  }

  private interface Task {
    void run() throws IOException, InterruptedException;
  }

  private void spawn(Task task, Socket... closedAfter) {
    threads.execute(
        () -> {
          try {
            task.run();
          } catch (IOException | InterruptedException | RejectedExecutionException cut) {
            // The connection was cut on purpose, or the relay was closed.
          } finally {
            Stream.of(closedAfter).forEach(this::cut);
          }
        });
  }

  private void admit() throws IOException {
    while (true) {
      Socket device = door.accept();
      Socket server = new Socket(InetAddress.getLoopbackAddress(), serverPort);
      for (Socket socket : List.of(device, server)) {
        socket.setTcpNoDelay(true);
        open.add(socket);
      }
      // The handshake of a new connection takes one round trip.
      long connected = System.nanoTime() + quality.roundTrip().toNanos();
      carry(device, server, up, connected);
      carry(server, device, down, connected);
    }
  }

  private void carry(Socket from, Socket to, AtomicLong counted, long connected) {
    BlockingQueue<Packet> underWay = new LinkedBlockingQueue<>();
    spawn(() -> send(from, underWay, connected));
    spawn(() -> deliver(underWay, to, counted), from, to);
  }

  private void send(Socket from, BlockingQueue<Packet> underWay, long connected)
      throws IOException {
    long oneWay = quality.roundTrip().toNanos() / 2;
    long lineFree = connected;
    byte[] buffer = new byte[quality.equals(Quality.PERFECT) ? 65_536 : PACKET_BYTES];
    try {
      for (int length; (length = from.getInputStream().read(buffer)) > 0; ) {
        long sending = length * 8_000_000_000L / quality.bitsPerSecond();
        lineFree = Math.max(lineFree, System.nanoTime()) + sending;
        underWay.add(new Packet(Arrays.copyOf(buffer, length), lineFree + oneWay));
      }
    } finally {
      underWay.add(new Packet(new byte[0], 0));
    }
  }

  private static void deliver(BlockingQueue<Packet> underWay, Socket to, AtomicLong counted)
      throws IOException, InterruptedException {
    for (Packet packet = underWay.take(); packet.bytes().length > 0; packet = underWay.take()) {
      TimeUnit.NANOSECONDS.sleep(packet.due() - System.nanoTime());
      counted.addAndGet(packet.bytes().length);
      to.getOutputStream().write(packet.bytes());
    }
  }

  private void dropNowAndThen() throws InterruptedException {
    while (true) {
      Thread.sleep(quality.dropEvery().toMillis());
      drops.incrementAndGet();
      open.forEach(this::cut);
    }
  }

  private void cut(Socket socket) {
    open.remove(socket);
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      door.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    threads.shutdownNow();
    open.forEach(this::cut);
  }
}
