package jp.genba.importing;

import java.util.function.BiFunction;
import jp.genba.change.Author;
import jp.genba.change.Ledger;
import jp.genba.change.Replica;
import jp.genba.compatibility.Internal;

/** A replica that takes a large file without keeping its other writers waiting. */
@Internal
public interface ImportTarget extends Replica {
  /** The author of the changes that a file makes. Asking does not take the write lock. */
  Author author();

  /** Like {@link #read}, together with the keys that are held in that same state. */
  <T> T readWithKeys(BiFunction<Ledger, HeldKeys.Source, T> reader);

  /**
   * Saves all of the file or none of it.
   *
   * @throws PreparedFile.Overtaken if the file must be matched again
   */
  void store(PreparedFile file);
}
