package jp.genba.sync;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import jp.genba.change.Draft;
import jp.genba.change.Recorder;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Digests;
import jp.genba.text.JapanTime;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Checks a photo and makes the record that ties it, by its hash, to what it shows. */
public final class Photo {
  private Photo() {}

  /** The media type by the file's first bytes; null for anything but JPEG, PNG and WebP. */
  public static @Nullable String mediaType(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(12, bytes.length), StandardCharsets.ISO_8859_1);
    if (start.startsWith("\u00ff\u00d8\u00ff")) {
      return "image/jpeg";
    }
    if (start.startsWith("\u0089PNG")) {
      return "image/png";
    }
    return start.startsWith("RIFF") && start.endsWith("WEBP") ? "image/webp" : null;
  }

  /** The photos of a record, oldest first. */
  public static List<FieldRecord> of(FieldRecord parent, Records records) {
    List<FieldRecord> photos = records.find(Query.of(RecordType.PHOTO).about("of", parent.id()));
    photos.sort(Query.BY_TIME);
    return photos;
  }

  /** Whether it may show a person who was hurt. So it may, while what it shows is not known. */
  public static boolean isPersonal(FieldRecord file, Records records) {
    FieldRecord parent = records.get(file.text("of", ""));
    return file.is(RecordType.PHOTO) && (parent == null || parent.is(RecordType.CASUALTY));
  }

  /** The same photo on the same record is one record, on whichever device it is attached. */
  public static FieldRecord attach(FieldRecord parent, byte[] bytes, Recorder recorder) {
    if (mediaType(bytes) == null) {
      throw new Refusal("sync.not-a-photo");
    }
    if (bytes.length > Limits.PHOTO_BYTES) {
      throw new TooLarge("sync.too-large", Limits.PHOTO_BYTES >> 20);
    }
    String hash = Digests.sha256(bytes);
    String id = Digests.uuid(parent.id() + hash);
    JsonObject fields = new JsonObject();
    if (recorder.ledger().get(id) == null) {
      fields.addProperty("at", JapanTime.iso(parent.at()));
      fields.addProperty("municipality", parent.municipality());
      fields.addProperty("of", parent.id());
      fields.addProperty("hash", hash);
      fields.addProperty("bytes", bytes.length);
      fields.addProperty("drill", parent.drill());
    } else {
      fields.add("withdrawn", JsonNull.INSTANCE);
    }
    return recorder.save(new Draft(id, RecordType.PHOTO, fields, null)).record();
  }
}
