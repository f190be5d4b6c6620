package jp.genba.client;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import javax.net.SocketFactory;

/**
 * Sockets that send at once. By default the end of a request waits until its beginning has been
 * acknowledged, which costs each request another round trip.
 */
final class NoDelaySockets extends SocketFactory {
  private final SocketFactory system;

  NoDelaySockets(SocketFactory system) {
    this.system = system;
  }

  private static Socket prompt(Socket socket) throws IOException {
    socket.setTcpNoDelay(true);
    return socket;
  }

  @Override
  public Socket createSocket() throws IOException {
    return prompt(system.createSocket());
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    return prompt(system.createSocket(host, port));
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress local, int localPort)
      throws IOException {
    return prompt(system.createSocket(host, port, local, localPort));
  }

  @Override
  public Socket createSocket(InetAddress host, int port) throws IOException {
    return prompt(system.createSocket(host, port));
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort)
      throws IOException {
    return prompt(system.createSocket(host, port, local, localPort));
  }
}
