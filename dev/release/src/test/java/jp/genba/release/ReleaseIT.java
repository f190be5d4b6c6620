package jp.genba.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, unpacked far from the checkout and run with nothing but a Java runtime. */
@DisabledOnOs(OS.WINDOWS)
class ReleaseIT {
  @Test
  @Timeout(300)
  void runsFromAFolderWithSpacesAndJapaneseUnderTheCLocale(@TempDir Path folder) throws Exception {
    // The shell makes the folder, since this JVM may itself be unable to spell its name.
    Path script =
        Files.writeString(
            folder.resolve("try.sh"),
            """
            set -e
            mkdir '防災 ソフト' && cd '防災 ソフト'
            trap 'cd .. && rm -r "防災 ソフト"' EXIT
            "$JAVA_HOME/bin/jar" xf "$1" && chmod +x genba-*/genba
            genba-*/genba demo --exit
            genba-*/genba field --data '端末 1' init --municipality 石狩市 --inspector 巡視員A
            genba-*/genba field --data '端末 1' gauge 篠路 4.95
            genba-*/genba server --data 'サーバー 1' init --bureau 石狩振興局
            """);
    ProcessBuilder shell =
        new ProcessBuilder("sh", script.toString(), System.getProperty("genba.archive"))
            .directory(folder.toFile())
            .redirectErrorStream(true);
    shell.environment().clear();
    shell
        .environment()
        .putAll(
            Map.of(
                "LANG",
                "C",
                "PATH",
                "/usr/bin:/bin",
                "HOME",
                folder.toString(),
                "JAVA_HOME",
                System.getProperty("java.home")));
    Process process = shell.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output)
        .contains("石狩振興局 被害状況集計表", "篠路 4.95 m", "警戒レベル4 避難指示の発令基準に該当", "サーバー 1")
        .doesNotContain("building", "\tat ");
  }
}
