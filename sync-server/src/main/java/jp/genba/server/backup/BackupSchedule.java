package jp.genba.server.backup;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.store.ServerTransaction;
import jp.genba.store.SqliteFile;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.FailureLog;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Backs up into a folder at an interval, and keeps only the latest few. A failure shows on the
 * overview.
 */
public final class BackupSchedule implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(BackupSchedule.class);
  private static final String FAILURE = "backup.failure";
  private static final DateTimeFormatter NAME =
      DateTimeFormatter.ofPattern("'genba-'uuuuMMdd-HHmmss'.db'", Locale.ROOT)
          .withZone(JapanTime.ZONE);

  private final Storage storage;
  private final ServerDatabase database;
  private final Path folder;
  private final Duration interval;
  private final int kept;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  public BackupSchedule(
      Storage storage, ServerDatabase database, Path folder, Duration interval, int kept) {
    this.storage = storage;
    this.database = database;
    this.folder = folder;
    this.interval = interval;
    this.kept = kept;
  }

  /** Why the last scheduled backup failed, if it did. */
  public static Optional<Text> failure(ServerTransaction transaction) {
    return transaction
        .settings()
        .find(FAILURE)
        .map(json -> Text.of("backup.failing", Text.fromJson(Json.object(json))));
  }

  /** When a scheduled backup last succeeded. */
  public static Optional<Instant> lastSuccess(ServerTransaction transaction) {
    return transaction.settings().time("backup.succeeded");
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task catches its own failures.
  public BackupSchedule start() {
    timer.scheduleWithFixedDelay(
        () -> {
          try {
            runIfDue(database.now());
          } catch (RuntimeException e) {
            LOG.error("the scheduled backup failed: {}", FailureLog.describe(e));
          }
        },
        0,
        1,
        TimeUnit.MINUTES);
    return this;
  }

  /**
   * The folder's newest backup says when the next is due, so a restart neither skips nor repeats
   * one.
   */
  public void runIfDue(Instant now) {
    if (backups().stream()
        .map(file -> Instant.from(NAME.parse(file.getName())))
        .anyMatch(at -> at.isAfter(now.minus(interval)) && !at.isAfter(now))) {
      return;
    }
    try {
      SqliteFile.createPrivateFolder(folder);
      storage.backUp(folder.resolve(NAME.format(now)));
    } catch (Refusal refusal) {
      LOG.error("the scheduled backup failed: {}", refusal.getMessage());
      database.writeWithoutResult(
          transaction -> transaction.settings().set(FAILURE, refusal.text().toJson()));
      return;
    }
    backups().stream().skip(kept).forEach(File::delete);
    BackupFile.removeUnusedMaps(folder);
    database.writeWithoutResult(
        transaction -> {
          transaction.settings().remove(FAILURE);
          transaction.settings().set("backup.succeeded", now);
        });
  }

  /** The newest first. No other file in the folder is ever touched. */
  private List<File> backups() {
    File[] found =
        folder.toFile().listFiles((parent, name) -> name.matches("genba-\\d{8}-\\d{6}\\.db"));
    return Stream.of(requireNonNullElse(found, new File[0]))
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
