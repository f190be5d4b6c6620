package jp.genba.server.store;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A loopback relay in front of the tests' PostgreSQL, whose connections can fall silent or end. */
final class DatabaseRelay implements AutoCloseable {
  private final String url;
  private final int databasePort;
  private final ServerSocket door = new ServerSocket();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Set<Socket> open = ConcurrentHashMap.newKeySet();
  private final Set<Socket> silent = ConcurrentHashMap.newKeySet();
  private volatile boolean down;

  DatabaseRelay(String url) throws IOException {
    this.url = url;
    this.databasePort = URI.create(url.substring("jdbc:".length())).getPort();
    door.setReceiveBufferSize(65_536);
    door.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    threads.execute(this::admit);
  }

  /** The database's address by way of this relay. */
  String url() {
    return url.replace(":" + databasePort + "/", ":" + door.getLocalPort() + "/");
  }

  /** The connections that are open stay open and carry nothing more. New ones work. */
  void fallSilent() {
    silent.addAll(open);
  }

  /** Ends every session and takes no new one, as PostgreSQL does while it restarts. */
  void goDown() {
    down = true;
    open.forEach(this::cut);
  }

  void comeBack() {
    down = false;
  }

  private void admit() {
    try {
      while (true) {
        Socket server = door.accept();
        if (down) {
          cut(server);
          continue;
        }
        Socket database = new Socket(InetAddress.getLoopbackAddress(), databasePort);
        open.addAll(List.of(server, database));
        threads.execute(() -> carry(server, database));
        threads.execute(() -> carry(database, server));
      }
    } catch (IOException closed) {
      // The relay's own end.
    }
  }

  private void carry(Socket from, Socket to) {
    byte[] buffer = new byte[16_384];
    try {
      try {
        to.setTcpNoDelay(true);
        for (int length;
            (length = from.getInputStream().read(buffer)) > 0 && !silent.contains(from); ) {
          to.getOutputStream().write(buffer, 0, length);
        }
      } catch (IOException cut) {
        // The other side learns of it below, unless the connection is silent.
      }
      if (silent.contains(from)) {
        new CountDownLatch(1).await();
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
    cut(from);
    cut(to);
  }

  private void cut(Socket socket) {
    open.remove(socket);
    try {
      socket.close();
    } catch (IOException alreadyGone) {
      // Nothing is left to end.
    }
  }

  @Override
  public void close() throws IOException {
    door.close();
    goDown();
    threads.shutdownNow();
  }
}
