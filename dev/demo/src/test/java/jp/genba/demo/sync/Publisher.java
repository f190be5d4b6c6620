package jp.genba.demo.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import jp.genba.text.Resources;

/** A stand-in on loopback for those who publish maps, place names and shelters. */
final class Publisher implements AutoCloseable {
  final Map<String, byte[]> files = new ConcurrentHashMap<>();

  /** Where each answer for a map began. */
  final List<Integer> mapStarts = new CopyOnWriteArrayList<>();

  /** No answer gets beyond this byte of its file. */
  volatile int breaksAt = Integer.MAX_VALUE;

  private final HttpServer server;

  Publisher() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  String address(String path) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  void put(String path, String content) {
    files.put(path, content.replace('\'', '"').getBytes(UTF_8));
  }

  /** The bundled map with noise after it, and the file's size set right in its header. */
  static byte[] map(int size) {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    ByteBuffer.wrap(bytes).put(Resources.find("web/overview.map")).putLong(28, size);
    return bytes;
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      byte[] file = files.get(path);
      if (file == null) {
        exchange.sendResponseHeaders(404, -1);
        return;
      }
      String range = exchange.getRequestHeaders().getFirst("Range");
      int from = range == null ? 0 : Integer.parseInt(range.replaceAll("[^0-9]", ""));
      if (path.endsWith(".map")) {
        mapStarts.add(from);
      }
      exchange.getResponseHeaders().set("ETag", "\"" + Arrays.hashCode(file) + "\"");
      exchange
          .getResponseHeaders()
          .set("Content-Range", "bytes %d-%d/%d".formatted(from, file.length - 1, file.length));
      exchange.sendResponseHeaders(range == null ? 200 : 206, file.length - from);
      exchange.getResponseBody().write(file, from, Math.min(breaksAt, file.length) - from);
      exchange.getResponseBody().flush();
      if (breaksAt < file.length) {
        throw new IOException("the line is cut");
      }
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
