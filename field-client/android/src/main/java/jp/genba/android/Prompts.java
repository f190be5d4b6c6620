package jp.genba.android;

import android.Manifest;
import android.net.Uri;
import android.webkit.GeolocationPermissions;
import android.webkit.JsResult;
import android.webkit.PermissionRequest;
import android.webkit.ValueCallback;
import android.webkit.WebChromeClient;
import android.webkit.WebView;
import java.util.Arrays;
import jp.genba.text.Text;

/** Answers a page's requests for a file, the camera, the position, or a yes or no. */
final class Prompts extends WebChromeClient {
  private final Dialogs dialogs;
  private final Permissions permissions;
  private final IncomingFiles files;
  private boolean warnedOfApproximate;

  Prompts(Dialogs dialogs, Permissions permissions, IncomingFiles files) {
    this.dialogs = dialogs;
    this.permissions = permissions;
    this.files = files;
  }

  @Override
  public boolean onShowFileChooser(
      WebView view, ValueCallback<Uri[]> page, FileChooserParams wish) {
    files.choose(
        page,
        Arrays.asList(wish.getAcceptTypes()).contains("image/*"),
        wish.getMode() == FileChooserParams.MODE_OPEN_MULTIPLE);
    return true;
  }

  @Override
  public void onPermissionRequest(PermissionRequest request) {
    String[] camera = {PermissionRequest.RESOURCE_VIDEO_CAPTURE};
    if (!Arrays.equals(request.getResources(), camera)) {
      request.deny();
      return;
    }
    permissions.ask(
        allowed -> {
          if (allowed) {
            request.grant(camera);
          } else {
            request.deny();
          }
        },
        Manifest.permission.CAMERA);
  }

  @Override
  public void onGeolocationPermissionsShowPrompt(
      String origin, GeolocationPermissions.Callback page) {
    permissions.ask(
        allowed -> {
          // The answer is not retained, so that the next request for a position comes here again.
          page.invoke(origin, allowed, false);
          if (allowed) {
            warnIfApproximate();
          }
        },
        Manifest.permission.ACCESS_FINE_LOCATION,
        Manifest.permission.ACCESS_COARSE_LOCATION);
  }

  /** After two refusals Android no longer shows its question, and only the settings are left. */
  private void warnIfApproximate() {
    if (!warnedOfApproximate && !permissions.has(Manifest.permission.ACCESS_FINE_LOCATION)) {
      warnedOfApproximate = true;
      dialogs.leadToSettings(Text.of("phone.approximate"), () -> {});
    }
  }

  @Override
  public boolean onJsConfirm(WebView view, String url, String question, JsResult result) {
    dialogs.confirm(question, result::confirm, result::cancel);
    return true;
  }
}
