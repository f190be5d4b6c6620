package jp.genba.intake.jma;

import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import jp.genba.intake.InputFile;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An XML element, without namespaces. A document with a DOCTYPE is refused, so no entity is read.
 */
public final class Xml {
  public static final int LARGEST_MEGABYTES = 8;
  private static final int DEEPEST = 40;
  private static final int MOST_ELEMENTS = 300_000;

  private final String name;
  private final Map<String, String> attributes = new HashMap<>(2);
  private final List<Xml> children = new ArrayList<>();
  private final StringBuilder text = new StringBuilder(0);

  private Xml(String name) {
    this.name = name;
  }

  /** The root element. */
  public static Xml parse(InputFile file) {
    if (file.bytes().length > LARGEST_MEGABYTES << 20) {
      throw new Refusal("intake.too-large", file.name(), LARGEST_MEGABYTES);
    }
    // Android's parser has no switch to forbid a DOCTYPE, so the text itself is looked at.
    String document = Spelling.strip(file.document());
    if (document.contains("<!DOCTYPE")) {
      throw new Refusal("jma.doctype", file.name());
    }
    Builder builder = new Builder();
    try {
      SAXParserFactory factory = SAXParserFactory.newInstance();
      factory.setNamespaceAware(true);
      factory.newSAXParser().parse(new InputSource(new StringReader(document)), builder);
    } catch (SAXParseException e) {
      throw new Refusal("jma.not-xml").at(file.line(e.getLineNumber()));
    } catch (SAXException | IOException e) {
      throw new Refusal("jma.not-xml").at(Text.plain(file.name()));
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    return builder.open.getLast().children.get(0);
  }

  private static final class Builder extends DefaultHandler {
    final Deque<Xml> open = new ArrayDeque<>(List.of(new Xml("")));
    int elements;

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes)
        throws SAXException {
      if (open.size() > DEEPEST || ++elements > MOST_ELEMENTS) {
        throw new SAXException("no telegram is this large");
      }
      Xml element = new Xml(name);
      for (int i = 0; i < attributes.getLength(); i++) {
        element.attributes.put(attributes.getLocalName(i), attributes.getValue(i));
      }
      open.getFirst().children.add(element);
      open.push(element);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      open.getFirst().text.append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String name, String qualified) {
      open.pop();
    }
  }

  public String name() {
    return name;
  }

  /** Empty if it has none. */
  public String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  /** The elements at a path such as {@code Body/Warning}. */
  public List<Xml> all(String path) {
    List<Xml> found = List.of(this);
    for (String step : path.split("/")) {
      found =
          found.stream()
              .flatMap(parent -> parent.children.stream())
              .filter(child -> child.name.equals(step))
              .collect(toList());
    }
    return found;
  }

  public String text() {
    return Spelling.strip(text.toString());
  }

  /** The text of the first element at the path; empty if there is none. */
  public String text(String path) {
    return all(path).stream().findFirst().map(Xml::text).orElse("");
  }

  /** The items of those elements at the path whose {@code type} contains these words. */
  List<Xml> items(String path, String type) {
    return all(path).stream()
        .filter(each -> each.attribute("type").contains(type))
        .flatMap(each -> each.all("Item").stream())
        .collect(toList());
  }
}
