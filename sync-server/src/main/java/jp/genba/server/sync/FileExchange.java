package jp.genba.server.sync;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.access.Denied;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.file.FileStore;
import jp.genba.server.store.Audiences;
import jp.genba.server.store.Installation;
import jp.genba.server.store.ServerLedger;
import jp.genba.sync.FileReceipt;
import jp.genba.sync.Limits;
import jp.genba.sync.Photo;
import jp.genba.sync.TooLarge;
import jp.genba.text.Refusal;

/** Takes photos from devices and hands files out, to those who may have them. */
public record FileExchange(Installation installation) {
  private static final int MOST_ATTACHMENTS = 100;

  public FileReceipt upload(
      EnrolledDevice device, String hash, String record, long offset, byte[] part) {
    // The refusal of a damaged file comes after the commit that drops it.
    return installation
        .transact(
            ledger -> {
              FieldRecord photo = ledger.get(record);
              if (photo == null
                  || !photo.is(RecordType.PHOTO)
                  || !hash.equals(photo.text("hash"))
                  || !reaches(ledger, device, record)) {
                throw new Denied(404, "exchange.no-photo-record");
              }
              if (photo.number("bytes", BigDecimal.ZERO).longValue() > Limits.PHOTO_BYTES) {
                throw new TooLarge("sync.too-large", Limits.PHOTO_BYTES >> 20);
              }
              return new FileStore(ledger)
                  .add(photo, offset, part)
                  .map(
                      file ->
                          new FileReceipt(
                              file.received(), file.isWhole() ? ledger.log().head() : null));
            })
        .orElseThrow(() -> new Refusal("sync.damaged"));
  }

  public byte[] download(EnrolledDevice device, String hash, long offset, int length) {
    return installation.look(
        ledger -> {
          FileStore files = new FileStore(ledger);
          FileStore.Stored file =
              files
                  .find(hash)
                  .filter(
                      found ->
                          found.isWhole()
                              && offset < found.size()
                              && reaches(ledger, device, found.record()))
                  .orElseThrow(() -> new Denied(404, "exchange.no-file"));
          FieldRecord first = requireNonNull(ledger.get(file.record()));
          FieldRecord standing = first.withdrawn() ? attachedAgain(first, ledger, device) : first;
          if (Photo.isPersonal(first, ledger) || Photo.isPersonal(standing, ledger)) {
            throw new Denied(403, "exchange.personal-photo");
          }
          return files.read(file, offset, Math.min(length, Limits.PART_BYTES));
        });
  }

  /** A photo that was taken off the wrong house may have been put on the right one. */
  private static FieldRecord attachedAgain(
      FieldRecord first, ServerLedger ledger, EnrolledDevice device) {
    String hash = first.text("hash", "");
    return ledger
        .page(Query.of(RecordType.parse(first.type())), List.of(hash), null, MOST_ATTACHMENTS)
        .stream()
        .filter(other -> hash.equals(other.text("hash")) && reaches(ledger, device, other.id()))
        .max(comparing(other -> Photo.isPersonal(other, ledger)))
        .orElseThrow(() -> new Denied(404, "exchange.no-file"));
  }

  private static boolean reaches(ServerLedger ledger, EnrolledDevice device, String record) {
    return !Collections.disjoint(
        Audiences.of(ledger.history(record)), Audiences.of(device.office(), Plans.in(ledger)));
  }
}
