package jp.genba.server.console.frame;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jp.genba.change.Draft;
import jp.genba.office.Hokkaido;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Denied;
import jp.genba.server.access.Role;
import jp.genba.server.file.FileStore;
import jp.genba.sync.Limits;
import jp.genba.sync.Photo;
import jp.genba.web.entry.EntryScreens;
import jp.genba.web.screen.RecordAccess;

/** What an account may see and change. It notes the personal details that one request has shown. */
public final class ConsoleAccess implements RecordAccess {
  private final ConsoleContext context;
  private final Set<String> personalSeen = new LinkedHashSet<>();

  ConsoleAccess(ConsoleContext context) {
    this.context = context;
  }

  @Override
  public FieldRecord record(String id) {
    return context
        .database()
        .read(transaction -> Optional.ofNullable(transaction.get(id)).filter(transaction::concerns))
        .orElseThrow(() -> new Denied(404, "view.no-such-page"));
  }

  @Override
  public boolean mayRecord() {
    return context.account().role().isAtLeast(Role.MUNICIPAL);
  }

  @Override
  public boolean mayEdit(FieldRecord record) {
    return mayRecord()
        && EntryScreens.isTyped(record)
        && context.account().covers(Owners.of(record));
  }

  /** Refuses a record of another office. Within a transaction, that undoes the work. */
  public FieldRecord own(FieldRecord record) {
    if (!context.account().covers(Owners.of(record))) {
      throw new Denied(403, "screen.other-office", Hokkaido.nameOf(Owners.of(record)));
    }
    return record;
  }

  @Override
  public boolean crossesBorders() {
    return false;
  }

  @Override
  public boolean seesPersonal() {
    return mayRecord();
  }

  @Override
  public void sawPersonal(FieldRecord record) {
    personalSeen.add(record.id());
  }

  /** Logs what was shown, before it leaves, in a transaction that no refusal can roll back. */
  public void auditWhatWasSeen() {
    if (!personalSeen.isEmpty()) {
      context
          .wholeDatabase()
          .writeWithoutResult(
              transaction ->
                  personalSeen.forEach(
                      id ->
                          new Audit(transaction)
                              .add(context.account().name(), Audit.Action.SAW_PERSONAL, id)));
    }
  }

  @Override
  public FieldRecord save(Draft draft, List<byte[]> photos, String form) {
    return record(
        context
            .database()
            .write(
                Audit.Action.SAVED,
                (transaction, recorder) -> {
                  FieldRecord record = own(recorder.save(draft).record());
                  photos.forEach(
                      photo ->
                          new FileStore(transaction)
                              .put(Photo.attach(record, photo, recorder), photo));
                  return record.id();
                }));
  }

  /**
   * Knowing a file's hash does not entitle anyone to it. The account must also be allowed to see
   * the record that the file was first sent for.
   */
  @Override
  public byte[] photo(FieldRecord photo) {
    AccountDatabase database = context.database();
    FileStore.Stored file =
        database
            .read(transaction -> new FileStore(transaction).find(photo.text("hash", "")))
            .filter(found -> found.isWhole() && found.size() <= Limits.PHOTO_BYTES)
            .orElseThrow(() -> new Denied(404, "exchange.no-file"));
    FieldRecord first = record(file.record());
    if (!seesPersonal() && database.read(transaction -> Photo.isPersonal(first, transaction))) {
      throw new Denied(403, "access.not-allowed");
    }
    return database.read(
        transaction -> new FileStore(transaction).read(file, 0, (int) file.size()));
  }
}
