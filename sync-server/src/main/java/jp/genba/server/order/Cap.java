package jp.genba.server.order;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import jp.genba.flood.AlertLevel;
import jp.genba.order.Order;
import jp.genba.order.Orders;
import jp.genba.text.JapanTime;
import jp.genba.text.Language;
import jp.genba.text.Text;

/** An order as a message of the Common Alerting Protocol, version 1.2. */
public final class Cap {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT);

  /** What XML 1.0 cannot hold, not even escaped. */
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\r\\x{20}-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  private final Announcement announcement;
  private final Order order;
  private final XMLStreamWriter xml;

  private Cap(Announcement announcement, XMLStreamWriter xml) {
    this.announcement = announcement;
    this.order = announcement.order();
    this.xml = xml;
  }

  /** It refers to the orders that it raises, lowers or lifts. */
  public static byte[] of(Announcement announcement, Orders orders) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8");
      new Cap(announcement, xml).alert(orders);
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return bytes.toByteArray();
  }

  private void alert(Orders orders) throws XMLStreamException {
    Orders before =
        new Orders(
            orders.all().stream()
                .filter(each -> each.record().at().isBefore(order.record().at()))
                .toList());
    String references =
        before.inForce().stream()
            .filter(order::overlaps)
            .map(each -> sender() + "," + each.record().id() + "," + sent(each))
            .collect(joining(" "));
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeStartElement("alert");
    xml.writeDefaultNamespace("urn:oasis:names:tc:emergency:cap:1.2");
    element("identifier", order.record().id());
    element("sender", sender());
    element("sent", sent(order));
    element("status", order.record().drill() ? "Exercise" : "Actual");
    element("msgType", references.isEmpty() ? "Alert" : "Update");
    element("scope", "Public");
    if (!references.isEmpty()) {
      element("references", references);
    }
    for (Language language : Language.values()) {
      info(language);
    }
    xml.writeEndDocument();
  }

  private void info(Language language) throws XMLStreamException {
    boolean lifted = order.action() == Order.Action.LIFTED;
    Text town = order.record().show("municipality");
    xml.writeStartElement("info");
    element("language", language == Language.JA ? "ja-JP" : "en-US");
    element("category", category());
    element("event", AlertLevel.order(order.level()).in(language));
    element("responseType", response());
    element("urgency", lifted ? "Past" : order.level() == 3 ? "Expected" : "Immediate");
    element(
        "severity",
        lifted ? "Minor" : List.of("Moderate", "Severe", "Extreme").get(order.level() - 3));
    element(
        "certainty",
        lifted || order.record().flag("occurred")
            ? "Observed"
            : order.level() == 3 ? "Possible" : "Likely");
    element("senderName", town.in(language));
    element("headline", announcement.headline().in(language));
    element("description", announcement.broadcast().in(language));
    if (!lifted) {
      element("instruction", announcement.instruction().in(language));
    }
    xml.writeStartElement("area");
    element("areaDesc", Text.of("text.pair", town, order.districts()).in(language));
    xml.writeStartElement("geocode");
    element("valueName", "JIS X 0402");
    element("value", order.record().municipality());
    xml.writeEndElement();
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private String response() {
    if (order.action() == Order.Action.LIFTED) {
      return announcement.others().isEmpty() ? "AllClear" : "Monitor";
    }
    return order.level() == 5 ? "Shelter" : "Evacuate";
  }

  private String category() {
    return switch (order.hazard()) {
      case "landslide", "earthquake", "tsunami", "volcano" -> "Geo";
      case "fire" -> "Fire";
      default -> "Met";
    };
  }

  private String sender() {
    return "genba." + order.record().municipality();
  }

  private static String sent(Order order) {
    return TIME.format(order.record().at().atOffset(JapanTime.ZONE));
  }

  private void element(String name, String text) throws XMLStreamException {
    xml.writeStartElement(name);
    xml.writeCharacters(NOT_XML.matcher(text).replaceAll(""));
    xml.writeEndElement();
  }
}
