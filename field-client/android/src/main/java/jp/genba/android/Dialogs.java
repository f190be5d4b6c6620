package jp.genba.android;

import android.app.Activity;
import android.app.AlertDialog;
import android.content.ActivityNotFoundException;
import android.content.Intent;
import android.net.Uri;
import android.provider.Settings;
import java.util.Arrays;
import jp.genba.text.Text;

/** The few questions that the phone asks outside the pages, and its way to other apps. */
record Dialogs(Activity activity) {
  /** For {@link #open}, when no result is wanted. */
  static final int NO_RESULT = -1;

  /** Android asks that the settings be opened for a result, though they give none. */
  private static final int SETTINGS = 100;

  record Choice(String key, Runnable action) {}

  void tell(Text words) {
    if (!activity.isDestroyed()) {
      new AlertDialog.Builder(activity)
          .setMessage(Genba.of(activity).say(words))
          .setPositiveButton(say("phone.ok"), null)
          .show();
    }
  }

  void confirm(String question, Runnable yes, Runnable no) {
    new AlertDialog.Builder(activity)
        .setMessage(question)
        .setPositiveButton(say("phone.ok"), (dialog, which) -> yes.run())
        .setNegativeButton(say("phone.cancel"), (dialog, which) -> no.run())
        .setOnCancelListener(dialog -> no.run())
        .show();
  }

  /** Says what only the phone's settings can change, and offers this app's page of them. */
  void leadToSettings(Text words, Runnable later) {
    Intent settings =
        new Intent(
            Settings.ACTION_APPLICATION_DETAILS_SETTINGS,
            Uri.fromParts("package", activity.getPackageName(), null));
    if (!activity.isDestroyed()) {
      new AlertDialog.Builder(activity)
          .setMessage(Genba.of(activity).say(words))
          .setPositiveButton(
              say("phone.open-settings"), (dialog, which) -> open(settings, SETTINGS))
          .setNegativeButton(say("phone.later"), (dialog, which) -> later.run())
          .show();
    }
  }

  void choose(Runnable neither, Choice... choices) {
    String[] labels = Arrays.stream(choices).map(each -> say(each.key())).toArray(String[]::new);
    new AlertDialog.Builder(activity)
        .setItems(labels, (dialog, which) -> choices[which].action().run())
        .setOnCancelListener(dialog -> neither.run())
        .show();
  }

  /** Hands over to another app. Returns whether there is one. */
  boolean open(Intent intent, int request) {
    try {
      activity.startActivityForResult(intent, request);
      return true;
    } catch (ActivityNotFoundException e) {
      tell(Text.of("phone.no-app"));
      return false;
    }
  }

  private String say(String key) {
    return Genba.of(activity).say(Text.of(key));
  }
}
