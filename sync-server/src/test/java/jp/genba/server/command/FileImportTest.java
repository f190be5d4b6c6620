package jp.genba.server.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import jp.genba.change.Author;
import jp.genba.change.Replica;
import jp.genba.cli.Terminal;
import jp.genba.files.ExcelWorkbooks;
import jp.genba.importing.Correction;
import jp.genba.importing.Imported;
import jp.genba.importing.Intake;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.record.FieldRecord;
import jp.genba.server.store.ServerDatabase;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileImportTest {
  private static final Path ROOT = Path.of(System.getProperty("genba.root"));
  private static final String LEDGER = "日時,市町村,住所,用途,損壊\n2026/8/20 10:00,石狩市,八幡1,住家,半壊\n";

  @TempDir Path folder;

  private String run(int status, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String[] all =
        Stream.concat(Stream.of("--data", folder.resolve("data")), Stream.of(arguments))
            .map(String::valueOf)
            .toArray(String[]::new);
    int exit = ServerMain.run(new Terminal(out, out, Language.EN), all);
    assertThat(exit).as(out.toString(UTF_8)).isEqualTo(status);
    return out.toString(UTF_8);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("ledger"), text);
  }

  @Test
  void nothingIsStoredByADryRunAFaultyFileOrAnUndecidedOne() throws IOException {
    run(0, "init", "--bureau", "ishikari");
    assertThat(run(0, "import", "--dry-run", file(LEDGER))).contains("1 new");
    assertThat(run(1, "import", file(LEDGER + "2026/8/20,石狩市,八幡2,住家,大破")))
        .contains("line 3 column E");
    assertThat(run(0, "records", "--json")).isEmpty();

    run(0, "import", file(LEDGER));
    Path resent = file(LEDGER.replace("半壊", "全壊") + "2026/8/20,石狩市,八幡2,住家,半壊");
    assertThat(run(1, "import", resent)).contains("--changed correct");
    assertThat(run(0, "records", "--json").lines()).hasSize(1);
    assertThat(run(0, "import", resent, "--changed", "2=correct")).contains("1 new, 1 edited");

    Path export = folder.resolve("export.csv");
    run(0, "export", "--out", export);
    assertThat(run(0, "import", export)).contains("0 new, 0 edited, 2 unchanged");
  }

  @Test
  void excelSeesAnExportsTextAsTextAndItsNumbersAsNumbers() throws IOException {
    run(0, "init", "--bureau", "ishikari");
    run(0, "import", "--municipality", "石狩市", ROOT.resolve("fixtures/files/records.jsonl"));
    String csv = run(0, "export");
    assertThat(csv)
        .startsWith("\ufeffid,")
        .contains(",'=1+1,", ",-0.35,", "住民髙𠮷", ",'1-2-3,", ",'007,");
    assertThat(run(0, "import", file(csv))).contains("0 new, 0 edited, 10 unchanged");
  }

  @Test
  void aPreviewOffersEachCorrectionAndTheImportTakesTheChoice() {
    run(0, "init", "--bureau", "ishikari");
    try (ServerDatabase database = ServerDatabase.open(folder.resolve("data"))) {
      Replica replica = database.as(new Author("職員A", database.office(), true));
      Intake intake = new Intake(new ExcelWorkbooks());
      intake.save(new InputFile("first", LEDGER.getBytes(UTF_8)), new Options(), replica);
      InputFile second = new InputFile("second", LEDGER.replace("半壊", "全壊").getBytes(UTF_8));

      Correction offered = intake.preview(second, new Options(), replica).corrections().get(0);
      assertThat(offered.differences())
          .extracting(each -> each.in(Language.JA))
          .containsExactly("損壊 半壊 → 全壊");
      Imported saved =
          intake.save(
              second, new Options().decide(offered.row(), Options.Decision.CORRECT), replica);
      assertThat(saved.first()).extracting(FieldRecord::id).containsExactly(offered.held().id());
    }
  }

  @ParameterizedTest
  @CsvSource({"kushiro,浜中町,1", "oshima,北斗市,2"})
  void theFirstTsunamiTelegramOfMarch2011SetsTheTownsTiers(
      String bureau, String town, String tier) {
    Path telegram = ROOT.resolve("../shared/public-data/jma/32-39_11_02_250206_VTSE41.xml");
    assumeTrue(Files.exists(telegram));
    run(0, "init", "--bureau", bureau);
    run(0, "import", telegram);
    assertThat(run(0, "staffing", "--municipality", town, "--at", "2011-03-11T14:50", "--json"))
        .contains("\"tier\":\"" + tier + "\"");
  }

  @Test
  void aQuestionIsAnsweredByAnOptionOrAMappingAndThenRemembered() throws IOException {
    run(0, "init", "--bureau", "ishikari");
    String ledger = "日時,市町村,住所,用途,損壊,被害額\n2026/8/20 10:00,石狩市,八幡1,住家,半壊,9800\n";
    assertThat(run(1, "import", file(ledger)))
        .contains("column F (被害額) → Loss", "--answer 'unit:被害額=");
    Path mapping = folder.resolve("mapping");
    assertThat(
            run(
                0,
                "import",
                "--dry-run",
                file(ledger),
                "--answer",
                "unit:被害額=千円",
                "--save-mapping",
                mapping))
        .contains("Change to the damage report", "+9,800");
    run(1, "import", file(ledger));
    run(0, "import", file(ledger), "--mapping", mapping);
    assertThat(run(0, "import", file(ledger.replace("八幡1", "八幡2"))))
        .contains("Earlier answers", "+9,800");

    Path export = folder.resolve("export.xlsx");
    run(0, "export", "--out", export);
    assertThat(Files.readAllBytes(export)).startsWith('P', 'K');
    assertThat(run(0, "import", export)).contains("0 new, 0 edited, 2 unchanged");
  }

  @Test
  void aFilePastTheLimitIsRefusedByItsSize() throws IOException {
    run(0, "init", "--bureau", "ishikari");
    try (RandomAccessFile large = new RandomAccessFile(file("").toFile(), "rw")) {
      large.setLength(81 << 20);
    }
    assertThat(run(1, "import", folder.resolve("ledger"))).contains("too large", "64 MB");
  }
}
