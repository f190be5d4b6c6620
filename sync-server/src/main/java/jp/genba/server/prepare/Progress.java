package jp.genba.server.prepare;

import java.util.List;
import java.util.Locale;
import jp.genba.text.Text;
import jp.genba.web.tile.MapFiles;

/**
 * How far the work on one source has come.
 *
 * @param done bytes so far
 * @param total 0 where it is not known
 * @param words what came of it, once it has ended
 */
public record Progress(Source source, Stage stage, long done, long total, List<Text> words) {
  public enum Stage {
    WAITING,
    WORKING,
    DOWNLOADING,
    DONE,
    FAILED
  }

  static Progress of(Source source, Stage stage, List<Text> words) {
    return new Progress(source, stage, 0, 0, words);
  }

  public boolean hasEnded() {
    return stage == Stage.DONE || stage == Stage.FAILED;
  }

  /** One line on how it stands. */
  public Text headline() {
    Text state =
        stage == Stage.DOWNLOADING
            ? total > 0
                ? Text.of(
                    "prepare.downloading-of",
                    MapFiles.megabytes(done),
                    MapFiles.megabytes(total),
                    100 * done / total)
                : Text.of("prepare.downloading", MapFiles.megabytes(done))
            : Text.of("prepare.stage." + stage.name().toLowerCase(Locale.ROOT));
    return Text.of("prepare.line", source.label(), state);
  }
}
