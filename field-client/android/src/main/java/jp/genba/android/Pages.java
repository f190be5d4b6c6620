package jp.genba.android;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.content.Intent;
import android.webkit.RenderProcessGoneDetail;
import android.webkit.WebResourceRequest;
import android.webkit.WebResourceResponse;
import android.webkit.WebView;
import android.webkit.WebViewClient;
import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import jp.genba.android.bridge.Bridge;
import jp.genba.web.http.Reply;
import org.jspecify.annotations.Nullable;

/**
 * Gives every request of the WebView to the bridge, and lets no link but a telephone number out.
 */
final class Pages extends WebViewClient {
  private final Activity activity;
  private final Bridge bridge;
  private final Consumer<String> onShown;

  Pages(Activity activity, Bridge bridge, Consumer<String> onShown) {
    this.activity = activity;
    this.bridge = bridge;
    this.onShown = onShown;
  }

  @Override
  public @Nullable WebResourceResponse shouldInterceptRequest(
      WebView view, WebResourceRequest request) {
    String url = request.getUrl().toString();
    if (url.startsWith("data:") || url.startsWith("blob:")) {
      // These are the page's own bytes, such as a photo that is not yet saved.
      return null;
    }
    Reply reply = bridge.answer(request.getMethod(), url, request.getRequestHeaders());
    Map<String, String> headers = new HashMap<>(reply.headers());
    String[] type = requireNonNull(headers.remove("Content-Type")).split("; charset=");
    return new WebResourceResponse(
        type[0],
        type.length > 1 ? type[1] : null,
        reply.status(),
        reply.status() < 400 ? "OK" : "Error",
        headers,
        new ByteArrayInputStream(reply.body()));
  }

  @Override
  public boolean shouldOverrideUrlLoading(WebView view, WebResourceRequest request) {
    if ("tel".equals(request.getUrl().getScheme())) {
      new Dialogs(activity)
          .open(new Intent(Intent.ACTION_DIAL, request.getUrl()), Dialogs.NO_RESULT);
    }
    return !Bridge.isOwn(request.getUrl().toString());
  }

  @Override
  public void onPageFinished(WebView view, String url) {
    onShown.accept(url);
  }

  /** Android ends a page's process when memory is short. The draft is in the database. */
  @Override
  public boolean onRenderProcessGone(WebView view, RenderProcessGoneDetail detail) {
    activity.recreate();
    return true;
  }
}
