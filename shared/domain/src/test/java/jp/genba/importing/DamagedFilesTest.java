package jp.genba.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static jp.genba.importing.Desk.INTAKE;
import static jp.genba.importing.Desk.fixture;
import static jp.genba.importing.Desk.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, it is read or refused in words of both languages. */
class DamagedFilesTest {
  private static final List<String> SPLINTERS =
      List.of(
          "\"",
          ",",
          "\n",
          "<",
          ">",
          "&",
          "{",
          "[",
          "null",
          "-",
          "1e999999",
          "99999999999999999999",
          "\u0000",
          "\ufeff",
          "計",
          "〃",
          "(",
          "R0.",
          "24:",
          "=",
          "𠮷",
          ".");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "readings.csv",
        "buildings.csv",
        "shelters.csv",
        "shelters.geojson",
        "stage.dat",
        "warning.xml",
        "river-forecast.xml",
        "records.jsonl"
      })
  void damageIsRefusedAndNeverCrashes(String name) {
    Random random = new Random(name.hashCode());
    List<InputFile> files =
        Stream.generate(() -> new InputFile(name, damage(fixture(name), random)))
            .limit(Integer.getInteger("genba.rounds", 400))
            .toList();
    assertThat(files.parallelStream().filter(DamagedFilesTest::isRefused).count()).isPositive();
  }

  private static boolean isRefused(InputFile file) {
    Options options = file.name().endsWith(".dat") ? new Options().gauge("篠路") : new Options();
    try {
      INTAKE.save(file, options, new Desk("01235").recorder).summary().forEach(Text::toJson);
      INTAKE.read(file, options);
      return false;
    } catch (Refusal refusal) {
      assertThat(refusal.in(Language.JA)).isNotBlank().isNotEqualTo(refusal.in(Language.EN));
      return true;
    }
  }

  private static byte[] damage(String sound, Random random) {
    StringBuilder text = new StringBuilder(sound);
    for (int blows = 1 + random.nextInt(3); blows > 0 && text.length() > 0; blows--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + random.nextInt(12));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1, 2 -> text.delete(at, end);
        case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        default ->
            text.replace(
                at,
                random.nextBoolean() ? at : end,
                SPLINTERS.get(random.nextInt(SPLINTERS.size())));
      }
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    if (bytes.length > 0 && random.nextInt(8) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }

  @Test
  void filesPastTheLimitsAreRefused() {
    assertThatThrownBy(() -> read(",".repeat(3 << 20))).hasMessageContaining("too long");
    assertThatThrownBy(() -> read("<a>".repeat(3 << 20))).hasMessageContaining("too large");
    assertThatThrownBy(() -> read("<a>".repeat(100) + "</a>".repeat(100)))
        .hasMessageContaining("XML");
    assertThatThrownBy(() -> read("観測所,日時,水位(m)\n" + "篠路,いつか,1\n".repeat(5_000)))
        .hasMessageContaining("rest was not checked");
  }
}
