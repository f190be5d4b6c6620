package jp.genba.situation;

import java.util.Locale;
import jp.genba.text.Text;

/** The boxes for words on the situation report (災害情報 別表1), in the form's order. */
public enum Item {
  SENDER(Part.HEADING),
  RECEIVING_OFFICE(Part.HEADING),
  RECEIVER(Part.HEADING),
  SENT_AT(Part.HEADING),
  PLACE(Part.HEADING),
  OCCURRED_AT(Part.HEADING),
  CAUSE(Part.HEADING),
  RAIN(Part.WEATHER),
  RIVERS(Part.WEATHER),
  SEA(Part.WEATHER),
  WIND(Part.WEATHER),
  OTHER_WEATHER(Part.WEATHER),
  ROADS(Part.LIFELINES),
  RAILWAYS(Part.LIFELINES),
  PHONE(Part.LIFELINES),
  WATER(Part.LIFELINES),
  POWER(Part.LIFELINES),
  OTHER_LIFELINES(Part.LIFELINES),
  HEADQUARTERS(Part.MEASURES),
  RELIEF(Part.MEASURES),
  SDF(Part.MEASURES),
  OTHER_MEASURES(Part.MEASURES),
  ACTIVITIES(Part.MEASURES),
  OUTLOOK(Part.OTHER);

  /** The form's blocks. */
  public enum Part {
    HEADING,
    WEATHER,
    LIFELINES,
    MEASURES,
    OTHER;

    public Text label() {
      return Text.of("situation.part." + name().toLowerCase(Locale.ROOT));
    }
  }

  private final Part part;

  Item(Part part) {
    this.part = part;
  }

  public Part part() {
    return part;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Text label() {
    return Text.of("situation.box." + id());
  }
}
