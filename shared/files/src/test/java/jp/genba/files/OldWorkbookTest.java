package jp.genba.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import jp.genba.importing.Format;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;

class OldWorkbookTest {
  private final LedgerDesk town = new LedgerDesk("01462");

  private static byte[] ledger() throws IOException {
    try (HSSFWorkbook workbook = new HSSFWorkbook()) {
      HSSFSheet sheet = workbook.createSheet("台帳");
      HSSFCellStyle day = workbook.createCellStyle();
      day.setDataFormat((short) 57);
      HSSFFont strike = workbook.createFont();
      strike.setStrikeout(true);
      HSSFCellStyle struck = workbook.createCellStyle();
      struck.setFont(strike);
      List<String> rows =
          List.of(
              "被災日,住所,用途,被害程度,被害額(千円)", ",字幾寅1,住家,全壊,", ",字幾寅2,住家,,", ",字幾寅3,住家,半壊,", ",字幾寅4,住家,,");
      for (int i = 0; i < rows.size(); i++) {
        var row = sheet.createRow(i);
        String[] cells = rows.get(i).split(",", -1);
        for (int column = 0; column < cells.length; column++) {
          row.createCell(column).setCellValue(cells[column]);
        }
        if (i > 0) {
          row.getCell(0).setCellValue(46254);
          row.getCell(0).setCellStyle(day);
          row.getCell(4).setCellValue(100.5 * i);
        }
      }
      sheet.addMergedRegion(new CellRangeAddress(1, 2, 3, 3));
      sheet.getRow(3).forEach(cell -> cell.setCellStyle(struck));
      HSSFRichTextString corrected = new HSSFRichTextString("床下床上");
      corrected.applyFont(0, 2, strike);
      sheet.getRow(4).getCell(3).setCellValue(corrected);
      sheet.getRow(4).setZeroHeight(true);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    }
  }

  @Test
  void itIsReadAsItsAuthorSawIt() throws IOException {
    InputFile file = new InputFile("book", ledger());
    assertThat(town.asks(file)).containsExactly("struck", "hidden");
    town.save(file, "struck=skip", "hidden=read");
    assertThat(town.report())
        .containsExactly("dwelling.above-floor 1 ¥402", "dwelling.destroyed 2 ¥302");
    assertThat(town.held("at")).containsOnly("2026-08-20T00:00:00+09:00");
  }

  @Test
  void damageAndSizeAreRefusedAndNeverCrash() throws IOException {
    byte[] sound = ledger();
    assertThatThrownBy(() -> town.save(new InputFile("book", Arrays.copyOf(sound, 600))))
        .hasMessageContaining("cannot be read as an Excel workbook");
    assertThatThrownBy(() -> town.save(new InputFile("book", Arrays.copyOf(sound, 9 << 20))))
        .hasMessageContaining("8 MB");
    Random random = new Random(3);
    for (int round = 0; round < 100; round++) {
      byte[] damaged = sound.clone();
      damaged[8 + random.nextInt(damaged.length - 8)] = (byte) random.nextInt();
      assertThat(town.preview(new InputFile("book", damaged), new Options()).format())
          .isEqualTo(Format.XLSX);
    }
  }
}
