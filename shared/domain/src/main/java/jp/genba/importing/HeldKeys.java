package jp.genba.importing;

import java.util.BitSet;
import java.util.function.Consumer;
import jp.genba.compatibility.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Tells which records and notes a replica certainly lacks. Each new row is looked for several
 * times, so for a long file it is cheaper to read all keys once than to ask the database each time.
 */
@Internal
public final class HeldKeys {
  /** Hands over the id of every record and the key of every note. It may hand over more. */
  @FunctionalInterface
  public interface Source {
    void each(Consumer<String> reader);
  }

  /** A short file is not worth reading the keys of a large database for. */
  private static final int ASKED_SINGLY = 10_000;

  private static final int BITS = 1 << 25;

  private final @Nullable Source source;
  private @Nullable BitSet hashes;
  private long asked;

  /** With no source, any key may be held. */
  HeldKeys(@Nullable Source source) {
    this.source = source;
  }

  boolean mayHold(String key) {
    if (source != null && ++asked == ASKED_SINGLY) {
      BitSet all = new BitSet(BITS);
      source.each(each -> all.set(bit(each)));
      hashes = all;
    }
    return hashes == null || hashes.get(bit(key));
  }

  private static int bit(String key) {
    return key.hashCode() & (BITS - 1);
  }
}
