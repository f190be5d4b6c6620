package jp.genba.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import jp.genba.export.Template;
import jp.genba.importing.Intake;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.record.RecordType;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExcelWorkbooksTest {
  private static Intake.Contents read(byte[] workbook) {
    return new Intake(new ExcelWorkbooks()).read(new InputFile("book", workbook), new Options());
  }

  private static void row(Worksheet sheet, int row, Object... cells) {
    for (int column = 0; column < cells.length; column++) {
      if (cells[column] instanceof Number number) {
        sheet.value(row, column, number);
      } else {
        sheet.value(row, column, cells[column].toString());
      }
    }
  }

  private static byte[] ledger() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", null)) {
      row(workbook.newWorksheet("表紙"), 0, "被害台帳");
      Worksheet houses = workbook.newWorksheet("住家");
      row(houses, 0, "住家の被害");
      row(houses, 2, "日時", "市町村", "用途", "損害割合", "被害額");
      row(houses, 3, 46254.395833333336, 1235, "住家", 0.45, 1200);
      houses.style(3, 0).format("yyyy\"年\"m\"月\"d\"日\" h:mm").set();
      houses.style(3, 3).format("0%").set();
      houses.style(3, 4).format("#,##0\"千円\"").set();
      Worksheet levels = workbook.newWorksheet("水位");
      row(levels, 0, "観測所", "日付", "時刻", "水位(m)");
      row(levels, 1, "篠路", 46254, 1, 4.6 + 0.02);
      row(levels, 2, "篠路", 46255, 0.5);
      levels.style(1, 1).format("m/d").set();
      levels.style(1, 2).format("[h]:mm").set();
      Worksheet hidden = workbook.newWorksheet("下書き");
      row(hidden, 0, "観測所", "日時", "水位(m)");
      row(hidden, 1, "篠路", 46254.5, 9);
      hidden.setVisibilityState(VisibilityState.HIDDEN);
    }
    return bytes.toByteArray();
  }

  /** The workbook with each part's text changed. */
  static byte[] repacked(byte[] workbook, UnaryOperator<String> change) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var in =
            org.apache.commons.compress.archivers.zip.ZipFile.builder()
                .setByteArray(workbook)
                .get();
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (var entry : Collections.list(in.getEntries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            change
                .apply(new String(in.getInputStream(entry).readAllBytes(), UTF_8))
                .getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void cellsAreReadAsTheirAuthorSawThemOnEveryVisibleSheet() throws IOException {
    Intake.Contents contents = read(ledger());
    assertThat(contents.lines()).hasSize(2);
    assertThat(contents.lines().get(0))
        .contains(
            "2026-08-20T09:30:00+09:00",
            "\"01235\"",
            "\"economicLossPct\":45",
            "\"lossYen\":1200000");
    assertThat(contents.lines().get(1)).contains("2026-08-21T00:00:00+09:00", "\"level\":4.62");
    assertThat(Text.plain(contents.notes()).in(Language.EN))
        .contains("表紙", "下書き", "1 readings with no level");
  }

  @Test
  void aWorkbookThatCountsFrom1904IsReadSo() throws IOException {
    byte[] mac =
        repacked(ledger(), part -> part.replace("date1904=\"false\"", "date1904=\"true\""));
    assertThat(read(mac).lines().get(0)).contains("2030-08-21T09:30");
  }

  @Test
  void aFaultNamesItsSheetRowAndColumn() throws IOException {
    byte[] wrong = repacked(ledger(), part -> part.replace("<v>1235</v>", "<v>9999</v>"));
    assertThatThrownBy(() -> read(wrong)).hasMessageContaining("sheet \"住家\", row 4 column B");
  }

  @Test
  void everyTemplateImportsAsAnEmptyLedger() {
    for (RecordType type : Template.types()) {
      assertThat(read(TemplateWorkbook.of(new Template(type, Language.JA))))
          .isEqualTo(new Intake.Contents(List.of(), List.of(Text.of("intake.no-records"))));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"<sheetData>", "</sst>"})
  void aWorkbookThatInflatesPastTheLimitIsRefused(String where) throws IOException {
    byte[] swollen =
        repacked(
            ledger(),
            part ->
                part.contains(where) ? part.replace(where, where + " ".repeat(33 << 20)) : part);
    assertThatThrownBy(() -> read(swollen)).hasMessageContaining("too large once unpacked");
  }

  @Test
  void damageIsRefusedAndNeverCrashes() throws IOException {
    byte[] sound = ledger();
    Random random = new Random(7);
    int refused = 0;
    for (int round = 0; round < 300; round++) {
      byte[] damaged =
          round % 2 == 0
              ? sound.clone()
              : repacked(sound, part -> random.nextInt(6) == 0 ? scratched(part, random) : part);
      if (round % 2 == 0) {
        damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      }
      try {
        read(round % 10 == 0 ? Arrays.copyOf(damaged, random.nextInt(damaged.length)) : damaged);
      } catch (Refusal refusal) {
        assertThat(refusal.in(Language.JA)).contains("book");
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  private static String scratched(String part, Random random) {
    int at = random.nextInt(part.length());
    return part.substring(0, at)
        + List.of("", "9999", "ZZZZZZ", "-", "<", "E99").get(random.nextInt(6))
        + part.substring(at + 1);
  }
}
