package jp.genba.field.desktop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import jp.genba.cli.Terminal;
import jp.genba.field.store.Device;
import jp.genba.field.sync.PhotoFetch;
import jp.genba.office.Hokkaido;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.sync.Photo;
import jp.genba.text.Json;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code photo add} stores the picture and nothing that says where or by whom it was taken. */
class PhotoAddTest {
  private static final String PLACE = "N43.1738E141.3162";
  // Little-endian, with two entries: orientation 6, and where the GPS block begins.
  private static final String EXIF =
      "II*\0\b\0\0\0\2\0"
          + "\22\1\3\0\1\0\0\0\6\0\0\0"
          + "%\210\4\0\1\0\0\0&\0\0\0"
          + "\0\0\0\0"
          + PLACE;
  private static final String TURNED = "MM\0*\0\0\0\b\0\1\1\22\0\3\0\0\0\1\0\6";

  @TempDir Path folder;
  private final ByteArrayOutputStream messages = new ByteArrayOutputStream();

  private static String picture(String format) throws IOException {
    BufferedImage image = new BufferedImage(40, 30, BufferedImage.TYPE_INT_RGB);
    Random random = new Random(1);
    IntStream.range(0, 1200).forEach(i -> image.setRGB(i % 40, i / 40, random.nextInt()));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, format, bytes);
    return bytes.toString(ISO_8859_1);
  }

  private static int[] pixels(String file) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(file.getBytes(ISO_8859_1)))
        .getRGB(0, 0, 40, 30, null, 0, 40);
  }

  private static String segment(int marker, String body) {
    return "\377" + (char) marker + "\0" + (char) (body.length() + 2) + body;
  }

  /** What the device stores of this file; null if it refuses it. */
  private String added(String file) throws IOException {
    Path photo = Files.write(folder.resolve("photo"), file.getBytes(ISO_8859_1));
    try (Device device = Device.at(folder.resolve("device"))) {
      device.setUp(Hokkaido.office("01235"), "巡視員A");
      FieldRecord house =
          device.write(
              recorder -> recorder.create(RecordType.BUILDING, Json.of("use", "dwelling")));
      FieldMain.run(
          new Terminal(messages, messages, Language.EN),
          "--data",
          device.folder().toString(),
          "photo",
          "add",
          house.id(),
          photo.toString());
      return device.read(records -> Photo.of(house, records)).stream()
          .map(each -> new String(PhotoFetch.bytesOf(each, device), ISO_8859_1))
          .findFirst()
          .orElse(null);
    }
  }

  @Test
  void aJpegKeepsItsPixelsAndItsOrientation() throws IOException {
    String plain = picture("jpeg");

    String stored =
        added(
            plain.substring(0, 20)
                + segment(0xe1, "Exif\0\0" + EXIF)
                + segment(0xe1, "http://ns.adobe.com/xap/1.0/\0" + PLACE)
                + segment(0xfe, PLACE)
                + plain.substring(20)
                + "a film at "
                + PLACE);

    assertThat(stored).doesNotContain(PLACE).contains(TURNED);
    assertThat(pixels(stored)).isEqualTo(pixels(plain));
  }

  @Test
  void soDoesAPng() throws IOException {
    String plain = picture("png");
    String chunks =
        "\0\0\0"
            + (char) EXIF.length()
            + "eXIf"
            + EXIF
            + "CRC."
            + "\0\0\0"
            + (char) PLACE.length()
            + "tEXt"
            + PLACE
            + "CRC.";

    String stored = added(plain.substring(0, 33) + chunks + plain.substring(33));

    assertThat(stored).doesNotContain(PLACE).contains(TURNED);
    assertThat(pixels(stored)).isEqualTo(pixels(plain));
  }

  @Test
  void aWebpLosesTheChunkAndTheFlagForIt() throws IOException {
    String header = "WEBPVP8X\n\0\0\0";
    String picture = "\0".repeat(9) + "VP8L\2\0\0\0ab";

    String stored = added("RIFF:\0\0\0" + header + "\4" + picture + "XMP \21\0\0\0" + PLACE + "\0");

    assertThat(stored).isEqualTo("RIFF \0\0\0" + header + "\0" + picture);
  }

  @Test
  void aFileTooDamagedToCleanIsRefused() throws IOException {
    assertThat(added("\377\330" + segment(0xe1, "Exif\0\0" + EXIF) + "cut off")).isNull();
    assertThat(messages.toString(UTF_8)).contains("damaged");
  }
}
