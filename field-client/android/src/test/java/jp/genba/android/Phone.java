package jp.genba.android;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.app.Activity;
import android.app.AlertDialog;
import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import android.provider.Settings;
import android.view.ViewGroup;
import android.webkit.WebResourceRequest;
import android.webkit.WebResourceResponse;
import android.webkit.WebView;
import java.io.File;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import jp.genba.android.bridge.Bridge;
import jp.genba.field.store.Device;
import jp.genba.web.http.Url;
import org.robolectric.Robolectric;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.shadows.ShadowAlertDialog;
import org.robolectric.shadows.ShadowLooper;

/** The activity under Robolectric. Its WebView runs no pages, so this does what they would. */
final class Phone {
  static final String GAUGE_FORM = "/entry?type=gauge&gauge=shinoro";

  private ActivityController<MainActivity> controller =
      Robolectric.buildActivity(MainActivity.class).setup();

  Phone() {
    post("/start", "office=01235&inspector=" + Url.encode("巡視員A"));
  }

  ActivityController<MainActivity> controller() {
    return controller;
  }

  MainActivity activity() {
    return controller.get();
  }

  WebView view() {
    ViewGroup content = activity().findViewById(android.R.id.content);
    return (WebView) ((ViewGroup) content.getChildAt(0)).getChildAt(0);
  }

  /** Leaves only what Android keeps of a process: its files and the saved state. */
  void dieAndReturn() {
    Bundle state = new Bundle();
    controller.pause().stop().saveInstanceState(state).destroy();
    Genba.of(activity()).onTerminate();
    controller = Robolectric.buildActivity(MainActivity.class).setup(state);
  }

  /** A second connection to the phone's database. */
  Device database() {
    return Device.open(new File(activity().getNoBackupFilesDir(), "device").toPath());
  }

  WebResourceResponse get(String address) {
    return request(new Asked("GET", Bridge.ORIGIN + address, Map.of()));
  }

  WebResourceResponse post(String address, String form) {
    Bridge bridge = (Bridge) shadowOf(view()).getJavascriptInterface(Bridge.NAME);
    bridge.append("1", Base64.getEncoder().encodeToString(form.getBytes(UTF_8)));
    Map<String, String> headers =
        Map.of(
            "hx-request",
            "true",
            "content-type",
            "application/x-www-form-urlencoded",
            "x-body",
            "1");
    return request(new Asked("POST", Bridge.ORIGIN + address, headers));
  }

  /** Saves a level of the Shinoro gauge, and returns the page that it leads to. */
  String read(String level) throws IOException {
    WebResourceResponse answer =
        post(GAUGE_FORM, "record=" + UUID.randomUUID() + "&shown=level&level=" + level);
    assertThat(text(answer)).isEmpty();
    return answer.getResponseHeaders().get("HX-Redirect");
  }

  WebResourceResponse request(Asked asked) {
    return shadowOf(view()).getWebViewClient().shouldInterceptRequest(view(), asked);
  }

  static String text(WebResourceResponse response) throws IOException {
    return new String(response.getData().readAllBytes(), UTF_8);
  }

  static void awaitThread(String name) throws InterruptedException {
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals(name)) {
        thread.join();
      }
    }
  }

  static AlertDialog dialog() {
    ShadowLooper.idleMainLooper();
    return ShadowAlertDialog.getLatestAlertDialog();
  }

  static String message() {
    assertThat(dialog()).as("a dialog").isNotNull();
    return shadowOf(dialog()).getMessage().toString();
  }

  static void press(int button) {
    dialog().getButton(button).performClick();
    ShadowLooper.idleMainLooper();
  }

  /** Checks that the app's own page of the phone's settings was opened. */
  void assertSettingsOpened() {
    Intent opened = shadowOf(activity()).getNextStartedActivity();
    assertThat(opened.getAction()).isEqualTo(Settings.ACTION_APPLICATION_DETAILS_SETTINGS);
    assertThat(opened.getDataString()).isEqualTo("package:jp.genba.android");
  }

  static void choose(String label) {
    List<String> labels = Stream.of(shadowOf(dialog()).getItems()).map(String::valueOf).toList();
    shadowOf(dialog()).clickOnItem(labels.indexOf(label));
  }

  /** Answers the permission dialog that is open, and returns what it asked for. */
  List<String> answerPermission(boolean allowed) {
    var asked = shadowOf(activity()).getLastRequestedPermission();
    shadowOf(activity()).getNextStartedActivityForResult();
    if (allowed) {
      shadowOf(activity()).grantPermissions(asked.requestedPermissions);
    }
    shadowOf(activity())
        .internalCallDispatchActivityResult(
            "@android:requestPermissions:", asked.requestCode, Activity.RESULT_OK, new Intent());
    return List.of(asked.requestedPermissions);
  }

  record Asked(String getMethod, String url, Map<String, String> getRequestHeaders)
      implements WebResourceRequest {
    @Override
    public Uri getUrl() {
      return Uri.parse(url);
    }

    @Override
    public boolean isForMainFrame() {
      return true;
    }

    @Override
    public boolean isRedirect() {
      return false;
    }

    @Override
    public boolean hasGesture() {
      return true;
    }
  }
}
