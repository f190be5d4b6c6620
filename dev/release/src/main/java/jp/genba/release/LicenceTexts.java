package jp.genba.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes a folder for each shipped library, with the licences and notices in its jar and the texts
 * that {@code licences.tsv} names for it. A library with no row or no text stops the build.
 */
public final class LicenceTexts {
  /** A line of {@code dependency:list}: group, artifact and the jar's path. */
  private static final Pattern LIBRARY =
      Pattern.compile(
          " *([^: ]+):([^:]+):(?:[^:]+:){2,3}(?:compile|runtime):(.+[.]jar)(?:[^a-z].*)?");

  private static final Pattern LEGAL_FILE =
      Pattern.compile("(?i)(.*/)?(licen[cs]e|notice|copying)(?![^/]*[.]class$)[^/]*");

  private record Terms(List<String> texts, String copyright) {}

  private final Map<String, Terms> table;
  private final ZipFile standardTexts;
  private final Path output;

  private LicenceTexts(Map<String, Terms> table, ZipFile standardTexts, Path output) {
    this.table = table;
    this.standardTexts = standardTexts;
    this.output = output;
  }

  /** Takes the list of libraries, the table, the jar of standard texts and the folder to write. */
  public static void main(String[] arguments) throws IOException {
    gather(
        Path.of(arguments[0]), Path.of(arguments[1]), Path.of(arguments[2]), Path.of(arguments[3]));
  }

  static void gather(Path libraries, Path table, Path standardTexts, Path output)
      throws IOException {
    delete(output);
    try (ZipFile texts = new ZipFile(standardTexts.toFile())) {
      new LicenceTexts(readTable(table), texts, output).writeAll(Files.readAllLines(libraries));
    }
  }

  private static Map<String, Terms> readTable(Path file) throws IOException {
    Map<String, Terms> table = new TreeMap<>();
    for (String line : Files.readAllLines(file)) {
      if (!line.isBlank() && !line.startsWith("#")) {
        String[] cells = line.split("\t");
        if (cells.length < 2) {
          throw new IOException(file + " needs a tab after the library in: " + line);
        }
        table.put(
            cells[0], new Terms(List.of(cells[1].split(" ")), cells.length > 2 ? cells[2] : ""));
      }
    }
    return table;
  }

  private void writeAll(List<String> libraries) throws IOException {
    for (String line : libraries) {
      Matcher library = LIBRARY.matcher(line);
      if (library.matches()) {
        writeLibrary(library.group(1), library.group(2), Path.of(library.group(3)));
      } else if (line.split(":").length > 2) {
        throw new IOException("This line of the list of libraries names no jar: " + line);
      }
    }
    for (Map.Entry<String, Terms> row : table.entrySet()) {
      if (row.getKey().startsWith("data:")) {
        String name = row.getKey().substring("data:".length());
        writeStandardTexts(name, row.getValue());
        write(
            name,
            "copyright.txt",
            ("Copyright " + row.getValue().copyright() + "\n").getBytes(UTF_8));
      }
    }
  }

  private void writeLibrary(String group, String artifact, Path jar) throws IOException {
    String name = group + ":" + artifact;
    Terms terms = table.getOrDefault(name, table.get(group));
    if (terms == null) {
      throw new IOException(name + " is shipped, but dev/release/licences.tsv has no row for it.");
    }
    // The artifact comes first: Android's aapt2 takes a folder that ends in "lib" for native code.
    String folder = artifact + "@" + group;
    boolean hasLicence = false;
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        Matcher legal = LEGAL_FILE.matcher(entry.getName());
        if (legal.matches()) {
          String file = entry.getName().replace("META-INF/", "").replaceAll("[/\\\\]", "-");
          write(folder, file, zip.getInputStream(entry).readAllBytes());
          hasLicence |= !legal.group(2).equalsIgnoreCase("notice");
        }
      }
    }
    if (terms.texts().contains("own") && !hasLicence) {
      throw new IOException(
          name + " has no licence text in its jar. Name one in dev/release/licences.tsv.");
    }
    writeStandardTexts(folder, terms);
  }

  private void writeStandardTexts(String folder, Terms terms) throws IOException {
    for (String licence : terms.texts()) {
      if (!licence.equals("own")) {
        write(folder, licence + ".txt", standardText(licence, terms, folder).getBytes(UTF_8));
      }
    }
  }

  private String standardText(String licence, Terms terms, String folder) throws IOException {
    String path = "META-INF/licenses/" + licence + "/license.txt";
    ZipEntry whole = standardTexts.getEntry(path);
    ZipEntry entry = whole != null ? whole : standardTexts.getEntry(path + ".ftl");
    if (entry == null) {
      throw new IOException(folder + " needs the text " + licence + ", which is not to be had.");
    }
    if (whole == null && terms.copyright().isEmpty()) {
      throw new IOException(folder + " needs a copyright line in dev/release/licences.tsv.");
    }
    return new String(standardTexts.getInputStream(entry).readAllBytes(), UTF_8)
        .replace("${copyright.years}, ${copyright.holder}", terms.copyright())
        .replace("${organizationName}", "copyright holders");
  }

  private void write(String folder, String file, byte[] text) throws IOException {
    Files.write(Files.createDirectories(output.resolve(folder)).resolve(file), text);
  }

  /** Clears an earlier build's texts, which may be of libraries that are no longer shipped. */
  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
