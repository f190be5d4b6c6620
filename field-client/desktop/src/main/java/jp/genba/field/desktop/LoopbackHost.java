package jp.genba.field.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.imageio.ImageIO;
import jp.genba.field.app.FieldApp;
import jp.genba.field.store.Device;
import jp.genba.text.Digests;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.FailureLog;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import org.mapsforge.map.awt.graphics.AwtGraphicFactory;

/**
 * Serves the app to a browser on this machine, and to nobody else.
 *
 * <p>Other users of the machine lack the secret of this launch. Other pages in the same browser do
 * carry its cookie, so they are told apart by Host, which defeats a name that points here, and by
 * Origin.
 */
public final class LoopbackHost implements AutoCloseable {
  private final String secret = Digests.token(new SecureRandom(), 16);
  private final ExecutorService workers = Executors.newFixedThreadPool(8);
  private final HttpServer server;
  private final FieldApp app;

  /** Port 0 picks a free one. */
  public LoopbackHost(Device device, int port) {
    System.setProperty("java.awt.headless", "true");
    // Otherwise each map tile passes through a temporary file, for which there may be no room.
    ImageIO.setUseCache(false);
    // Otherwise a page's body waits 40 ms for the browser to acknowledge its headers.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    try {
      this.server =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    } catch (IOException e) {
      throw new Refusal("desktop.cannot-listen", port);
    }
    this.app = new FieldApp(device, () -> AwtGraphicFactory.INSTANCE);
    server.createContext("/", this::serve);
    server.setExecutor(workers);
    server.start();
  }

  private int port() {
    return server.getAddress().getPort();
  }

  /** The address that opens the app. It holds the secret. */
  public String address() {
    return "http://127.0.0.1:" + port() + "/?key=" + secret;
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      URI uri = exchange.getRequestURI();
      Reply reply =
          answer(
              new Request(
                  exchange.getRequestMethod(),
                  uri.getRawPath(),
                  uri.getRawQuery(),
                  exchange.getRequestHeaders()::getFirst,
                  exchange.getRequestBody()));
      reply.headers().forEach(exchange.getResponseHeaders()::set);
      exchange.sendResponseHeaders(
          reply.status(), reply.body().length == 0 ? -1 : reply.body().length);
      exchange.getResponseBody().write(reply.body());
    }
  }

  private Reply answer(Request request) {
    // Browsers share cookies among the ports of a host, so the cookie's name includes the port.
    String cookie = "genba-" + port();
    boolean ownHost =
        List.of("127.0.0.1:" + port(), "localhost:" + port()).contains(request.header("Host"));
    boolean opening =
        request.method().equals("GET") && isSecret(request.address().replaceFirst("^/\\?key=", ""));
    if (!ownHost || !(opening || (isSecret(request.cookie(cookie)) && !isForeign(request)))) {
      return plain(403, Text.of("desktop.not-this-launch"));
    }
    try {
      Reply reply = app.answer(request);
      return opening
          ? reply.with("Set-Cookie", cookie + "=" + secret + "; Path=/; HttpOnly; SameSite=Lax")
          : reply;
    } catch (RuntimeException fault) {
      System.getLogger("genba")
          .log(
              System.Logger.Level.ERROR,
              request.method() + " " + request.path() + " failed: " + FailureLog.describe(fault));
      return plain(500, Text.of("desktop.failed"));
    }
  }

  /** A page elsewhere may lead the user here, which changes nothing and shows it nothing. */
  private static boolean isForeign(Request request) {
    boolean navigation =
        request.method().equals("GET") && request.header("Sec-Fetch-Dest").equals("document");
    return request.isFromElsewhere() && !navigation;
  }

  private boolean isSecret(String given) {
    return MessageDigest.isEqual(given.getBytes(UTF_8), secret.getBytes(UTF_8));
  }

  private static Reply plain(int status, Text words) {
    return Reply.of(
            "text/plain; charset=utf-8",
            (words.in(Language.JA) + "\n" + words.in(Language.EN)).getBytes(UTF_8))
        .withStatus(status);
  }

  @Override
  public void close() {
    server.stop(0);
    workers.shutdown();
    app.close();
  }
}
