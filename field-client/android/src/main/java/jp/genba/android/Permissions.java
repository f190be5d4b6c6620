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

  /** Tells whether the user allows any of these, such as a rough position if not a precise one. */
  void ask(Consumer<Boolean> answer, String... permissions) {
    if (hasAny(permissions)) {
      answer.accept(true);
      return;
    }
    waiting.put(++requests, () -> answer.accept(hasAny(permissions)));
    activity.requestPermissions(permissions, requests);
  }

  void answered(int request) {
    Runnable next = waiting.remove(request);
    if (next != null) {
      next.run();
    }
  }

  private boolean hasAny(String[] permissions) {
    return Arrays.stream(permissions)
        .anyMatch(each -> activity.checkSelfPermission(each) == PackageManager.PERMISSION_GRANTED);
  }
}
