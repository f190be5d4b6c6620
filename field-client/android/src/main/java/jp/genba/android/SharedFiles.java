package jp.genba.android;

import static java.util.Objects.requireNonNullElse;

import android.content.ContentProvider;
import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.ParcelFileDescriptor;
import android.provider.OpenableColumns;
import java.io.File;
import java.io.FileNotFoundException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The one folder that another app can reach, and then only the file that it was granted: a picture
 * for the camera to write, or a courier file to send.
 */
public final class SharedFiles extends ContentProvider {
  private static final Duration KEPT = Duration.ofDays(1);

  /** A place for a file. Files that nobody can still be waiting for are cleared away. */
  static Uri fresh(Context context, String name) {
    File folder = folder(context);
    folder.mkdirs();
    for (File old : requireNonNullElse(folder.listFiles(), new File[0])) {
      if (old.lastModified() < System.currentTimeMillis() - KEPT.toMillis()) {
        old.delete();
      }
    }
    return Uri.parse("content://" + context.getPackageName() + ".files/" + Uri.encode(name));
  }

  static File file(Context context, Uri uri) {
    return new File(folder(context), new File(String.valueOf(uri.getLastPathSegment())).getName());
  }

  private static File folder(Context context) {
    return new File(context.getCacheDir(), "shared");
  }

  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public ParcelFileDescriptor openFile(Uri uri, String mode) throws FileNotFoundException {
    return ParcelFileDescriptor.open(file(getContext(), uri), ParcelFileDescriptor.parseMode(mode));
  }

  @Override
  public String getType(Uri uri) {
    return uri.toString().endsWith(".jpg") ? "image/jpeg" : "application/octet-stream";
  }

  @Override
  public Cursor query(
      Uri uri, String @Nullable [] wanted, String selection, String[] arguments, String order) {
    File file = file(getContext(), uri);
    MatrixCursor cursor =
        new MatrixCursor(
            requireNonNullElse(
                wanted, new String[] {OpenableColumns.DISPLAY_NAME, OpenableColumns.SIZE}));
    cursor
        .newRow()
        .add(OpenableColumns.DISPLAY_NAME, file.getName())
        .add(OpenableColumns.SIZE, file.length());
    return cursor;
  }

  @Override
  public @Nullable Uri insert(Uri uri, ContentValues values) {
    return null;
  }

  @Override
  public int update(Uri uri, ContentValues values, String selection, String[] arguments) {
    return 0;
  }

  @Override
  public int delete(Uri uri, String selection, String[] arguments) {
    return 0;
  }
}
