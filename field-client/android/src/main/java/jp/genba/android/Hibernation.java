package jp.genba.android;

import android.app.Activity;
import android.content.Context;
import android.content.SharedPreferences;
import android.os.Build;
import java.time.Duration;
import jp.genba.text.Text;

/**
 * From version 12, Android stops the jobs and notifications of an app that is not opened for some
 * months, which is this app's normal life. Only the user can exempt it, in the phone's settings.
 */
final class Hibernation {
  private static final String PUT_OFF = "hibernationPutOff";

  /**
   * Longer than most disaster responses last, and far shorter than the months after which Android
   * hibernates an app.
   */
  private static final Duration LATER = Duration.ofDays(14);

  private final Activity activity;
  private boolean warned;

  Hibernation(Activity activity) {
    this.activity = activity;
  }

  /** Warns at most once while the app is open. */
  void warnIfAhead() {
    if (warned
        || Build.VERSION.SDK_INT < Build.VERSION_CODES.S
        || activity.getPackageManager().isAutoRevokeWhitelisted()) {
      return;
    }
    SharedPreferences kept = activity.getPreferences(Context.MODE_PRIVATE);
    long now = System.currentTimeMillis();
    long since = now - kept.getLong(PUT_OFF, 0);
    if (since < 0 || since > LATER.toMillis()) {
      warned = true;
      new Dialogs(activity)
          .leadToSettings(
              Text.of("phone.hibernates"), () -> kept.edit().putLong(PUT_OFF, now).apply());
    }
  }
}
