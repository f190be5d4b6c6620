package jp.genba.web.http;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import jp.genba.text.Streams;

/** The stylesheet, the scripts and their libraries, all from the jar. */
public final class Assets {
  private static final String OWN_FOLDER = "/jp/genba/web/";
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
          "map.css",
          "page.js",
          "access.js",
          "files.js",
          "safety.js",
          "steps.js",
          "places.js",
          "icon.svg");

  /** These are served as one script, so that a page without a map does not ask for them all. */
  private static final List<String> MAP_SCRIPTS =
      List.of(
          "map-pins.js",
          "map-zones.js",
          "map-layers.js",
          "map-screen.js",
          "map-picker.js",
          "map.js");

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
    FILES.forEach((name, resource) -> add(routes, name, List.of(resource)));
    OWN.forEach(name -> add(routes, name, List.of(OWN_FOLDER + name)));
    add(routes, "map.js", MAP_SCRIPTS.stream().map(name -> OWN_FOLDER + name).collect(toList()));
  }

  private static void add(Routes<?> routes, String name, List<String> resources) {
    String type = requireNonNull(TYPES.get(name.substring(name.lastIndexOf('.') + 1)));
    routes.get(
        "/assets/" + name,
        Permission.NOTHING,
        visit -> Reply.of(type, joined(resources)).kept(Duration.ofMinutes(10)));
  }

  private static byte[] joined(List<String> resources) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    resources.stream().map(Assets::read).forEach(bytes -> all.write(bytes, 0, bytes.length));
    return all.toByteArray();
  }

  private static byte[] read(String resource) {
    try (InputStream in = requireNonNull(Assets.class.getResourceAsStream(resource), resource)) {
      return requireNonNull(Streams.readAtMost(in, Integer.MAX_VALUE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
