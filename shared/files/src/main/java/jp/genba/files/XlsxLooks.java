package jp.genba.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import jp.genba.intake.InputFile;
import jp.genba.intake.sheet.SheetLook;
import jp.genba.text.Refusal;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellAddress;

/**
 * Finds the merged, hidden and struck-out cells of an XLSX workbook, which its reader does not
 * report.
 */
final class XlsxLooks {
  private static final int MOST_MARKED = 500_000;

  /**
   * How one sheet looks.
   *
   * @param unstruck by row and column, what is left of each text that is struck out in part
   */
  record Look(SheetLook sheet, Map<Long, Map<Integer, String>> unstruck) {}

  private interface Visitor {
    void visit(XMLStreamReader xml) throws XMLStreamException;
  }

  private final InputFile file;
  private final ZipFile zip;
  private final XMLInputFactory factory = XMLInputFactory.newFactory();
  private final BitSet struckStyles = new BitSet();
  private final Map<String, String> unstruckStrings = new HashMap<>();
  private int marked;

  private XlsxLooks(InputFile file, ZipFile zip) {
    this.file = file;
    this.zip = zip;
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  /** The look of each sheet, by its name. */
  static Map<String, Look> of(InputFile file) throws IOException, XMLStreamException {
    try (ZipFile zip = ZipFile.builder().setByteArray(file.bytes()).get()) {
      return new XlsxLooks(file, zip).looks();
    }
  }

  /** Whether the workbook has a part for styles, which the format does not require. */
  static boolean hasStyles(InputFile file) throws IOException, XMLStreamException {
    try (ZipFile zip = ZipFile.builder().setByteArray(file.bytes()).get()) {
      XlsxLooks book = new XlsxLooks(file, zip);
      return book.relations(requireNonNull(book.relations("").get("officeDocument")))
          .containsKey("styles");
    }
  }

  private Map<String, Look> looks() throws IOException, XMLStreamException {
    String book = relations("").get("officeDocument");
    Map<String, String> parts = relations(requireNonNull(book));
    if (parts.containsKey("styles")) {
      readStyles(parts.get("styles"));
    }
    if (parts.containsKey("sharedStrings")) {
      readStrings(parts.get("sharedStrings"));
    }
    Map<String, String> sheets = new HashMap<>();
    eachElement(
        book,
        xml -> {
          if (xml.getLocalName().equals("sheet")) {
            sheets.put(attribute(xml, "name"), parts.getOrDefault(attribute(xml, "id"), ""));
          }
        });
    Map<String, Look> looks = new HashMap<>();
    for (Map.Entry<String, String> sheet : sheets.entrySet()) {
      looks.put(sheet.getKey(), readSheet(sheet.getValue()));
    }
    return looks;
  }

  /** The parts that a part refers to, each under its id and under its kind. */
  private Map<String, String> relations(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, String> parts = new HashMap<>();
    eachElement(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        xml -> {
          String target = attribute(xml, "Target");
          String path = target.startsWith("/") ? target.substring(1) : folder + target;
          parts.put(attribute(xml, "Id"), path);
          parts.put(attribute(xml, "Type").replaceFirst(".*/", ""), path);
        });
    return parts;
  }

  private void readStyles(String part) throws IOException, XMLStreamException {
    BitSet struckFonts = new BitSet();
    var at =
        new Object() {
          String list = "";
          int index;
        };
    eachElement(
        part,
        xml -> {
          String name = xml.getLocalName();
          if (List.of("fonts", "cellStyleXfs", "cellXfs", "dxfs").contains(name)) {
            at.list = name;
            at.index = -1;
          } else if (at.list.equals("fonts") && name.equals("font")) {
            at.index++;
          } else if (at.list.equals("fonts") && isStrike(xml)) {
            struckFonts.set(at.index);
          } else if (at.list.equals("cellXfs") && name.equals("xf")) {
            struckStyles.set(++at.index, struckFonts.get(number(xml, "fontId")));
          }
        });
  }

  private void readStrings(String part) throws IOException, XMLStreamException {
    AtomicInteger index = new AtomicInteger();
    eachElement(
        part,
        xml -> {
          if (xml.getLocalName().equals("si")) {
            String number = Integer.toString(index.getAndIncrement());
            unstruck(xml).ifPresent(left -> unstruckStrings.put(number, left));
          }
        });
  }

  /** Reads a text to its end. Gives what is not struck out, if any of it is. */
  private static Optional<String> unstruck(XMLStreamReader xml) throws XMLStreamException {
    String whole = xml.getLocalName();
    StringBuilder left = new StringBuilder();
    boolean any = false;
    boolean skipped = false;
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals(whole)) {
      if (!xml.isStartElement()) {
        continue;
      }
      String name = xml.getLocalName();
      if (name.equals("r") || name.equals("rPh")) {
        // The second holds the reading of the kanji, which the cell does not show.
        skipped = name.equals("rPh");
      } else if (isStrike(xml)) {
        skipped = true;
        any = true;
      } else if (name.equals("t") && !skipped) {
        left.append(xml.getElementText());
      }
    }
    return any ? Optional.of(left.toString()) : Optional.empty();
  }

