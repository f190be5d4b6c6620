package jp.genba.web.view;

import static java.util.stream.Collectors.toList;

import gg.jte.generated.web.JteAgainGenerated;
import gg.jte.generated.web.JtePickerGenerated;
import java.util.Base64;
import java.util.List;
import jp.genba.text.Refusal;
import jp.genba.text.Text;

/**
 * A button that takes a file, a photo or a QR code from the user. {@code files.js} does the work.
 */
public record Picker(Kind kind, Text label, String target, List<String> held) implements View {
  public enum Kind {
    /** Posts the file to the target address, with the other fields of its form as the query. */
    UPLOAD,
    /** Adds a photo, upright and scaled down, to its form. */
    PHOTOS,
    /** Adds the text of QR codes to the form's field that the target names. */
    SCAN
  }

  public static Picker upload(Text label, String address) {
    return new Picker(Kind.UPLOAD, label, address, List.of());
  }

  /**
   * A button in an upload's answer that sends the same file again, to store it or to preview it
   * once more.
   */
  public static View again(Text label, boolean forGood) {
    return out ->
        JteAgainGenerated.render(
            out.html(), null, out.say(label), forGood, out.say(Text.of("view.check-again")));
  }

  /** Takes the photos already in the draft, as data addresses. */
  public static Picker photos(List<String> held) {
    return new Picker(Kind.PHOTOS, Text.of("view.add-photo"), "photo", held);
  }

  /** The pictures that a form with {@link #photos} has posted. */
  public static List<byte[]> photosIn(List<String> posted) {
    return posted.stream().map(Picker::decode).collect(toList());
  }

  private static byte[] decode(String address) {
    String lead = "data:image/jpeg;base64,";
    try {
      return Base64.getDecoder()
          .decode(address.startsWith(lead) ? address.substring(lead.length()) : "");
    } catch (IllegalArgumentException e) {
      throw new Refusal("sync.not-a-photo");
    }
  }

  public static Picker scan(String field) {
    return new Picker(Kind.SCAN, Text.of("view.scan-picture"), field, List.of());
  }

  @Override
  public void write(Out out) {
    JtePickerGenerated.render(out.html(), null, out, this);
  }
}
