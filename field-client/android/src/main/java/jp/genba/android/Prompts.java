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

/** Answers a page's wishes: for a file, the camera, the position, or a yes or no. */
final class Prompts extends WebChromeClient {
  private final Dialogs dialogs;
  private final Permissions permissions;
  private final IncomingFiles files;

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
        allowed -> page.invoke(origin, allowed, false),
        Manifest.permission.ACCESS_FINE_LOCATION,
        Manifest.permission.ACCESS_COARSE_LOCATION);
  }

  @Override
  public boolean onJsConfirm(WebView view, String url, String question, JsResult result) {
    dialogs.confirm(question, result::confirm, result::cancel);
    return true;
  }
}
