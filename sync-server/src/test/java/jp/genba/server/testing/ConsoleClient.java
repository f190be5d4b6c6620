package jp.genba.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.damage.Scope;
import jp.genba.incident.Incident;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.server.access.Role;
import jp.genba.server.local.LocalServer;
import okhttp3.FormBody;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;

/** A browser without the browser: it keeps its cookies and sends its page's token. */
public final class ConsoleClient {
  public record Answer(int status, okhttp3.Headers headers, byte[] bytes) {
    public String text() {
      return new String(bytes, UTF_8);
    }

    /** The hidden fields of the page's form, as names and values in turn. */
    public List<String> hidden() {
      return Pattern.compile("type=\"hidden\" name=\"(\\w+)\" value=\"([^\"]*)\"")
          .matcher(text())
          .results()
          .flatMap(
              field ->
                  Stream.of(
                      field.group(1),
                      field
                          .group(2)
                          .replace("&#34;", "\"")
                          .replace("&#39;", "'")
                          .replace("&lt;", "<")
                          .replace("&amp;", "&")))
          .toList();
    }
  }

  private static final OkHttpClient CLIENT =
      new OkHttpClient.Builder().followRedirects(false).proxy(java.net.Proxy.NO_PROXY).build();

  private final String url;
  private final Map<String, String> cookies = new HashMap<>();
  private String token = "";

  public ConsoleClient(LocalServer server) {
    this.url = server.url();
  }

  public static ConsoleClient signedIn(
      LocalServer server, Role role, String office, Incident incident) {
    Office where = Hokkaido.office(office);
    ConsoleClient client = new ConsoleClient(server);
    client.signInBy(
        server.consoleLink(role + " " + office, role, where, new Scope(where, false, incident)));
    return client;
  }

  private void signInBy(String link) {
    get(link.substring(url.length()));
    get("/me");
  }

  public Answer get(String address) {
    return send(to(address));
  }

  public Answer post(String address, String... namesAndValues) {
    return post(address, List.of(namesAndValues));
  }

  public Answer post(String address, List<String> namesAndValues) {
    FormBody.Builder form = new FormBody.Builder();
    for (int i = 0; i < namesAndValues.size(); i += 2) {
      form.add(namesAndValues.get(i), namesAndValues.get(i + 1));
    }
    return send(to(address).post(form.build()));
  }

  public Answer upload(String address, byte[] file) {
    return send(to(address).post(RequestBody.create(file)));
  }

  /** Opens a form, and posts it with these fields filled in. */
  public Answer fill(String address, String... namesAndValues) {
    return post(
        address, Stream.concat(get(address).hidden().stream(), Stream.of(namesAndValues)).toList());
  }

  public Request.Builder to(String address) {
    String cookie =
        cookies.entrySet().stream()
            .map(each -> each.getKey() + "=" + each.getValue())
            .collect(joining("; "));
    return new Request.Builder()
        .url(url + address)
        .header("Cookie", cookie)
        .header("X-Token", token);
  }

  public Answer send(Request.Builder request) {
    try (Response response = CLIENT.newCall(request.build()).execute()) {
      response.headers("Set-Cookie").stream()
          .map(each -> each.split("[=;]"))
          .forEach(parts -> cookies.put(parts[0], parts[1]));
      Answer answer = new Answer(response.code(), response.headers(), response.body().bytes());
      Pattern.compile("data-token=\"(\\w+)\"")
          .matcher(answer.text())
          .results()
          .forEach(found -> token = found.group(1));
      return answer;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
