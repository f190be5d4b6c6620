package jp.genba.field.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import jp.genba.field.store.Device;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;

/** Someone at the app, without the browser: it keeps a page's hidden fields as the script does. */
final class AppUser implements AutoCloseable {
  private final FieldApp app;

  /** One open form. */
  final class Tab {
    private final String query;
    private final Map<String, List<String>> fields = new LinkedHashMap<>();
    final String page;

    private Tab(String query) {
      this.query = query;
      this.page = get("/entry" + query);
      Pattern.compile("<input type=\"(?:hidden|text)\" name=\"([A-Za-z]+)\" value=\"([^\"]*)\"")
          .matcher(page)
          .results()
          .forEach(
              each ->
                  fields
                      .computeIfAbsent(each.group(1), name -> new ArrayList<>())
                      .add(each.group(2)));
    }

    String value(String name) {
      return String.join("", fields.get(name));
    }

    Tab type(String name, String value) {
      fields.put(name, List.of(value));
      String typedAt = send("POST", "/entry/preview" + query, fields).headers().get("X-Typed-At");
      if (typedAt != null) {
        fields.put("typedAt", List.of(typedAt));
      }
      return this;
    }

    /** Presses Save. Gives the next page, or else the question that the form asks. */
    String save() {
      Reply reply = send("POST", "/entry" + query, fields);
      String next = reply.headers().get("HX-Redirect");
      String said = new String(reply.body(), UTF_8);
      Pattern.compile("name=\"confirmed\" value=\"([^\"]*)\"")
          .matcher(said)
          .results()
          .forEach(each -> fields.put("confirmed", List.of(each.group(1))));
      return next == null ? said : get(next);
    }
  }

  AppUser(Device device) {
    this.app = new FieldApp(device, () -> null);
  }

  Tab form(String query) {
    return new Tab(query);
  }

  String get(String address) {
    return new String(send("GET", address, Map.of()).body(), UTF_8);
  }

  Reply send(String method, String address, Map<String, List<String>> form) {
    String[] parts = address.split("[?]", 2);
    String body =
        form.entrySet().stream()
            .flatMap(
                field ->
                    field.getValue().stream()
                        .map(value -> field.getKey() + "=" + Url.encode(value)))
            .collect(joining("&"));
    Map<String, String> headers =
        method.equals("GET")
            ? Map.of()
            : Map.of("HX-Request", "true", "Content-Type", "application/x-www-form-urlencoded");
    return app.answer(
        new Request(
            method,
            parts[0],
            parts.length > 1 ? parts[1] : null,
            headers::get,
            new ByteArrayInputStream(body.getBytes(UTF_8))));
  }

  @Override
  public void close() {
    app.close();
  }
}
