package jp.genba.android;

import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.app.Activity;
import android.content.Intent;
import android.graphics.Insets;
import android.os.Build;
import android.os.Bundle;
import android.print.PrintManager;
import android.view.WindowInsets;
import android.webkit.WebSettings;
import android.webkit.WebView;
import android.widget.FrameLayout;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.android.bridge.Bridge;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The window on the app's pages. It remembers only which page was open: whatever was typed there is
 * already in the database, as a draft.
 */
public final class MainActivity extends Activity implements Bridge.Phone {
  private static final String PAGE = "page";

  /** The oldest engine on which the pages are tested. */
  static final int OLDEST_WEBVIEW = 92;

  private final Permissions permissions = new Permissions(this);
  private final Dialogs dialogs = new Dialogs(this);
  private final Hibernation hibernation = new Hibernation(this);
  private String page = Bridge.ORIGIN + "/";
  private boolean askedToNotify;
  private WebView view;
  private IncomingFiles incoming;
  private OutgoingFiles outgoing;

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    Bundle saved = requireNonNullElse(state, Bundle.EMPTY);
    incoming = new IncomingFiles(this, permissions, saved);
    outgoing = new OutgoingFiles(this, saved);
    view = newView();

    setContentView(framed(view));

    page = saved.getString(PAGE, pageOf(getIntent()).orElse(page));
    view.loadUrl(page);
    warnIfOld(view.getSettings().getUserAgentString());
  }

  private WebView newView() {
    Genba genba = Genba.of(this);
    Bridge bridge =
        new Bridge(request -> genba.app().answer(request), this, new File(getCacheDir(), "bodies"));
    WebView web = new WebView(this);
    WebSettings settings = web.getSettings();
    settings.setJavaScriptEnabled(true);
    settings.setBlockNetworkLoads(true);
    settings.setAllowFileAccess(false);
    settings.setMediaPlaybackRequiresUserGesture(false);
    web.addJavascriptInterface(bridge, Bridge.NAME);
    web.setWebViewClient(new Pages(this, bridge, this::shown));
    web.setWebChromeClient(new Prompts(dialogs, permissions, incoming));
    return web;
  }

  /** The frame's padding keeps the system bars, the cutout and the keyboard off the page. */
  private FrameLayout framed(WebView web) {
    FrameLayout frame = new FrameLayout(this);
    frame.addView(web);
    // Android does this itself before version 15, and can say what to keep clear from version 11.
    if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.R) {
      frame.setOnApplyWindowInsetsListener(
          (self, all) -> {
            Insets clear =
                all.getInsets(
                    WindowInsets.Type.systemBars()
                        | WindowInsets.Type.displayCutout()
                        | WindowInsets.Type.ime());
            self.setPadding(clear.left, clear.top, clear.right, clear.bottom);
            return WindowInsets.CONSUMED;
          });
    }
    return frame;
  }

  /** The page that a notification leads to. */
  private static Optional<String> pageOf(Intent intent) {
    return Optional.ofNullable(intent.getDataString()).filter(Bridge::isOwn);
  }

  void warnIfOld(String userAgent) {
    Matcher version = Pattern.compile("Chrome/([0-9]{1,4})").matcher(userAgent);
    if (version.find() && Integer.parseInt(version.group(1)) < OLDEST_WEBVIEW) {
      dialogs.tell(Text.of("phone.old-webview", version.group(1), OLDEST_WEBVIEW));
    }
  }

  private void shown(String url) {
    if (Bridge.isOwn(url)) {
      page = url;
    }
    OutingService.follow(Genba.of(this));
    // Notifications are of no use before enrolment, since no records arrive from anyone else.
    if (!Genba.of(this).isEnrolled()) {
      return;
    }
    if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.TIRAMISU && !askedToNotify) {
      askedToNotify = true;
      permissions.ask(allowed -> warnOfHibernation(), Manifest.permission.POST_NOTIFICATIONS);
    } else {
      warnOfHibernation();
    }
  }

  /** Only on the first screen and that of the enrolment: never over a form or an alert. */
  private void warnOfHibernation() {
    if (List.of(Bridge.ORIGIN + "/", Bridge.ORIGIN + "/sync").contains(page)) {
      hibernation.warnIfAhead();
    }
  }

  @Override
  protected void onNewIntent(Intent intent) {
    super.onNewIntent(intent);
    pageOf(intent).ifPresent(view::loadUrl);
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    super.onSaveInstanceState(state);
    state.putString(PAGE, page);
    incoming.saveTo(state);
    outgoing.saveTo(state);
  }

  @Override
  protected void onStart() {
    super.onStart();
    view.onResume();
    view.resumeTimers();
    OutingService.follow(Genba.of(this));
  }

  @Override
  protected void onStop() {
    view.onPause();
    view.pauseTimers();
    SyncJob.schedule(this);
    super.onStop();
  }

  @Override
  protected void onDestroy() {
    ((FrameLayout) view.getParent()).removeView(view);
    view.destroy();
    super.onDestroy();
  }

  @Override
  @SuppressWarnings("deprecation") // The API that replaces this one does not exist in Android 8.
  public void onBackPressed() {
    if (view.canGoBack()) {
      view.goBack();
    } else {
      super.onBackPressed();
    }
  }

  @Override
  public void onRequestPermissionsResult(int request, String[] names, int[] results) {
    permissions.answered(request);
    OutingService.follow(Genba.of(this));
  }

  @Override
  protected void onActivityResult(int request, int result, @Nullable Intent data) {
    boolean done = result == RESULT_OK;
    if (request == IncomingFiles.PICKED) {
      incoming.picked(done ? data : null);
    } else if (request == IncomingFiles.PHOTOGRAPHED) {
      incoming.photographed(done);
    } else if (request == OutgoingFiles.PLACE_CHOSEN && done && data != null) {
      outgoing.placeChosen(data.getData());
    }
  }

  @Override
  public void offer(String name, byte[] file) throws IOException {
    outgoing.offer(name, file);
  }

  @Override
  public void print() {
    runOnUiThread(
        () ->
            getSystemService(PrintManager.class)
                .print("Genba", view.createPrintDocumentAdapter("Genba"), null));
  }

  @Override
  public byte @Nullable [] unclaimedPicture() throws IOException {
    return incoming.unclaimedPicture();
  }
}
