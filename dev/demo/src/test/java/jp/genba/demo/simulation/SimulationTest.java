package jp.genba.demo.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import jp.genba.demo.local.ScratchFolder;
import org.junit.jupiter.api.Test;

/**
 * Runs the real client and server through seeded histories of faults. {@code -Dgenba.histories}
 * says how many, and {@code -Dgenba.seed} where to begin.
 */
class SimulationTest {
  private static final Path MEMORY = Path.of("/dev/shm");

  @Test
  void everySavedChangeSurvivesReplicasAgreeAndTheReportEqualsARecount() {
    long first = Long.getLong("genba.seed", 1);
    long histories = Long.getLong("genba.histories", 200);
    try (ScratchFolder folder =
        Files.isWritable(MEMORY) ? ScratchFolder.in(MEMORY) : ScratchFolder.create()) {
      Templates templates = Templates.in(folder.path());
      long reassigned = 0;
      for (long seed = first; seed < first + histories; seed++) {
        reassigned += Episode.play(seed, templates, folder.path());
      }
      assertThat(reassigned)
          .as("tasks that were finished offline after being given to another")
          .isGreaterThanOrEqualTo(histories / 10);
    }
  }
}
