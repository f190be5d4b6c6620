package jp.genba.demo.simulation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import jp.genba.store.Sql;
import jp.genba.store.SqliteFile;
import jp.genba.store.Transactions;

/** A computer with one database, a clock that can be wrong, and a power cord. */
final class Machine implements Transactions {
  /** The program died. */
  static final class Crash extends RuntimeException {}

  private final Path file;
  private final Random random;
  private final Supplier<Instant> trueTime;
  private SqliteFile database;
  private Duration clockError = Duration.ZERO;
  private int crashPercent;

  Machine(Path file, Random random, Supplier<Instant> trueTime) {
    this.file = file;
    this.random = random;
    this.trueTime = trueTime;
    this.database = new SqliteFile(file);
  }

  void crashIn(int percentOfWrites) {
    crashPercent = percentOfWrites;
  }

  void setClockOffBy(Duration error) {
    clockError = error;
  }

  Clock clock() {
    return ((InstantSource) () -> trueTime.get().plus(clockError)).withZone(ZoneOffset.UTC);
  }

  @Override
  public <T> T read(Function<Sql, T> reader) {
    return database.read(reader);
  }

  /** May die just before the commit, or just after it. */
  @Override
  public <T> T write(Function<Sql, T> work) {
    T result =
        database.write(
            sql -> {
              T done = work.apply(sql);
              sql.flush();
              perhapsCrash();
              return done;
            });
    perhapsCrash();
    return result;
  }

  private void perhapsCrash() {
    if (random.nextInt(100) < crashPercent) {
      throw new Crash();
    }
  }

  /** Does something to the files while no program has them open. */
  void whileOff(Runnable work) {
    database.close();
    work.run();
    database = new SqliteFile(file);
  }

  @Override
  public void close() {
    database.close();
  }

  static void copy(Path from, Path to) {
    try {
      Files.createDirectories(to.getParent());
      Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
