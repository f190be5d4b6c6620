package jp.genba.field.app;

import java.util.List;
import java.util.Optional;
import jp.genba.change.Author;
import jp.genba.change.Draft;
import jp.genba.field.store.Device;
import jp.genba.field.sync.PhotoFetch;
import jp.genba.record.FieldRecord;
import jp.genba.text.Refusal;
import jp.genba.web.entry.EntryScreens;
import jp.genba.web.screen.RecordAccess;

/** A device has one user, who may do all that its office may. */
record AppAccess(AppContext context, Device device) implements RecordAccess {
  @Override
  public FieldRecord record(String id) {
    return device
        .read(records -> Optional.ofNullable(records.get(id)))
        .orElseThrow(() -> new Refusal("view.no-such-page"));
  }

  @Override
  public boolean mayRecord() {
    return true;
  }

  @Override
  public boolean mayEdit(FieldRecord record) {
    return EntryScreens.isTyped(record) && Author.mayEdit(context.office(), record);
  }

  @Override
  public boolean crossesBorders() {
    return true;
  }

  /** A device holds only the personal details that were typed on it. */
  @Override
  public boolean seesPersonal() {
    return true;
  }

  @Override
  public FieldRecord save(Draft draft, List<byte[]> photos, String form) {
    String page = context.request().text("page");
    String restored = context.request().text("restored");
    FieldRecord saved =
        device.write(
            (recorder, transaction) -> {
              FieldRecord record = recorder.save(draft).record();
              photos.forEach(photo -> transaction.photos().attach(record, photo, recorder));
              new Drafts(transaction.settings(), context.preferences().drill())
                  .saved(form, page, restored);
              return record;
            });
    context.sync().nudge();
    return saved;
  }

  @Override
  public byte[] photo(FieldRecord photo) {
    return PhotoFetch.bytesOf(photo, device);
  }
}
