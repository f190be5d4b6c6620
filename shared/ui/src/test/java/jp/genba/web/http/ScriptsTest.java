package jp.genba.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScriptsTest {
  private static final Pattern DECLARED =
      Pattern.compile("(?m)^(?:async )?(?:function|const|let|class) ([A-Za-z_]+)");

  /** The scripts share one scope, in which a later function silently replaces an earlier one. */
  @Test
  void noTwoScriptsDeclareOneName() throws IOException {
    List<String> names = new ArrayList<>();
    try (Stream<Path> files =
        Files.list(
            Path.of(
                System.getProperty("genba.root"), "shared/ui/src/main/resources/jp/genba/web"))) {
      for (Path script : files.filter(file -> file.toString().endsWith(".js")).toList()) {
        DECLARED
            .matcher(Files.readString(script))
            .results()
            .forEach(found -> names.add(found.group(1)));
      }
    }

    assertThat(names).contains("canvasOf", "workingMap").doesNotHaveDuplicates();
  }
}
