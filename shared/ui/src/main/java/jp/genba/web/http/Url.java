package jp.genba.web.http;

import java.io.UnsupportedEncodingException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Writes and reads query strings. */
public final class Url {
  private Url() {}

  /** A path with names and values in turn. Null and empty values are left out. */
  public static String of(String path, @Nullable Object... namesAndValues) {
    StringBuilder url = new StringBuilder(path);
    for (int i = 0; i < namesAndValues.length; i += 2) {
      String value = Objects.toString(namesAndValues[i + 1], "");
      if (!value.isEmpty()) {
        url.append(url.indexOf("?") < 0 ? '?' : '&')
            .append(namesAndValues[i])
            .append('=')
            .append(encode(value));
      }
    }
    return url.toString();
  }

  /** The page of one record. */
  public static String record(String id) {
    return of("/record", "id", id);
  }

  public static String encode(String value) {
    try {
      return URLEncoder.encode(value, "UTF-8").replace("+", "%20");
    } catch (UnsupportedEncodingException e) {
      throw new IllegalStateException(e);
    }
  }

  static Map<String, List<String>> decode(String query) {
    Map<String, List<String>> parameters = new LinkedHashMap<>();
    try {
      for (String pair : query.split("&")) {
        String[] parts = pair.split("=", 2);
        if (parts.length == 2) {
          parameters
              .computeIfAbsent(URLDecoder.decode(parts[0], "UTF-8"), name -> new ArrayList<>())
              .add(URLDecoder.decode(parts[1], "UTF-8").replace("\r\n", "\n").replace("\0", ""));
        }
      }
    } catch (UnsupportedEncodingException | IllegalArgumentException e) {
      throw new Refusal("sync.damaged");
    }
    return parameters;
  }
}
