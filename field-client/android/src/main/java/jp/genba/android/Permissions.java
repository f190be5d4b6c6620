package jp.genba.android;

import android.app.Activity;
import android.content.pm.PackageManager;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Asks for a permission at the moment that it is needed. */
final class Permissions {
  private final Activity activity;
  private final Map<Integer, Runnable> waiting = new HashMap<>();
  private int requests;

  Permissions(Activity activity) {
    this.activity = activity;
  }

  /**
   * Asks unless all of these are allowed. Tells whether any is, such as a rough position if not a
   * precise one.
   */
  void ask(Consumer<Boolean> answer, String... permissions) {
    if (Arrays.stream(permissions).allMatch(this::has)) {
      answer.accept(true);
      return;
    }
    waiting.put(++requests, () -> answer.accept(Arrays.stream(permissions).anyMatch(this::has)));
    activity.requestPermissions(permissions, requests);
  }

  void answered(int request) {
    Runnable next = waiting.remove(request);
    if (next != null) {
      next.run();
    }
  }

  boolean has(String permission) {
    return activity.checkSelfPermission(permission) == PackageManager.PERMISSION_GRANTED;
  }
}
