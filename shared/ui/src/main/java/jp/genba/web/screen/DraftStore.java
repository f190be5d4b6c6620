package jp.genba.web.screen;

import java.util.List;
import java.util.Map;

/** What has been typed into forms and not yet saved. */
public interface DraftStore {
  DraftStore NONE =
      new DraftStore() {
        @Override
        public Map<String, List<String>> find(String form) {
          return Map.of();
        }

        @Override
        public void keep(String form, Map<String, List<String>> typed) {}
      };

  /** The form's draft; empty if it has none. */
  Map<String, List<String>> find(String form);

  /** Keeps what has been typed so far. An empty map forgets the draft. */
  void keep(String form, Map<String, List<String>> typed);
}
