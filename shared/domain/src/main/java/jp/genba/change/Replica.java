package jp.genba.change;

import java.time.Instant;
import java.util.function.Function;
import jp.genba.office.Office;

/** A store of records that people work on: a device's, or the server's. */
public interface Replica {
  Office office();

  Instant now();

  /** Reads from one consistent state. */
  <T> T read(Function<Ledger, T> reader);

  /** Saves all of the work or none of it. When this returns, the work is on the disk. */
  <T> T write(Function<Recorder, T> work);
}
