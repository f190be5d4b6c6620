package jp.genba.server.store;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javax.net.SocketFactory;
import org.jspecify.annotations.Nullable;

/**
 * Sockets whose timeout covers sending as well. Java's covers only reading, so a large statement
 * sent into a silent connection would block for ever. PostgreSQL's driver makes this by its name.
 */
public final class TimedSockets extends SocketFactory {
  private static final ScheduledThreadPoolExecutor TIMER =
      new ScheduledThreadPoolExecutor(
          1,
          work -> {
            Thread daemon = new Thread(work, "socket-timeouts");
            daemon.setDaemon(true);
            return daemon;
          });

  static {
    TIMER.setRemoveOnCancelPolicy(true);
  }

  private static final class TimedSocket extends Socket {
    @Override
    public OutputStream getOutputStream() throws IOException {
      return new FilterOutputStream(super.getOutputStream()) {
        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
          long millis = getSoTimeout() == 0 ? Long.MAX_VALUE : getSoTimeout();
          Future<?> alarm = TIMER.schedule(() -> giveUp(), millis, TimeUnit.MILLISECONDS);
          try {
            out.write(bytes, from, length);
          } finally {
            alarm.cancel(false);
          }
        }
      };
    }

    private boolean giveUp() throws IOException {
      close();
      return true;
    }
  }

  @Override
  public Socket createSocket() {
    return new TimedSocket();
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    return createSocket(host, port, null, 0);
  }

  @Override
  public Socket createSocket(InetAddress host, int port) throws IOException {
    return createSocket(host, port, null, 0);
  }

  @Override
  public Socket createSocket(String host, int port, @Nullable InetAddress local, int localPort)
      throws IOException {
    return createSocket(InetAddress.getByName(host), port, local, localPort);
  }

  @Override
  public Socket createSocket(InetAddress host, int port, @Nullable InetAddress local, int localPort)
      throws IOException {
    Socket socket = createSocket();
    socket.bind(new InetSocketAddress(local, localPort));
    socket.connect(new InetSocketAddress(host, port));
    return socket;
  }
}
