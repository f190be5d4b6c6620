package jp.genba.plan;

import java.util.Arrays;
import java.util.Locale;
import jp.genba.compatibility.Internal;
import jp.genba.record.Choice;
import jp.genba.text.Text;

/** What a town is advised on beside its rivers. Each is judged like a site, for the whole town. */
public enum Hazard {
  TSUNAMI("tsunami"),
  LANDSLIDE("landslide"),
  SURGE("surge"),
  /** Small rivers and drains, which have no gauge. */
  RAIN("inland-flood"),
  VOLCANO("volcano");

  static final Choice NAMES =
      Choice.of("advised", Arrays.stream(values()).map(Hazard::id).toArray(String[]::new));

  private final String ofOrders;

  Hazard(String ofOrders) {
    this.ofOrders = ofOrders;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Text label() {
    return NAMES.label(id());
  }

  /** Its site's id, which no river's can be. */
  @Internal
  public String key() {
    return "hazard:" + id();
  }

  /** What the {@code hazard} of an order and the list of shelters call it. */
  @Internal
  public String ofOrders() {
    return ofOrders;
  }
}
