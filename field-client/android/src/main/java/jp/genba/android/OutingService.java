package jp.genba.android;

import android.Manifest;
import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.app.Service;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.content.pm.ServiceInfo;
import android.location.Location;
import android.location.LocationListener;
import android.location.LocationManager;
import android.os.Build;
import android.os.Bundle;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.IBinder;
import android.os.PowerManager;
import android.util.Log;
import java.util.List;
import jp.genba.record.Position;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the app syncing with the screen off while its user is out or calling for help, and gives it
 * the phone's position. Its notification is there for as long as it runs.
 */
public final class OutingService extends Service implements LocationListener {
  private static final String CHANNEL = "outing";
  private static final int NOTIFICATION = 1;
  private static final long POSITION_MILLIS = 30_000;
  private static final long AWAKE_MILLIS = 3_600_000;
  private static final long CHECK_MILLIS = 60_000;

  private final HandlerThread thread = new HandlerThread("outing");
  private PowerManager.WakeLock awake;
  private Handler handler;

  /**
   * Starts or stops it, as the records say. Android lets it start only while the app is in view.
   */
  static void follow(Genba genba) {
    Intent service = new Intent(genba, OutingService.class);
    if (!genba.isTracking()) {
      genba.stopService(service);
      return;
    }
    try {
      genba.startService(service);
    } catch (IllegalStateException inTheBackground) {
      Log.w("genba", "outing", inTheBackground);
    }
  }

  @Override
  public void onCreate() {
    super.onCreate();
    awake =
        getSystemService(PowerManager.class)
            .newWakeLock(PowerManager.PARTIAL_WAKE_LOCK, "genba:outing");
    awake.setReferenceCounted(false);
    thread.start();
    handler = new Handler(thread.getLooper());
    handler.post(this::check);
  }

  /**
   * Also runs when the user has just allowed positions, and after Android has ended the process.
   */
  @Override
  public int onStartCommand(@Nullable Intent intent, int flags, int id) {
    boolean locating =
        checkSelfPermission(Manifest.permission.ACCESS_COARSE_LOCATION)
                == PackageManager.PERMISSION_GRANTED
            || checkSelfPermission(Manifest.permission.ACCESS_FINE_LOCATION)
                == PackageManager.PERMISSION_GRANTED;
    if (locating && enterForeground(true)) {
      listen();
    } else if (!enterForeground(false)) {
      stopSelf();
    }
    return START_STICKY;
  }

  /** Android may refuse either kind, and refuses positions to a service that starts unseen. */
  private boolean enterForeground(boolean locating) {
    try {
      if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.Q) {
        startForeground(
            NOTIFICATION,
            notification(locating),
            locating
                ? ServiceInfo.FOREGROUND_SERVICE_TYPE_LOCATION
                : ServiceInfo.FOREGROUND_SERVICE_TYPE_DATA_SYNC);
      } else {
        startForeground(NOTIFICATION, notification(locating));
      }
      return true;
    } catch (SecurityException | IllegalStateException refused) {
      Log.w("genba", "outing", refused);
      return false;
    }
  }

  private Notification notification(boolean locating) {
    Genba genba = Genba.of(this);
    String title = genba.say(Text.of("safety.state.out"));
    getSystemService(NotificationManager.class)
        .createNotificationChannel(
            new NotificationChannel(CHANNEL, title, NotificationManager.IMPORTANCE_LOW));
    return new Notices(genba)
        .builder(CHANNEL, "/")
        .setContentTitle(title)
        .setContentText(genba.say(Text.of(locating ? "phone.out-locating" : "phone.out-syncing")))
        .setOngoing(true)
        .build();
  }

  private void listen() {
    LocationManager manager = getSystemService(LocationManager.class);
    for (String provider :
        List.of(LocationManager.GPS_PROVIDER, LocationManager.NETWORK_PROVIDER)) {
      try {
        manager.requestLocationUpdates(provider, POSITION_MILLIS, 0, this, thread.getLooper());
      } catch (SecurityException | IllegalArgumentException unavailable) {
        // The phone lacks this source, or the user allowed only a rough position.
        Log.i("genba", provider, unavailable);
      }
    }
  }

  /**
   * Opens the app, which syncs by itself from then on, and ends once headquarters or the user says
   * that they are back.
   */
  private void check() {
    awake.acquire(AWAKE_MILLIS);
    handler.postDelayed(this::check, CHECK_MILLIS);
    try {
      Genba.of(this).app();
      if (!Genba.of(this).isTracking()) {
        stopSelf();
      }
    } catch (RuntimeException fault) {
      Log.e("genba", "outing", fault);
    }
  }

  @Override
  public void onLocationChanged(Location location) {
    try {
      Genba.of(this)
          .notePosition(
              new Position(location.getLatitude(), location.getLongitude()),
              (long) Math.ceil(location.getAccuracy()));
    } catch (RuntimeException fault) {
      Log.e("genba", "position", fault);
    }
  }

  // Before Android 11 a listener must have these three.
  @Override
  public void onProviderEnabled(String provider) {}

  @Override
  public void onProviderDisabled(String provider) {}

  @Override
  @SuppressWarnings("deprecation")
  public void onStatusChanged(String provider, int status, Bundle extras) {}

  /**
   * Android 15 allows six hours a day without positions, and ends an app that stays longer. It
   * calls this method, which the Android 14 that we compile against lacks.
   */
  public void onTimeout(int id, int type) {
    stopSelf();
  }

  @Override
  public void onDestroy() {
    getSystemService(LocationManager.class).removeUpdates(this);
    handler.post(
        () -> {
          handler.removeCallbacksAndMessages(null);
          awake.release();
          thread.quit();
        });
    super.onDestroy();
  }

  @Override
  public @Nullable IBinder onBind(Intent intent) {
    return null;
  }
}
