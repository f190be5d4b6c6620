package jp.genba.plan;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.record.Kind;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * A part of a plan file that knows its line. Values stay as written, so that {@code 01235} is not
 * taken for a number and {@code 4.60} never passes through floating point.
 */
record PlanNode(String file, Node node) {
  // Japanese keyboards put these in by accident, and nobody can see them.
  private static final Pattern WIDE_INDENT =
      Pattern.compile("(?m)^ *[\u3000\t][ \u3000\t]*[^ \\t-\\r\u3000#]");

  static PlanNode parse(String file, String yaml) {
    Matcher indent = WIDE_INDENT.matcher(yaml);
    if (indent.find()) {
      long line =
          yaml.substring(0, indent.start()).chars().filter(each -> each == '\n').count() + 1;
      throw new Refusal("plan.wide-indent").at(Text.of("text.line", file, line));
    }
    try {
      LoaderOptions options = new LoaderOptions();
      Node root =
          new Composer(new ParserImpl(new StreamReader(yaml), options), new Resolver(), options)
              .getSingleNode();
      if (root == null) {
        throw new Refusal("plan.empty").at(Text.plain(file));
      }
      return new PlanNode(file, root);
    } catch (MarkedYAMLException e) {
      Mark mark =
          e.getContextMark() != null && String.valueOf(e.getContext()).contains("scanning")
              ? e.getContextMark()
              : e.getProblemMark();
      throw new Refusal("plan.not-yaml", String.valueOf(e.getProblem()))
          .at(Text.of("text.line", file, mark.getLine() + 1));
    } catch (YAMLException e) {
      throw new Refusal("plan.not-yaml", String.valueOf(e.getMessage())).at(Text.plain(file));
    }
  }

  Refusal refusal(String key, Object... arguments) {
    return new Refusal(key, arguments).at(line());
  }

  Text line() {
    return Text.of("text.line", file, node.getStartMark().getLine() + 1);
  }

  String text() {
    if (!(node instanceof ScalarNode scalar) || Spelling.isBlank(scalar.getValue())) {
      throw refusal("plan.need-value");
    }
    return Spelling.strip(scalar.getValue());
  }

  /** Reads the value, adding its line and spelling to any refusal. */
  <T> T as(Function<String, T> reader) {
    String written = text();
    try {
      return reader.apply(written);
    } catch (Refusal refusal) {
      throw refusal.at(Text.of("plan.quoted", written)).at(line());
    }
  }

  /** Reads the key that this part stands under. */
  JsonElement key(String written, Kind kind) {
    try {
      return kind.parse(new JsonPrimitive(written));
    } catch (Refusal refusal) {
      throw refusal.at(Text.of("plan.quoted", written)).at(line());
    }
  }

  JsonElement value(Kind kind) {
    return as(written -> kind.parse(new JsonPrimitive(written)));
  }

  /** Words in Japanese, or in both languages as {@code {ja: …, en: …}}. */
  Text words() {
    if (!isMapping()) {
      return Text.plain(text());
    }
    allow("ja", "en");
    return Text.both(get("ja").text(), find("en").orElse(get("ja")).text());
  }

  List<Text> words(String key) {
    return items(key).stream().map(PlanNode::words).collect(toList());
  }

  boolean isMapping() {
    return node instanceof MappingNode;
  }

  /** The items of a list. A single value is a list of one. */
  List<PlanNode> items() {
    return node instanceof SequenceNode list
        ? list.getValue().stream().map(item -> new PlanNode(file, item)).collect(toList())
        : List.of(this);
  }

  List<PlanNode> items(String key) {
    return find(key).map(PlanNode::items).orElse(List.of());
  }

  List<String> texts(String key) {
    return items(key).stream().map(PlanNode::text).collect(toList());
  }

  Map<String, PlanNode> entries() {
    Map<String, PlanNode> entries = new LinkedHashMap<>();
    for (NodeTuple entry : tuples()) {
      PlanNode key = new PlanNode(file, entry.getKeyNode());
      if (entries.put(key.text(), new PlanNode(file, entry.getValueNode())) != null) {
        throw key.refusal("text.repeated-key", key.text());
      }
    }
    return entries;
  }

  Map<String, PlanNode> entries(String key) {
    return find(key).map(PlanNode::entries).orElse(Map.of());
  }

  /** Refuses any other key, since a misspelt one would silently drop a criterion. */
  void allow(String... keys) {
    for (NodeTuple entry : tuples()) {
      PlanNode key = new PlanNode(file, entry.getKeyNode());
      if (!List.of(keys).contains(key.text())) {
        throw key.refusal(
            "plan.unknown-key", key.text(), Spelling.suggest(key.text(), List.of(keys)));
      }
    }
  }

  Optional<PlanNode> find(String key) {
    return Optional.ofNullable(entries().get(key));
  }

  PlanNode get(String key) {
    return find(key).orElseThrow(() -> refusal("plan.missing-key", key));
  }

  private List<NodeTuple> tuples() {
    if (!(node instanceof MappingNode mapping)) {
      throw refusal("plan.need-mapping");
    }
    return mapping.getValue();
  }
}
