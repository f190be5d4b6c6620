package jp.genba.server.plan;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Turns YAML into nodes and back, with its comments, and with each value as it was written. */
final class YamlText {
  private YamlText() {}

  static YamlMapping parse(String text) {
    try {
      YamlMapping root = parse(text, true);
      if (values(parse(write(root), false)).equals(values(parse(text, false)))) {
        return root;
      }
    } catch (YAMLException misplacedComment) {
      // The library cannot carry a comment in every place where YAML allows one.
    }
    return parse(text, false);
  }

  private static YamlMapping parse(String text, boolean comments) {
    LoaderOptions options = new LoaderOptions().setProcessComments(comments);
    return new YamlMapping((MappingNode) copy(new Yaml(options).compose(new StringReader(text))));
  }

  static String write(YamlMapping root) {
    DumperOptions options = new DumperOptions();
    options.setProcessComments(true);
    options.setSplitLines(false);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    StringWriter text = new StringWriter();
    new Yaml(options).serialize(root.node(), text);
    // The library tags and quotes a number with a leading zero, such as a municipality's code.
    return text.toString()
        .replaceAll("(?m)(?<=: |- |, |\\[)!!(?:int|float) '(0[0-9]+)'(?=$|[ ,\\]}])", "$1")
        .strip();
  }

  private static Object values(YamlMapping root) {
    return values(root.node());
  }

  private static Object values(Node node) {
    if (node instanceof MappingNode mapping) {
      return mapping.getValue().stream()
          .map(entry -> Map.entry(values(entry.getKeyNode()), values(entry.getValueNode())))
          .toList();
    }
    return node instanceof SequenceNode list
        ? list.getValue().stream().map(YamlText::values).toList()
        : ((ScalarNode) node).getValue();
  }

  /** Gives each use of an alias its own nodes, so that editing one place changes no other. */
  private static Node copy(Node node) {
    Node copy;
    if (node instanceof MappingNode mapping) {
      List<NodeTuple> entries = new ArrayList<>();
      mapping
          .getValue()
          .forEach(
              entry ->
                  entries.add(new NodeTuple(copy(entry.getKeyNode()), copy(entry.getValueNode()))));
      copy = new MappingNode(node.getTag(), entries, mapping.getFlowStyle());
    } else if (node instanceof SequenceNode list) {
      List<Node> items = new ArrayList<>();
      list.getValue().forEach(item -> items.add(copy(item)));
      copy = new SequenceNode(node.getTag(), items, list.getFlowStyle());
    } else {
      ScalarNode scalar = (ScalarNode) node;
      copy = new ScalarNode(node.getTag(), scalar.getValue(), null, null, scalar.getScalarStyle());
    }
    copy.setBlockComments(node.getBlockComments());
    copy.setInLineComments(node.getInLineComments());
    copy.setEndComments(node.getEndComments());
    return copy;
  }
}
