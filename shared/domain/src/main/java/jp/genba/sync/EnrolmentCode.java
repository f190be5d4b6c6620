package jp.genba.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Base64;
import java.util.regex.Pattern;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.text.Digests;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;

/**
 * What a device needs to join a server, in one piece of text.
 *
 * @param fingerprint the SHA-256 of the server's certificate; empty without TLS
 */
public record EnrolmentCode(String url, String secret, String fingerprint, Office office) {
  private static final String PREFIX = "genba1-";
  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|127(\\.[0-9]{1,3}){3}|\\[?(::1|0:0:0:0:0:0:0:1)\\]?");

  /** Reads a code, even one that mail has wrapped or a keyboard has widened. */
  public static EnrolmentCode parse(String written) {
    String code = Spelling.narrow(written).replaceAll("[ \\t-\\r\"'<>「」]", "");
    try {
      String[] parts =
          new String(Base64.getUrlDecoder().decode(code.substring(PREFIX.length())), UTF_8)
              .split(" ", -1);
      if (parts.length == 5) {
        EnrolmentCode read =
            new EnrolmentCode(parts[0], parts[1], parts[2], Hokkaido.office(parts[3]));
        if (read.encode().equals(code)) {
          return read;
        }
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException | Refusal e) {
      throw new Refusal("sync.bad-code");
    }
    throw new Refusal("sync.bad-code");
  }

  public String encode() {
    String body = String.join(" ", url, secret, fingerprint, office.id());
    String checked = body + " " + Digests.sha256(body).substring(0, 6);
    return PREFIX + Base64.getUrlEncoder().withoutPadding().encodeToString(checked.getBytes(UTF_8));
  }

  /** A server's address with no slash at the end. Secrets leave the machine over TLS only. */
  public static String checkUrl(String written) {
    String url = Spelling.narrow(written).replaceAll("/+$", "");
    URI uri;
    try {
      uri = new URI(url);
    } catch (URISyntaxException e) {
      throw new Refusal("sync.bad-url", Refusal.quote(written));
    }
    if (uri.getHost() == null
        || uri.getPort() == 0
        || uri.getPort() > 65_535
        || uri.getUserInfo() != null
        || uri.getQuery() != null
        || uri.getFragment() != null
        || !url.matches("https?://.*")) {
      throw new Refusal("sync.bad-url", Refusal.quote(written));
    }
    if (url.startsWith("http:") && !isLoopback(uri.getHost())) {
      throw new Refusal("sync.needs-tls", url);
    }
    return url;
  }

  public static boolean isLoopback(String host) {
    return LOOPBACK.matcher(host).matches();
  }

  /** Without the secret, so that it cannot slip into a log. */
  @Override
  public String toString() {
    return "enrolment code for " + office.id() + " at " + url;
  }
}
