package jp.genba.files;

/** How wide text is in a terminal or a spreadsheet, where a Japanese character takes two cells. */
public final class TextWidth {
  private TextWidth() {}

  /** How many cells of a terminal the text takes. */
  public static int of(String text) {
    return text.codePoints().map(TextWidth::ofCharacter).sum();
  }

  private static int ofCharacter(int character) {
    if (Character.getType(character) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean halfWidthKana = character >= 0xff61 && character <= 0xffdc;
    return character >= 0x2e80 && !halfWidthKana ? 2 : 1;
  }
}
