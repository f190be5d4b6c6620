package jp.genba.field.desktop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import jp.genba.sync.Photo;
import jp.genba.text.Refusal;

/**
 * Takes out of a photo all that is not the picture: where and when it was taken, by whom and with
 * what, and any preview or film behind it. The pixels are copied as they are, and the camera's
 * orientation is kept. The app needs none of this, as it redraws each photo.
 */
final class PhotoMetadata {
  private static final String EXIF = "Exif\0\0";
  private static final short ORIENTATION = 0x0112;
  private static final Set<String> PNG_KEPT =
      Set.of(
          "IHDR", "PLTE", "IDAT", "IEND", "tRNS", "gAMA", "cHRM", "sRGB", "iCCP", "sBIT", "pHYs");
  private static final Set<String> WEBP_KEPT =
      Set.of("VP8 ", "VP8L", "VP8X", "ALPH", "ICCP", "ANIM", "ANMF");
  private static final Pattern ANY_METADATA =
      Pattern.compile("Exif\0\0|eXIf|EXIF|ns\\.adobe\\.com|Raw profile type");

  private final ByteBuffer in;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private PhotoMetadata(byte[] photo) {
    this.in = ByteBuffer.wrap(photo);
  }

  /** Refuses a file that is too damaged to clean, unless it shows no sign of metadata. */
  static byte[] strip(byte[] photo) {
    PhotoMetadata copy = new PhotoMetadata(photo);
    try {
      return switch (requireNonNullElse(Photo.mediaType(photo), "")) {
        case "image/jpeg" -> copy.jpeg();
        case "image/png" -> copy.png();
        case "image/webp" -> copy.webp();
        default -> photo;
      };
    } catch (BufferUnderflowException damaged) {
      if (ANY_METADATA.matcher(new String(photo, ISO_8859_1)).find()) {
        throw new Refusal("desktop.damaged-photo");
      }
      return photo;
    }
  }

  private byte[] jpeg() {
    out.writeBytes(take(2));
    for (int marker = nextMarker(); marker != 0xd9; marker = nextMarker()) {
      byte[] body = take(Short.toUnsignedInt(in.getShort()) - 2);
      boolean isExtra = marker == 0xfe || (marker >= 0xe0 && marker <= 0xef);
      if (marker == 0xe1 && startsWith(body, EXIF)) {
        orientationIn(body).ifPresent(tiff -> segment(0xe1, join(EXIF.getBytes(ISO_8859_1), tiff)));
      } else if (!isExtra
          || Stream.of("JFIF", "ICC_PROFILE", "Adobe").anyMatch(name -> startsWith(body, name))) {
        segment(marker, body);
      }
      if (marker == 0xda) {
        copyScan();
      }
    }
    out.writeBytes(new byte[] {(byte) 0xff, (byte) 0xd9});
    return out.toByteArray();
  }

  private int nextMarker() {
    if (in.get() != (byte) 0xff) {
      throw new BufferUnderflowException();
    }
    int marker = 0xff;
    while (marker == 0xff) {
      marker = Byte.toUnsignedInt(in.get());
    }
    return marker;
  }

  /** Within a scan, FF is followed by 00 or by a restart marker. Anything else ends the scan. */
  private void copyScan() {
    while (true) {
      byte next = in.get();
      if (next == (byte) 0xff) {
        int after = Byte.toUnsignedInt(in.duplicate().get());
        if (after != 0 && (after < 0xd0 || after > 0xd7)) {
          in.position(in.position() - 1);
          return;
        }
      }
      out.write(next);
    }
  }

  private void segment(int marker, byte[] body) {
    out.writeBytes(
        ByteBuffer.allocate(4)
            .put((byte) 0xff)
            .put((byte) marker)
            .putShort((short) (body.length + 2))
            .array());
    out.writeBytes(body);
  }

  private byte[] png() {
    out.writeBytes(take(8));
    for (String type = ""; !type.equals("IEND"); ) {
      int length = in.getInt();
      type = new String(take(4), ISO_8859_1);
      byte[] name = type.getBytes(ISO_8859_1);
      kept(take(length), type.equals("eXIf"), PNG_KEPT.contains(type))
          .ifPresent(
              body -> {
                CRC32 check = new CRC32();
                check.update(join(name, body));
                out.writeBytes(
                    ByteBuffer.allocate(body.length + 12)
                        .putInt(body.length)
                        .put(name)
                        .put(body)
                        .putInt((int) check.getValue())
                        .array());
              });
      take(4);
    }
    return out.toByteArray();
  }

  private byte[] webp() {
    in.order(ByteOrder.LITTLE_ENDIAN);
    take(4);
    long end = Integer.toUnsignedLong(in.getInt()) + 8;
    take(4);
    boolean oriented = false;
    while (in.position() < end) {
      byte[] name = take(4);
      String type = new String(name, ISO_8859_1);
      int length = in.getInt();
      Optional<byte[]> body = kept(take(length), type.equals("EXIF"), WEBP_KEPT.contains(type));
      take(length % 2);
      if (body.isPresent()) {
        out.writeBytes(riffChunk(name, body.get()));
        oriented |= type.equals("EXIF");
      }
    }
    byte[] chunks = out.toByteArray();
    if (startsWith(chunks, "VP8X") && chunks.length > 8) {
      // The header's flags say whether EXIF (8) and XMP (4) follow.
      chunks[8] = (byte) ((chunks[8] & ~12) | (oriented ? 8 : 0));
    }
    return riffChunk("RIFF".getBytes(ISO_8859_1), join("WEBP".getBytes(ISO_8859_1), chunks));
  }

  private static byte[] riffChunk(byte[] name, byte[] body) {
    return ByteBuffer.allocate(8 + body.length + body.length % 2)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(name)
        .putInt(body.length)
        .put(body)
        .array();
  }

  private static Optional<byte[]> kept(byte[] body, boolean isExif, boolean isPicture) {
    return isExif ? orientationIn(body) : Optional.of(body).filter(unused -> isPicture);
  }

  /** An EXIF block that holds this block's orientation and nothing else. */
  private static Optional<byte[]> orientationIn(byte[] exif) {
    int start = startsWith(exif, EXIF) ? EXIF.length() : 0;
    ByteBuffer tiff = ByteBuffer.wrap(exif, start, exif.length - start).slice();
    try {
      tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      int directory = tiff.getInt(4);
      for (int i = 0; i < Short.toUnsignedInt(tiff.getShort(directory)); i++) {
        int entry = directory + 2 + 12 * i;
        if (tiff.getShort(entry) == ORIENTATION) {
          ByteBuffer only = ByteBuffer.allocate(26).put("MM\0*".getBytes(ISO_8859_1)).putInt(8);
          // One entry, of one 16-bit number.
          only.putShort((short) 1).putShort(ORIENTATION).putShort((short) 3).putInt(1);
          return Optional.of(only.putShort(tiff.getShort(entry + 8)).array());
        }
      }
      return Optional.empty();
    } catch (IndexOutOfBoundsException damaged) {
      return Optional.empty();
    }
  }

  private byte[] take(int count) {
    if (count < 0 || count > in.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] bytes = new byte[count];
    in.get(bytes);
    return bytes;
  }

  private static boolean startsWith(byte[] bytes, String start) {
    return new String(bytes, 0, Math.min(bytes.length, start.length()), ISO_8859_1).equals(start);
  }

  private static byte[] join(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }
}
