package jp.genba.field.app;

import java.util.List;
import java.util.Map;
import jp.genba.field.store.Device;
import jp.genba.web.screen.DraftStore;

/** The device's {@link Drafts}, each use in a transaction of its own. */
record AppDrafts(Device device, boolean drill) implements DraftStore {
  @Override
  public Map<String, List<String>> find(String form) {
    return device
        .database()
        .read(transaction -> new Drafts(transaction.settings(), drill).find(form));
  }

  @Override
  public void keep(String form, Map<String, List<String>> typed) {
    device
        .database()
        .writeWithoutResult(
            transaction -> {
              Drafts drafts = new Drafts(transaction.settings(), drill);
              if (typed.isEmpty()) {
                drafts.forget(form);
              } else {
                drafts.keep(form, typed);
              }
            });
  }
}
