package jp.genba.android;

import android.Manifest;
import android.app.Activity;
import android.content.ClipData;
import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import android.provider.MediaStore;
import android.webkit.ValueCallback;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** Gets a page the files that it asks for: from the camera, or from the phone's storage. */
final class IncomingFiles {
  static final int PICKED = 1;
  static final int PHOTOGRAPHED = 2;
  private static final String SHOT = "shot";

  private final Activity activity;
  private final Permissions permissions;
  private final Dialogs dialogs;
  private final AtomicReference<@Nullable File> unclaimed = new AtomicReference<>();
  private @Nullable ValueCallback<Uri[]> page;
  private String shot;

  IncomingFiles(Activity activity, Permissions permissions, Bundle saved) {
    this.activity = activity;
    this.permissions = permissions;
    this.dialogs = new Dialogs(activity);
    this.shot = saved.getString(SHOT, "");
  }

  void saveTo(Bundle state) {
    state.putString(SHOT, shot);
  }

  void choose(ValueCallback<Uri[]> asker, boolean pictures, boolean several) {
    give();
    page = asker;
    if (pictures) {
      dialogs.choose(
          this::give,
          new Dialogs.Choice(
              "phone.take-photo",
              () -> permissions.ask(this::photograph, Manifest.permission.CAMERA)),
          new Dialogs.Choice("phone.pick-photo", () -> pick("image/*", several)));
    } else {
      pick("*/*", several);
    }
  }

  private void pick(String type, boolean several) {
    open(
        new Intent(Intent.ACTION_GET_CONTENT)
            .addCategory(Intent.CATEGORY_OPENABLE)
            .setType(type)
            .putExtra(Intent.EXTRA_ALLOW_MULTIPLE, several),
        PICKED);
  }

  private void photograph(boolean allowed) {
    if (!allowed) {
      dialogs.tell(Text.of("phone.no-camera"));
      give();
      return;
    }
    Uri target = SharedFiles.fresh(activity, UUID.randomUUID() + ".jpg");
    shot = target.toString();
    Intent camera =
        new Intent(MediaStore.ACTION_IMAGE_CAPTURE)
            .putExtra(MediaStore.EXTRA_OUTPUT, target)
            .addFlags(
                Intent.FLAG_GRANT_READ_URI_PERMISSION | Intent.FLAG_GRANT_WRITE_URI_PERMISSION);
    camera.setClipData(ClipData.newRawUri("", target));
    open(camera, PHOTOGRAPHED);
  }

  private void open(Intent intent, int request) {
    if (!dialogs.open(intent, request)) {
      give();
    }
  }

  /** Takes null if the user picked nothing. */
  void picked(@Nullable Intent result) {
    ClipData several = result == null ? null : result.getClipData();
    if (several != null) {
      give(
          IntStream.range(0, several.getItemCount())
              .mapToObj(index -> several.getItemAt(index).getUri())
              .toArray(Uri[]::new));
    } else if (result != null && result.getData() != null) {
      give(result.getData());
    } else {
      give();
    }
  }

  void photographed(boolean taken) {
    if (!taken) {
      give();
    } else if (page == null) {
      unclaimed.set(SharedFiles.file(activity, Uri.parse(shot)));
    } else {
      give(Uri.parse(shot));
    }
  }

  byte @Nullable [] unclaimedPicture() throws IOException {
    File picture = unclaimed.getAndSet(null);
    return picture == null ? null : Files.readAllBytes(picture.toPath());
  }

  /** A page must be answered, even with nothing, or it can never ask again. */
  private void give(Uri... files) {
    if (page != null) {
      page.onReceiveValue(files.length == 0 ? null : files);
      page = null;
    }
  }
}
