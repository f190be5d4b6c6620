package jp.genba.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The answer to a request. Every reply forbids caching, framing and anything from outside. */
public record Reply(int status, Map<String, String> headers, byte[] body) {
  private static final Map<String, String> GUARDS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'self'; img-src 'self' data: blob:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
          "X-Content-Type-Options",
          "nosniff",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "Referrer-Policy",
          "same-origin",
          "Cache-Control",
          "no-store");

  public static Reply of(String contentType, byte[] body) {
    return new Reply(200, GUARDS, body).with("Content-Type", contentType);
  }

  public static Reply html(String html) {
    return of("text/html; charset=utf-8", html.getBytes(UTF_8));
  }

  public static Reply json(JsonElement json) {
    return of("application/json", json.toString().getBytes(UTF_8));
  }

  /** A file for the browser to save. */
  public static Reply download(String name, String contentType, byte[] body) {
    String plain = name.replaceAll("[\\x00-\\x1F\\x7F/\\\\:*?\"<>|]", "_");
    return of(contentType, body)
        .with("Content-Disposition", "attachment; filename*=UTF-8''" + Url.encode(plain));
  }

  /** Sends the user on to a page. A script is told by a header, as a WebView cannot redirect. */
  public static Reply goTo(Request request, String address) {
    return request.isPartial()
        ? html("").with("HX-Redirect", address)
        : html("").with("Location", address).withStatus(303);
  }

  /** Has the script load the same page again. */
  public static Reply refresh() {
    return html("").with("HX-Refresh", "true");
  }

  public Reply with(String header, String value) {
    Map<String, String> more = new LinkedHashMap<>(headers);
    more.put(header, value);
    return new Reply(status, more, body);
  }

  /** Also lets the page show pictures from these origins. */
  public Reply showingPicturesFrom(List<String> origins) {
    String name = "Content-Security-Policy";
    return with(
        name,
        headers
            .getOrDefault(name, "")
            .replace(
                " blob:;",
                " blob:" + origins.stream().map(origin -> " " + origin).collect(joining()) + ";"));
  }

  public Reply withStatus(int other) {
    return new Reply(other, headers, body);
  }

  /** Lets the browser keep it, for what is the same for everyone. */
  public Reply kept(Duration time) {
    return with("Cache-Control", "private, max-age=" + time.toMillis() / 1000);
  }
}
