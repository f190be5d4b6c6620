package jp.genba.server.http;

import io.javalin.http.Context;
import jp.genba.sync.EnrolmentCode;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Where and how a server listens.
 *
 * @param port 0 for any free one
 * @param tls null for plain HTTP
 * @param behindProxy whether a proxy in front speaks TLS and sets {@code X-Forwarded-For}
 */
public record Listening(String host, int port, @Nullable Tls tls, boolean behindProxy) {
  public Listening {
    if (tls == null && !behindProxy && !EnrolmentCode.isLoopback(host)) {
      throw new Refusal("sync.needs-tls", "http://" + host);
    }
  }

  public static Listening loopback(int port) {
    return new Listening("127.0.0.1", port, null, false);
  }

  /** Whether browsers reach the server over TLS. */
  public boolean isSecure() {
    return tls != null || behindProxy;
  }

  /**
   * The address that a request came from. Of a proxy's list, only its own last entry is believed.
   */
  public String caller(Context context) {
    String forwarded = behindProxy ? context.header("X-Forwarded-For") : null;
    return forwarded == null
        ? context.ip()
        : forwarded.substring(forwarded.lastIndexOf(',') + 1).strip();
  }
}
