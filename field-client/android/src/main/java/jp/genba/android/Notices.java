package jp.genba.android;

import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.app.PendingIntent;
import android.content.Intent;
import android.net.Uri;
import jp.genba.android.bridge.Bridge;
import jp.genba.field.app.Alerts;
import jp.genba.text.Text;

/** Shows alerts as notifications. Android drops them if the user has not allowed any. */
record Notices(Genba genba) {
  private static final String CHANNEL = "alerts";

  void show(Alerts.Alert alert) {
    NotificationManager manager = genba.getSystemService(NotificationManager.class);
    NotificationChannel channel =
        new NotificationChannel(
            CHANNEL, genba.say(Text.of("phone.alerts")), NotificationManager.IMPORTANCE_HIGH);
    channel.setVibrationPattern(new long[] {0, 700, 250, 700, 250, 700});
    manager.createNotificationChannel(channel);

    String detail = genba.say(alert.detail());
    manager.notify(
        alert.key(),
        0,
        builder(CHANNEL, alert.address())
            .setContentTitle(genba.say(alert.title()))
            .setContentText(detail)
            .setStyle(new Notification.BigTextStyle().bigText(detail))
            .setCategory(Notification.CATEGORY_ALARM)
            .setShowWhen(true)
            .setAutoCancel(true)
            .build());
  }

  /** A notification with the app's icon, which leads to this page. */
  Notification.Builder builder(String channel, String address) {
    Intent open = new Intent(genba, MainActivity.class).setData(Uri.parse(Bridge.ORIGIN + address));
    return new Notification.Builder(genba, channel)
        .setSmallIcon(
            genba.getResources().getIdentifier("staff", "drawable", genba.getPackageName()))
        .setContentIntent(PendingIntent.getActivity(genba, 0, open, PendingIntent.FLAG_IMMUTABLE));
  }
}
