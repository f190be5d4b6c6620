package jp.genba.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import jp.genba.export.Template;
import jp.genba.record.Field;
import jp.genba.record.Several;
import jp.genba.record.Token;
import jp.genba.record.Words;
import jp.genba.text.Text;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * A template as a workbook: a sheet to fill in, with drop-down lists, and a sheet that explains it.
 */
public final class TemplateWorkbook {
  private static final int LAST_ROW = 5_000;
  private static final int FIRST_CHOICE = 2;

  private TemplateWorkbook() {}

  public static byte[] of(Template template) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Genba", null)) {
      String name =
          template.type().label().in(template.language()).replaceAll("[/\\\\?*:\\[\\]]", " ");
      Worksheet ledger = workbook.newWorksheet(name);
      Worksheet guide = workbook.newWorksheet(template.guideName());
      for (int column = 0; column < template.fields().size(); column++) {
        column(template, column, ledger, guide);
      }
      ledger.freezePane(0, 1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void column(Template template, int column, Worksheet ledger, Worksheet guide) {
    Field field = template.fields().get(column);
    boolean required = field.is(Field.Trait.REQUIRED);
    if (field.kind() == Token.TIME) {
      ledger.style(column).format("yyyy/m/d h:mm").set();
    } else if (field.kind() instanceof Words) {
      // Or Excel would turn the address 1-2-3 into a date.
      ledger.style(column).format("@").set();
    }
    for (Worksheet sheet : List.of(ledger, guide)) {
      sheet.value(0, column, template.headings().get(column));
      sheet.style(0, column).bold().fillColor(required ? "FFE9B3" : "E8E8E8").set();
      sheet.width(column, 20);
    }
    guide.value(
        1, column, Text.of(required ? "xlsx.required" : "xlsx.optional").in(template.language()));
    List<String> choices = template.choices(field);
    for (int i = 0; i < choices.size(); i++) {
      guide.value(FIRST_CHOICE + i, column, choices.get(i));
    }
    if (!choices.isEmpty() && !(field.kind() instanceof Several)) {
      ledger
          .range(1, column, LAST_ROW, column)
          .validateWithList(
              guide.range(FIRST_CHOICE, column, FIRST_CHOICE + choices.size() - 1, column));
    }
  }
}
