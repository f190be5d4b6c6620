package jp.genba.server.sync;

import static java.util.Comparator.comparing;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.server.access.Denied;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.file.FileStore;
import jp.genba.server.store.Audiences;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.store.ServerTransaction;
import jp.genba.store.StorageFailure;
import jp.genba.sync.EnclosedPhoto;
import jp.genba.sync.FileReceipt;
import jp.genba.sync.Limits;
import jp.genba.sync.Photo;
import jp.genba.sync.TooLarge;
import jp.genba.text.Refusal;

/** Takes photos from devices and hands files out, to those who may have them. */
public record FileExchange(ServerDatabase database) {
  private static final int MOST_ATTACHMENTS = 200;

  public FileReceipt upload(
      EnrolledDevice device, String hash, String record, long offset, byte[] part) {
    // The refusal of a damaged file comes after the commit that drops it.
    return database
        .write(
            transaction -> {
              FieldRecord photo = photoRecord(transaction, device, hash, record);
              return new FileStore(transaction)
                  .add(photo, offset, part)
                  .map(
                      file ->
                          new FileReceipt(
                              file.received(), file.isWhole() ? transaction.log().head() : null));
            })
        .orElseThrow(() -> new Refusal("sync.damaged"));
  }

  private static FieldRecord photoRecord(
      ServerTransaction transaction, EnrolledDevice device, String hash, String record) {
    FieldRecord photo = transaction.get(record);
    if (photo == null
        || !photo.is(RecordType.PHOTO)
        || !hash.equals(photo.text("hash"))
        || !reaches(transaction, device, record)) {
      throw new Denied(404, "exchange.no-photo-record");
    }
    if (photo.number("bytes", BigDecimal.ZERO).longValue() > Limits.PHOTO_BYTES) {
      throw new TooLarge("sync.too-large", Limits.PHOTO_BYTES >> 20);
    }
    return photo;
  }

  /**
   * Stores a photo that came by courier, and says whether it is now here. If not, its sender keeps
   * it.
   */
  static boolean take(ServerTransaction transaction, EnrolledDevice device, EnclosedPhoto photo) {
    try {
      FileStore files = new FileStore(transaction);
      files.put(photoRecord(transaction, device, photo.hash(), photo.record()), photo.bytes());
      return files.find(photo.hash()).filter(FileStore.Stored::isWhole).isPresent();
    } catch (StorageFailure failure) {
      throw failure;
    } catch (Refusal notItsPhoto) {
      return false;
    }
  }

  public byte[] download(EnrolledDevice device, String hash, long offset, int length) {
    return database.read(
        transaction -> {
          FileStore files = new FileStore(transaction);
          FileStore.Stored file =
              files
                  .find(hash)
                  .filter(found -> found.isWhole() && offset < found.size())
                  .orElseThrow(() -> new Denied(404, "exchange.no-file"));
          FieldRecord first = transaction.get(file.record());
          boolean reached = first != null && reaches(transaction, device, first.id());
          // One map may have been handed to several towns, each by a record of its own.
          if (first == null || !(reached || first.is(RecordType.MAP))) {
            throw new Denied(404, "exchange.no-file");
          }
          FieldRecord standing =
              first.withdrawn() || !reached ? attachedAgain(first, transaction, device) : first;
          if (Stream.of(first, standing)
              .anyMatch(photo -> isKeptFrom(device, photo, transaction))) {
            throw new Denied(403, "exchange.personal-photo");
          }
          return files.read(file, offset, Math.min(length, Limits.PART_BYTES));
        });
  }

  private static boolean isKeptFrom(EnrolledDevice device, FieldRecord photo, Records records) {
    FieldRecord parent = records.get(photo.text("of", ""));
    return Photo.isPersonal(photo, records)
        && !(device.isServer() && parent != null && device.office().covers(Owners.of(parent)));
  }

  /** A photo that was taken off the wrong house may have been put on the right one. */
  private static FieldRecord attachedAgain(
      FieldRecord first, ServerTransaction transaction, EnrolledDevice device) {
    String hash = first.text("hash", "");
    return transaction
        .page(Query.of(RecordType.parse(first.type())), List.of(hash), null, MOST_ATTACHMENTS)
        .stream()
        .filter(
            other -> hash.equals(other.text("hash")) && reaches(transaction, device, other.id()))
        .max(comparing(other -> Photo.isPersonal(other, transaction)))
        .orElseThrow(() -> new Denied(404, "exchange.no-file"));
  }

  private static boolean reaches(
      ServerTransaction transaction, EnrolledDevice device, String record) {
    return !Collections.disjoint(
        Audiences.of(transaction.history(record)),
        Audiences.of(device.office(), Plans.in(transaction)));
  }
}
