package jp.genba.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import jp.genba.intake.InputFile;
import jp.genba.sync.TooLarge;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Streams;
import org.jspecify.annotations.Nullable;

/** A request for a screen, free of any server or toolkit, so that each host can make one. */
public final class Request {
  private static final int FORM_MEGABYTES = 32;

  private final String method;
  private final String path;
  private final String query;
  private final Function<String, @Nullable String> headers;
  private final InputStream body;
  private @Nullable Map<String, List<String>> posted;

  /** Takes the query as it was sent, still encoded. The body is read only when it is asked for. */
  public Request(
      String method,
      String path,
      @Nullable String query,
      Function<String, @Nullable String> headers,
      InputStream body) {
    this.method = method;
    this.path = path;
    this.query = requireNonNullElse(query, "");
    this.headers = headers;
    this.body = body;
  }

  public String method() {
    return method;
  }

  public String path() {
    return path;
  }

  /** The path with its query. */
  public String address() {
    return query.isEmpty() ? path : path + "?" + query;
  }

  /** The header's value; empty if it is absent. */
  public String header(String name) {
    return requireNonNullElse(headers.apply(name), "");
  }

  /** The cookie's value; empty if it is absent. */
  public String cookie(String name) {
    return Arrays.stream(header("Cookie").split("; *"))
        .filter(each -> each.startsWith(name + "="))
        .map(each -> each.substring(name.length() + 1))
        .findFirst()
        .orElse("");
  }

  /** Whether the page's script asks, for a part of the page, rather than the browser for a page. */
  public boolean isPartial() {
    return !header("HX-Request").isEmpty();
  }

  /** Whether the browser says that it comes from another site's page. */
  public boolean isFromElsewhere() {
    String origin = header("Origin");
    String site = header("Sec-Fetch-Site");
    return site.isEmpty()
        ? !origin.isEmpty() && !origin.replaceFirst("^https?://", "").equals(header("Host"))
        : !site.equals("same-origin") && !site.equals("none");
  }

  /** The values of the query. */
  public Map<String, List<String>> query() {
    return Url.decode(query);
  }

  /** The values of a posted form. */
  public Map<String, List<String>> posted() {
    if (posted == null) {
      boolean isForm = header("Content-Type").startsWith("application/x-www-form-urlencoded");
      posted = isForm ? Url.decode(new String(bytes(FORM_MEGABYTES), UTF_8)) : Map.of();
    }
    return posted;
  }

  public List<String> posted(String name) {
    return posted().getOrDefault(name, List.of());
  }

  /** The parameter's values in the posted form, or else in the query. */
  public List<String> all(String name) {
    return posted().containsKey(name) ? posted(name) : query().getOrDefault(name, List.of());
  }

  /** The parameter's last value; empty if it is absent. */
  public String text(String name) {
    List<String> values = all(name);
    return values.isEmpty() ? "" : values.get(values.size() - 1);
  }

  public boolean has(String name) {
    return !text(name).isEmpty();
  }

  public int number(String name) {
    String digits = Spelling.narrow(text(name));
    if (!digits.matches("[0-9]{1,9}")) {
      throw new Refusal("text.bad-member", name);
    }
    return Integer.parseInt(digits);
  }

  /** The parameter as an address within this site, so that no link can lead a user elsewhere. */
  public String localAddress(String name, String otherwise) {
    return text(name).matches("/([a-zA-Z0-9_?][a-zA-Z0-9_?&=%+.*/:-]*)?") ? text(name) : otherwise;
  }

  /** An uploaded file, which is sent as the whole body. */
  public InputStream stream() {
    return body;
  }

  public byte[] bytes(int mostMegabytes) {
    String length = header("Content-Length");
    if (length.matches("[0-9]{1,18}") && Long.parseLong(length) > (long) mostMegabytes << 20) {
      throw new TooLarge("sync.too-large", mostMegabytes);
    }
    try {
      byte[] bytes = Streams.readAtMost(body, mostMegabytes << 20);
      if (bytes == null) {
        throw new TooLarge("sync.too-large", mostMegabytes);
      }
      return bytes;
    } catch (IOException cutOff) {
      throw new Refusal("sync.damaged");
    }
  }

  /** An uploaded file under the name that it had. */
  public InputFile file() {
    return new InputFile(Refusal.quote(text("name")), bytes(InputFile.LARGEST_MEGABYTES));
  }
}
