package jp.genba.store;

import java.util.function.Function;

/** Runs work in transactions. Writers take turns, across threads and across processes. */
public interface Transactions extends AutoCloseable {
  /** Reads one consistent state, without waiting for writers. */
  <T> T read(Function<Sql, T> reader);

  /** When this returns, the work is on the disk; when it throws, none of it is. */
  <T> T write(Function<Sql, T> work);

  @Override
  void close();
}
