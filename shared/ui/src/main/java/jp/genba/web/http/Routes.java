package jp.genba.web.http;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A table of screens by method and path. No route can be added without saying whom it is for.
 *
 * @param <V> what a screen is told of its user
 */
public final class Routes<V> {
  public record Route<V>(
      String method, String path, Permission permission, Function<? super V, Reply> screen) {}

  private final Map<String, Route<V>> routes = new LinkedHashMap<>();

  public void get(String path, Permission permission, Function<? super V, Reply> screen) {
    add(new Route<>("GET", path, permission, screen));
  }

  public void post(String path, Permission permission, Function<? super V, Reply> screen) {
    add(new Route<>("POST", path, permission, screen));
  }

  private void add(Route<V> route) {
    if (routes.put(route.method() + " " + route.path(), route) != null) {
      throw new IllegalArgumentException("two routes for " + route.path());
    }
  }

  public @Nullable Route<V> find(Request request) {
    return routes.get(request.method() + " " + request.path());
  }

  public List<Route<V>> all() {
    return List.copyOf(routes.values());
  }
}
