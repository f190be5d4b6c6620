package jp.genba.server.http;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import jp.genba.server.store.ServerDatabase;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running server. */
public final class WebServer implements AutoCloseable {
  /** How long a stop waits for the requests that are under way. */
  private static final Duration GRACE = Duration.ofSeconds(20);

  private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);

  private final ListenOptions listening;
  private final Javalin javalin;

  /** Starts listening, with the devices' API and whatever else the caller adds. */
  public WebServer(ServerDatabase database, ListenOptions listening, Consumer<JavalinConfig> more) {
    this.listening = listening;
    this.javalin =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.startup.startupWatcherEnabled = false;
              config.jetty.addConnector(this::connector);

              new SyncRoutes(database, listening, new ExchangeLimiter()).addTo(config.routes);
              config.routes.before("/health", new Health(database)::check);
              new Metrics(database, listening).addTo(config);
              config.routes.exception(Exception.class, WebServer::fail);
              config.routes.exception(HttpResponseException.class, WebServer::fail);
              config.router.handlerWrapper(endpoint -> catchingErrors(endpoint.handler));
              more.accept(config);
            });
    try {
      javalin.start();
    } catch (JavalinException e) {
      throw new Refusal("server.cannot-listen", listening.host(), listening.port());
    }
  }

  private ServerConnector connector(Server server, HttpConfiguration http) {
    // The answers to a ledger's questions come in the query, since the body is the file.
    http.setRequestHeaderSize(32 << 10);
    Tls tls = listening.tls();
    ServerConnector connector;
    if (tls == null) {
      connector = new ServerConnector(server, new HttpConnectionFactory(http));
    } else {
      SslContextFactory.Server factory = new SslContextFactory.Server();
      factory.setSslContext(tls.context());
      // A pinned certificate serves under any name.
      http.addCustomizer(new SecureRequestCustomizer(false));
      connector = new ServerConnector(server, factory, new HttpConnectionFactory(http));
    }
    connector.setHost(listening.host());
    connector.setPort(listening.port());
    connector.setAcceptQueueSize(1_024);
    connector.setShutdownIdleTimeout(100);
    return connector;
  }

  /** Javalin would answer an error of the runtime itself, and log neither it nor its route. */
  private static Handler catchingErrors(Handler handler) {
    return context -> {
      try {
        handler.handle(context);
      } catch (LinkageError | VirtualMachineError | AssertionError error) {
        fail(error, context);
      }
    };
  }

  private static void fail(Throwable failure, Context context) {
    SyncRoutes.reply(context, Json.of("error", Failures.answer(failure, context).toJson()));
  }

  public int port() {
    return javalin.port();
  }

  /** The address at which this machine reaches the server. */
  public String url() {
    String host = listening.host().contains(":") ? "[" + listening.host() + "]" : listening.host();
    return (listening.tls() == null ? "http://" : "https://") + host + ":" + port();
  }

  /** Each route as its method and path. */
  public List<String> routes() {
    return javalin.unsafe.internalRouter.allHttpHandlers().stream()
        .filter(each -> each.endpoint.method.isHttpMethod())
        .map(each -> each.endpoint.method.name() + " " + each.endpoint.path)
        .toList();
  }

  @Override
  public void close() {
    stop(GRACE);
  }

  /** Jetty stops all the same when the wait runs out, so the caller can go on to close its data. */
  void stop(Duration grace) {
    javalin.jettyServer().server().setStopTimeout(grace.toMillis());
    try {
      javalin.stop();
    } catch (JavalinException e) {
      if (!(e.getCause() instanceof TimeoutException)) {
        throw e;
      }
      LOG.warn("Connections that were still open after {} s have been cut.", grace.toSeconds());
    }
  }
}