  private Look readSheet(String part) throws IOException, XMLStreamException {
    SheetLook sheet = new SheetLook(new ArrayList<>(), new HashSet<>(), new HashMap<>());
    Look look = new Look(sheet, new HashMap<>());
    var at =
        new Object() {
          long row;
          int column;
          boolean shared;
        };
    eachElement(
        part,
        xml -> {
          switch (xml.getLocalName()) {
            case "row" -> {
              at.row = attribute(xml, "r").isEmpty() ? at.row + 1 : number(xml, "r");
              at.column = -1;
              if (List.of("1", "true").contains(attribute(xml, "hidden"))
                  || attribute(xml, "ht").equals("0")) {
                sheet.hiddenRows().add(at.row);
                mark();
              }
            }
            case "c" -> {
              String address = attribute(xml, "r");
              at.column = address.isEmpty() ? at.column + 1 : new CellAddress(address).getColumn();
              at.shared = !unstruckStrings.isEmpty() && attribute(xml, "t").equals("s");
              if (struckStyles.get(number(xml, "s"))) {
                strike(look, at.row, at.column, "");
              }
            }
            case "v" -> {
              String left = at.shared ? unstruckStrings.get(xml.getElementText().trim()) : null;
              if (left != null) {
                strike(look, at.row, at.column, left);
              }
            }
            case "is" -> unstruck(xml).ifPresent(left -> strike(look, at.row, at.column, left));
            case "mergeCell" -> merge(sheet, attribute(xml, "ref").split(":"));
            default -> {}
          }
        });
    return look;
  }

  /** A cell of which something is left was corrected by hand, and is read as that. */
  private void strike(Look look, long row, int column, String left) {
    mark();
    look.sheet.struck().computeIfAbsent(row, key -> new BitSet()).set(column, left.isBlank());
    if (!left.isBlank()) {
      look.unstruck.computeIfAbsent(row, key -> new HashMap<>()).put(column, left);
    }
  }

  private void merge(SheetLook sheet, String[] corners) {
    CellAddress first = new CellAddress(corners[0]);
    CellAddress last = new CellAddress(corners[corners.length - 1]);
    if (last.getRow() > first.getRow()) {
      mark();
      sheet
          .merges()
          .add(new SheetLook.Merge(first.getRow() + 1L, last.getRow() + 1L, first.getColumn()));
    }
  }

  private void mark() {
    if (++marked > MOST_MARKED) {
      throw new Refusal(
          "xlsx.inflates",
          file.name(),
          UnpackedSizeCheck.MOST_MEGABYTES,
          UnpackedSizeCheck.MOST_HELD_MEGABYTES);
    }
  }

  private static boolean isStrike(XMLStreamReader xml) {
    return xml.getLocalName().equals("strike")
        && !List.of("0", "false").contains(attribute(xml, "val"));
  }

  private static int number(XMLStreamReader xml, String name) {
    String digits = attribute(xml, name);
    return digits.isEmpty() ? 0 : Integer.parseInt(digits);
  }

  /** In whatever namespace; empty if it is absent. */
  private static String attribute(XMLStreamReader xml, String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  private void eachElement(String part, Visitor visitor) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = zip.getEntry(part);
    if (entry == null) {
      return;
    }
    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.visit(xml);
        }
      }
    }
  }
}
