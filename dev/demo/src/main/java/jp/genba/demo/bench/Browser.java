package jp.genba.demo.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import jp.genba.text.Refusal;
import okhttp3.Cookie;
import okhttp3.CookieJar;
import okhttp3.FormBody;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;

/** Fetches pages as a browser would, keeping its cookies. Anything but 200 ends the benchmark. */
final class Browser {
  private final Map<String, Cookie> cookies = new ConcurrentHashMap<>();
  private final OkHttpClient client;
  private final HttpUrl site;

  /** Opens the address that signs in. */
  Browser(String address) {
    this.site = HttpUrl.get(address);
    this.client =
        new OkHttpClient.Builder()
            .proxy(java.net.Proxy.NO_PROXY)
            .readTimeout(Duration.ofMinutes(5))
            .cookieJar(
                new CookieJar() {
                  @Override
                  public void saveFromResponse(HttpUrl url, List<Cookie> given) {
                    given.forEach(cookie -> cookies.put(cookie.name(), cookie));
                  }

                  @Override
                  public List<Cookie> loadForRequest(HttpUrl url) {
                    return List.copyOf(cookies.values());
                  }
                })
            .build();
    send(to(address));
  }

  /** Milliseconds to get a page, which must show these words. */
  double time(String address, String words) {
    return time(to(address), words);
  }

  /** Milliseconds to post a form and get the page that it leads to, which must show these words. */
  double time(String address, FormBody form, String words) {
    return time(to(address).post(form), words);
  }

  private double time(Request.Builder request, String words) {
    long start = System.nanoTime();
    String page = send(request);
    double millis = Measures.since(start);
    if (!page.contains(words)) {
      throw new Refusal("bench.not-shown", request.build().url().encodedPath(), words);
    }
    return millis;
  }

  private Request.Builder to(String address) {
    return new Request.Builder().url(requireNonNull(site.resolve(address)));
  }

  private String send(Request.Builder request) {
    try (Response response = client.newCall(request.build()).execute()) {
      Measures.check(response.request().url().encodedPath(), response.code(), 200);
      return requireNonNull(response.body()).string();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
