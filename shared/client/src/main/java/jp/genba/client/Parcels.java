package jp.genba.client;

import java.util.List;

/** The sealed courier files that a device carries for others, as they stand with one server. */
public interface Parcels {
  Parcels NONE =
      new Parcels() {
        @Override
        public List<String> waiting() {
          return List.of();
        }

        @Override
        public void deliver(String id, Link link) {
          throw new IllegalArgumentException(id);
        }
      };

  /** The ids of those that this server has yet to be offered, the smallest first. */
  List<String> waiting();

  /** Hands one over, and keeps the answer or the refusal. Throws if the link fails. */
  void deliver(String id, Link link);
}
