package jp.genba.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jp.genba.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
  @Test
  void aWriteThatFailsMidwayKeepsTheOldFileAndLeavesNoPart(@TempDir Path folder)
      throws IOException {
    Path target = Files.writeString(folder.resolve("backup"), "old");

    assertThatThrownBy(
            () ->
                WholeFile.write(
                    target,
                    fresh -> {
                      Files.writeString(fresh, "ne");
                      throw new IOException("unplugged");
                    }))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("unplugged");

    assertThat(target).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("backup");
  }
}
