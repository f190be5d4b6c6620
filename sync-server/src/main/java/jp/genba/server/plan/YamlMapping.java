package jp.genba.server.plan;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** A mapping of a plan file, changed in place. Setting a value to what it is changes nothing. */
record YamlMapping(MappingNode node) {
  private static final Resolver RESOLVER = new Resolver();

  static YamlMapping empty() {
    return new YamlMapping(new MappingNode(Tag.MAP, new ArrayList<>(), FlowStyle.BLOCK));
  }

  static Node scalar(String value) {
    return new ScalarNode(
        RESOLVER.resolve(NodeId.scalar, value, true), value, null, null, ScalarStyle.PLAIN);
  }

  static Node names(Collection<String> names) {
    return new SequenceNode(
        Tag.SEQ, new ArrayList<>(names.stream().map(YamlMapping::scalar).toList()), FlowStyle.FLOW);
  }

  static Node words(Text words) {
    String japanese = words.in(Language.JA);
    String english = words.in(Language.EN);
    return japanese.equals(english)
        ? scalar(japanese)
        : empty().set("ja", japanese).set("en", english).node;
  }

  /** A plain value, or the Japanese of one in both languages; empty for anything else. */
  static String text(Node node) {
    return node instanceof MappingNode both
        ? new YamlMapping(both).text("ja")
        : node instanceof ScalarNode scalar ? Spelling.strip(scalar.getValue()) : "";
  }

  List<String> keys() {
    return node.getValue().stream().map(entry -> text(entry.getKeyNode())).toList();
  }

  Optional<Node> find(String key) {
    int at = keys().indexOf(key);
    return at < 0 ? Optional.empty() : Optional.of(node.getValue().get(at).getValueNode());
  }

  boolean has(String key) {
    return keys().contains(key);
  }

  String text(String key) {
    return find(key).map(YamlMapping::text).orElse("");
  }

  /** The mapping under a key, which is added if it is missing. */
  YamlMapping child(String key) {
    if (!has(key)) {
      put(key, empty().node);
    }
    return new YamlMapping((MappingNode) find(key).orElseThrow());
  }

  /** The mapping under a key that a page named, which may have been removed since. */
  YamlMapping existing(String key) {
    if (!has(key)) {
      throw new Refusal("planning.gone");
    }
    return child(key);
  }

  /** The items under a key. A single value is a list of one. */
  List<Node> items(String key) {
    return find(key)
        .map(
            value ->
                value instanceof SequenceNode list ? List.copyOf(list.getValue()) : List.of(value))
        .orElse(List.of());
  }

  List<String> texts(String key) {
    return items(key).stream().map(YamlMapping::text).toList();
  }

  List<YamlMapping> mappings(String key) {
    return items(key).stream().map(item -> new YamlMapping((MappingNode) item)).toList();
  }

  YamlMapping put(String key, Node value) {
    int at = keys().indexOf(key);
    if (at < 0) {
      node.getValue().add(new NodeTuple(scalar(key), value));
    } else {
      NodeTuple old = node.getValue().get(at);
      if (value instanceof ScalarNode && old.getValueNode() instanceof ScalarNode) {
        value.setInLineComments(old.getValueNode().getInLineComments());
      }
      node.getValue().set(at, new NodeTuple(old.getKeyNode(), value));
    }
    return this;
  }

  /** An empty value removes the key. Words in both languages keep their English. */
  YamlMapping set(String key, String value) {
    if (value.isEmpty()) {
      remove(key);
    } else if (find(key).orElse(null) instanceof MappingNode both) {
      new YamlMapping(both).set("ja", value);
    } else if (!text(key).equals(value)) {
      put(key, scalar(value));
    }
    return this;
  }

  /** An empty list removes the key. */
  void setItems(String key, List<? extends Node> items) {
    if (items.isEmpty()) {
      remove(key);
    } else if (!items.equals(items(key))) {
      put(key, new SequenceNode(Tag.SEQ, new ArrayList<>(items), FlowStyle.BLOCK));
    }
  }

  void append(String key, Node item) {
    setItems(key, Stream.concat(items(key).stream(), Stream.of(item)).toList());
  }

  void removeItem(String key, Node item) {
    setItems(key, items(key).stream().filter(each -> !each.equals(item)).toList());
  }

  /** The items that are plain words, one to a line. */
  String lines(String key) {
    return texts(key).stream()
        .filter(line -> !line.isEmpty())
        .map(line -> line.replace('\n', ' '))
        .collect(joining("\n"));
  }

  /** Replaces {@link #lines}. Unchanged lines keep their English, and other items stay. */
  void setLines(String key, String typed) {
    if (typed.strip().equals(lines(key))) {
      return;
    }
    List<Node> old = new ArrayList<>(items(key));
    List<Node> items = new ArrayList<>();
    for (String line : typed.lines().map(Typed::words).filter(each -> !each.isEmpty()).toList()) {
      Node item =
          old.stream()
              .filter(each -> Spelling.key(text(each)).equals(Spelling.key(line)))
              .findFirst()
              .orElseGet(() -> scalar(line));
      old.remove(item);
      items.add(item);
    }
    old.stream().filter(each -> text(each).isEmpty()).forEach(items::add);
    setItems(key, items);
  }

  void remove(String key) {
    node.getValue().removeIf(entry -> text(entry.getKeyNode()).equals(key));
  }

  void removeIfEmpty(String key) {
    if (child(key).keys().isEmpty()) {
      remove(key);
    }
  }
}
