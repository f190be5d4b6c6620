package jp.genba.android;

import static java.util.Objects.requireNonNull;

import android.app.Application;
import android.content.Context;
import android.net.ConnectivityManager;
import android.system.ErrnoException;
import android.system.Os;
import android.util.Log;
import java.io.File;
import jp.genba.client.Networks;
import jp.genba.field.app.Alerts;
import jp.genba.field.app.FieldApp;
import jp.genba.field.app.Preferences;
import jp.genba.field.app.Tracking;
import jp.genba.field.store.Device;
import jp.genba.field.sync.Enrolment;
import jp.genba.record.Position;
import jp.genba.text.Language;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;
import org.mapsforge.map.android.graphics.AndroidGraphicFactory;

/** The process: one device and one app, which the screens and the background sync share. */
public final class Genba extends Application {
  private volatile @Nullable Device device;
  private @Nullable FieldApp app;

  static Genba of(Context context) {
    return (Genba) context.getApplicationContext();
  }

  /** Opens the database at the first call, so it is not for the main thread. */
  synchronized FieldApp app() {
    if (app == null) {
      prepareSqlite();
      AndroidGraphicFactory.createInstance(this);
      ConnectivityManager connectivity = getSystemService(ConnectivityManager.class);
      Networks.OF_HOST.alsoTry(new LocalNetworks(connectivity)::list);
      Networks.OF_HOST.meteredWhen(connectivity::isActiveNetworkMetered);
      // Neither cloud backup nor a transfer to a new phone copies this folder.
      Device opened = Device.at(new File(getNoBackupFilesDir(), "device").toPath());
      device = opened;
      app = new FieldApp(opened, () -> AndroidGraphicFactory.INSTANCE, () -> alert(opened));
    }
    return app;
  }

  private void prepareSqlite() {
    System.setProperty(
        "org.sqlite.lib.path", String.valueOf(getApplicationInfo().nativeLibraryDir));
    try {
      // A large sort needs a temporary file, and Android has no /tmp.
      Os.setenv("SQLITE_TMPDIR", getCacheDir().getPath(), true);
    } catch (ErrnoException e) {
      throw new IllegalStateException(e);
    }
  }

  private void alert(Device opened) {
    try {
      new Alerts(opened).tell(new Notices(this)::show);
    } catch (RuntimeException fault) {
      // The sync must go on. An alert that could not be shown is shown after the next sync.
      Log.e("genba", "alerts", fault);
    }
  }

  /** Also false while the database has not been opened yet. */
  boolean isEnrolled() {
    Device opened = device;
    return opened != null && Enrolment.isEnrolled(opened);
  }

  /**
   * Whether the user is out or calling for help. Also false while the database has not been opened
   * yet.
   */
  boolean isTracking() {
    Device opened = device;
    return opened != null && new Tracking(opened).isOn();
  }

  void notePosition(Position position, long accuracy) {
    Device opened = device;
    if (opened != null) {
      new Tracking(opened).note(position, accuracy);
    }
  }

  /** The words in the language that the user chose in the app. */
  String say(Text words) {
    Device opened = device;
    return words.in(opened == null ? Language.JA : Preferences.of(opened).language());
  }

  @Override
  public synchronized void onTerminate() {
    if (app != null) {
      app.close();
      requireNonNull(device).close();
      app = null;
      device = null;
    }
    super.onTerminate();
  }
}
