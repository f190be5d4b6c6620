package jp.genba.server.prepare;

import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jp.genba.change.Replica;
import jp.genba.office.Office;
import jp.genba.server.store.ServerDatabase;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.FailureLog;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the console's preparation, one at a time, and keeps how the latest one stands. */
public final class BackgroundPreparation implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(BackgroundPreparation.class);

  private final ServerDatabase database;
  private final Path serverFolder;
  private final Map<Source, Progress> progress = new EnumMap<>(Source.class);
  private @Nullable Thread thread;

  public BackgroundPreparation(ServerDatabase database, Path serverFolder) {
    this.database = database;
    this.serverFolder = serverFolder;
  }

  /** Downloads these sources from their addresses. Refuses while an earlier run goes on. */
  public synchronized void start(Set<Source> sources, Office office, Replica author) {
    if (!progress.values().stream().allMatch(Progress::hasEnded)) {
      throw new Refusal("prepare.running");
    }
    Map<Source, List<String>> from =
        database.read(
            transaction ->
                sources.stream()
                    .collect(
                        toMap(
                            source -> source,
                            source -> List.of(source.address(transaction.settings())))));
    progress.clear();
    sources.forEach(source -> note(Progress.of(source, Progress.Stage.WAITING, List.of())));
    thread =
        new Thread(
            () -> run(new Preparation(database, serverFolder, author, office), from), "prepare");
    thread.setDaemon(true);
    thread.start();
  }

  private void run(Preparation preparation, Map<Source, List<String>> from) {
    try {
      preparation.run(from, this::note);
    } catch (RuntimeException failure) {
      if (!(failure instanceof Refusal)) {
        LOG.error("the preparation failed: {}", FailureLog.describe(failure));
      }
      List<Text> why =
          failure instanceof Refusal refusal
              ? refusal.reasons()
              : List.of(Text.of("prepare.fault"));
      progress().stream()
          .filter(each -> !each.hasEnded())
          .forEach(each -> note(Progress.of(each.source(), Progress.Stage.FAILED, why)));
    }
  }

  private synchronized void note(Progress latest) {
    progress.put(latest.source(), latest);
  }

  /** Empty if none was started since the server was. */
  public synchronized List<Progress> progress() {
    return List.copyOf(progress.values());
  }

  /** What has arrived is kept for the next run. */
  @Override
  public synchronized void close() {
    if (thread != null) {
      thread.interrupt();
    }
  }
}
