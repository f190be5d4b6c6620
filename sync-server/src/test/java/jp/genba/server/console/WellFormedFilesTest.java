package jp.genba.server.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ConsoleTestBase;
import org.junit.jupiter.api.Test;

/** A record may hold characters that XML cannot, and the files made from it must still open. */
class WellFormedFilesTest extends ConsoleTestBase {
  private static String text(byte[] xml) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(xml))
        .getDocumentElement()
        .getTextContent();
  }

  @Test
  void theCapFileAndTheWorkbookOpenWhateverADistrictIsCalled() throws Exception {
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    officer.fill("/order/new?town=01235&hazard=flood", "level", "4", "other", "𠮷町\uffff北\ufffe区");

    StringBuilder cells = new StringBuilder();
    Path workbook =
        Files.write(folder.resolve("diary.xlsx"), officer.get("/paper/diary?format=xlsx").bytes());
    try (ZipFile parts = new ZipFile(workbook.toFile())) {
      for (ZipEntry part : Collections.list(parts.entries())) {
        cells.append(text(parts.getInputStream(part).readAllBytes()));
      }
    }
    assertThat(cells).contains("𠮷町北区");
    assertThat(text(officer.get("/order/cap?id=" + all(RecordType.ORDER).get(0).id()).bytes()))
        .contains("𠮷町北区");
  }
}
