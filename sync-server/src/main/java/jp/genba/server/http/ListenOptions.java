package jp.genba.server.http;

import io.javalin.http.Context;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Collections;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
public record ListenOptions(String host, int port, @Nullable Tls tls, boolean behindProxy) {
  private static final Pattern IPV4 =
      Pattern.compile("([0-9]{1,3}(?:[.][0-9]{1,3}){3})(?::[0-9]+)?");
  private static final Pattern IPV6 =
      Pattern.compile("\\[?([0-9a-fA-F]*:[0-9a-fA-F:.]+)(?:%[^\\]]*)?(?:\\](?::[0-9]+)?)?");

  public ListenOptions {
    if (tls == null && !behindProxy && !EnrolmentCode.isLoopback(host)) {
      throw new Refusal("sync.needs-tls", "http://" + host);
    }
  }

  public static ListenOptions loopback(int port) {
    return new ListenOptions("127.0.0.1", port, null, false);
  }

  /** Whether browsers reach the server over TLS. */
  public boolean isSecure() {
    return tls != null || behindProxy;
  }

  /**
   * The address that a request came from. Only the proxy's own entry is believed, which is the last
   * of the last line. All before it are the caller's to invent.
   */
  public String caller(Context context) {
    String forwarded =
        behindProxy
            ? String.join(",", Collections.list(context.req().getHeaders("X-Forwarded-For")))
            : "";
    return address(forwarded.substring(forwarded.lastIndexOf(',') + 1).strip())
        .or(() -> address(context.ip()))
        .orElseGet(context::ip);
  }

  /** An address in one spelling and without its port, which changes with every connection. */
  private static Optional<String> address(String written) {
    Matcher four = IPV4.matcher(written);
    if (four.matches()) {
      return Optional.of(four.group(1));
    }
    Matcher six = IPV6.matcher(written);
    try {
      // In brackets it is only ever parsed, and never looked up as a name.
      return six.matches()
          ? Optional.of(InetAddress.getByName("[" + six.group(1) + "]").getHostAddress())
          : Optional.empty();
    } catch (UnknownHostException malformed) {
      return Optional.empty();
    }
  }
}
