package jp.genba.android.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.webkit.JavascriptInterface;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import jp.genba.text.Language;
import jp.genba.text.Resources;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import org.jspecify.annotations.Nullable;

/**
 * Carries a WebView's requests to the app within the process: there is no port, and no request is
 * ever passed on to the network.
 *
 * <p>A WebView shows its host each request without the body. So {@code bridge.js} first hands the
 * body to {@link #append}, and then makes the request with the body's name in a header.
 */
public final class Bridge {
  /** The name under which pages see this object. */
  public static final String NAME = "genbaHost";

  /** Android reserves this name for an app's own pages. HTTPS lets them use camera and position. */
  public static final String ORIGIN = "https://appassets.androidplatform.net";

  private static final String ATTACHMENT = "attachment; filename*=UTF-8''";

  /** What only the phone can do. Called on the WebView's threads. */
  public interface Phone {
    void offer(String name, byte[] file) throws IOException;

    void print();

    /** A picture that was taken for a page which has since been lost; given only once. */
    byte @Nullable [] unclaimedPicture() throws IOException;
  }

  private final Function<Request, Reply> app;
  private final Phone phone;
  private final Bodies bodies;

  public Bridge(Function<Request, Reply> app, Phone phone, File scratch) {
    this.app = app;
    this.phone = phone;
    this.bodies = new Bodies(scratch);
  }

  public static boolean isOwn(String url) {
    return url.startsWith(ORIGIN + "/");
  }

  @JavascriptInterface
  public boolean append(String name, String base64) {
    return bodies.append(name, base64);
  }

  @JavascriptInterface
  public void print() {
    phone.print();
  }

  /** Never throws, as that would end the process. */
  public Reply answer(String method, String url, Map<String, String> sent) {
    if (!isOwn(url)) {
      return problem(403, Text.of("view.no-such-page"), "");
    }
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    headers.putAll(sent);
    String[] address = url.substring(ORIGIN.length()).split("#", 2)[0].split("\\?", 2);
    String query = address.length > 1 ? address[1] : null;
    try (InputStream body =
        method.equals("GET")
            ? new ByteArrayInputStream(new byte[0])
            : bodies.take(headers.getOrDefault("X-Body", ""))) {
      return body == null
          ? problem(400, Text.of("phone.no-body"), "")
          : answer(new Request(method, address[0], query, headers::get, body));
    } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError fault) {
      Logger.getLogger("genba").log(Level.SEVERE, address[0], fault);
      return problem(500, Text.of("phone.failed"), fault.toString());
    }
  }

  private Reply answer(Request request) throws IOException {
    if (request.path().equals("/host/picture")) {
      byte[] picture = phone.unclaimedPicture();
      return picture == null ? Reply.html("").withStatus(204) : Reply.of("image/jpeg", picture);
    }
    Reply reply = app.apply(request);
    String disposition = reply.headers().getOrDefault("Content-Disposition", "");
    if (disposition.startsWith(ATTACHMENT)) {
      phone.offer(
          URLDecoder.decode(disposition.substring(ATTACHMENT.length()), "UTF-8"), reply.body());
      return Reply.html("");
    }
    if (request.path().equals("/assets/page.js")) {
      String script = Resources.text("android/bridge.js") + new String(reply.body(), UTF_8);
      return new Reply(reply.status(), reply.headers(), script.getBytes(UTF_8));
    }
    return reply;
  }

  /** In both languages, since the user's choice may be what could not be read. */
  private static Reply problem(int status, Text words, String cause) {
    String both = String.join("\n", words.in(Language.JA), words.in(Language.EN), cause);
    return Reply.html(Note.notice(Tone.ERROR, Text.plain(both)).html(Language.JA))
        .withStatus(status);
  }
}
