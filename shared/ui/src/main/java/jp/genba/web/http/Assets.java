package jp.genba.web.http;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import jp.genba.text.Streams;

/** The stylesheet, the scripts and their libraries, all from the jar. */
public final class Assets {
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";
  private static final Map<String, String> FILES =
      Map.of(
          "htmx.js", "/META-INF/resources/webjars/htmx.org/2.0.10/dist/htmx.min.js",
          "leaflet.js", LEAFLET + "leaflet.js",
          "leaflet.css", LEAFLET + "leaflet.css");
  private static final List<String> OWN =
      List.of(
          "base.css",
          "parts.css",
          "shell.css",
          "print.css",
          "page.js",
          "files.js",
          "safety.js",
          "steps.js",
          "places.js",
          "map.js",
          "icon.svg");
  private static final Map<String, String> TYPES =
      Map.of(
          "js",
          "text/javascript; charset=utf-8",
          "css",
          "text/css; charset=utf-8",
          "svg",
          "image/svg+xml");

  private Assets() {}

  public static void addTo(Routes<?> routes) {
    FILES.forEach((name, resource) -> add(routes, name, resource));
    OWN.forEach(name -> add(routes, name, "/jp/genba/web/" + name));
  }

  private static void add(Routes<?> routes, String name, String resource) {
    String type = requireNonNull(TYPES.get(name.substring(name.lastIndexOf('.') + 1)));
    routes.get(
        "/assets/" + name,
        Permission.NOTHING,
        visit -> Reply.of(type, read(resource)).kept(Duration.ofMinutes(10)));
  }

  private static byte[] read(String resource) {
    try (InputStream in = requireNonNull(Assets.class.getResourceAsStream(resource), resource)) {
      return requireNonNull(Streams.readAtMost(in, Integer.MAX_VALUE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
