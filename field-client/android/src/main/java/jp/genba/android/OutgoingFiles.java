package jp.genba.android;

import android.app.Activity;
import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import jp.genba.text.Text;

/** Lets the user save a file, to a USB stick for instance, or send it through another app. */
final class OutgoingFiles {
  static final int PLACE_CHOSEN = 3;
  private static final String OFFERED = "offered";
  private static final String TYPE = "application/octet-stream";

  private final Activity activity;
  private final Dialogs dialogs;
  private String offered;

  OutgoingFiles(Activity activity, Bundle saved) {
    this.activity = activity;
    this.dialogs = new Dialogs(activity);
    this.offered = saved.getString(OFFERED, "");
  }

  void saveTo(Bundle state) {
    state.putString(OFFERED, offered);
  }

  /** May be called on any thread. */
  void offer(String name, byte[] bytes) throws IOException {
    Uri file = SharedFiles.fresh(activity, name);
    Files.write(SharedFiles.file(activity, file).toPath(), bytes);
    activity.runOnUiThread(
        () -> {
          if (!activity.isDestroyed()) {
            dialogs.choose(
                () -> {},
                new Dialogs.Choice("phone.save-file", () -> choosePlace(file, name)),
                new Dialogs.Choice("phone.send-file", () -> send(file)));
          }
        });
  }

  private void send(Uri file) {
    Intent send =
        new Intent(Intent.ACTION_SEND)
            .setType(TYPE)
            .putExtra(Intent.EXTRA_STREAM, file)
            .addFlags(Intent.FLAG_GRANT_READ_URI_PERMISSION);
    dialogs.open(Intent.createChooser(send, null), Dialogs.NO_RESULT);
  }

  private void choosePlace(Uri file, String name) {
    offered = file.toString();
    dialogs.open(
        new Intent(Intent.ACTION_CREATE_DOCUMENT)
            .addCategory(Intent.CATEGORY_OPENABLE)
            .setType(TYPE)
            .putExtra(Intent.EXTRA_TITLE, name),
        PLACE_CHOSEN);
  }

  void placeChosen(Uri place) {
    File file = SharedFiles.file(activity, Uri.parse(offered));
    new Thread(
            () -> {
              Text outcome = copy(file, place);
              activity.runOnUiThread(() -> dialogs.tell(outcome));
            },
            "save file")
        .start();
  }

  private Text copy(File file, Uri place) {
    try (OutputStream out = activity.getContentResolver().openOutputStream(place)) {
      Files.copy(file.toPath(), out);
    } catch (IOException | RuntimeException e) {
      // Another app provides the destination, and may throw any exception.
      return Text.of("phone.not-saved", e.toString());
    }
    return Text.of("phone.saved");
  }
}
