package jp.genba.plan;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import jp.genba.compatibility.Internal;
import jp.genba.record.Choice;
import jp.genba.record.Position;
import jp.genba.record.Words;
import jp.genba.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * What a plan says about keeping its people safe, and the gates that they must close.
 *
 * @param contact how long someone who is out may stay silent
 * @param position how often their phone notes where it is
 * @param withdraw how long before a tsunami is due everyone must leave the shore
 * @param gate how long it takes to reach and close a gate that has no time of its own
 * @param phone the number of headquarters; empty if the plan gives none
 */
@Internal
public record Safety(
    Duration contact,
    Duration position,
    Duration withdraw,
    Duration gate,
    String phone,
    List<Gate> gates) {
  public static final Choice GATE_KINDS =
      Choice.of("gate-kind", "floodgate", "land-lock", "sluice");

  static final Safety USUAL = read(Parts.DEFAULTS, new Parts());

  /** A 水門, 陸閘 or 樋門. Records call it by its name. */
  @Internal
  public record Gate(String name, String kind, @Nullable Position position, Duration takes) {}

  public Optional<Gate> gate(String name) {
    return gates.stream()
        .filter(each -> Spelling.key(each.name()).equals(Spelling.key(name)))
        .findFirst();
  }

  /** How long it takes to reach and close the gate with this name, listed or not. */
  public Duration timeFor(String name) {
    return gate(name).map(Gate::takes).orElse(gate);
  }

  static Safety read(PlanNode root, Parts parts) {
    root.find("safety")
        .ifPresent(node -> node.allow("contact", "position", "withdraw", "gate", "phone"));
    Map<String, PlanNode> given = new HashMap<>(Parts.DEFAULTS.entries("safety"));
    given.putAll(root.entries("safety"));
    Function<String, Duration> time = key -> span(requireNonNull(given.get(key)));
    Set<String> names = new HashSet<>();
    List<Gate> gates =
        parts.each(
            root.items("gates"),
            node -> {
              Gate gate = readGate(node, time.apply("gate"));
              if (!names.add(Spelling.key(gate.name()))) {
                throw node.refusal("text.repeated-key", gate.name());
              }
              return gate;
            });
    PlanNode phone = given.get("phone");
    return new Safety(
        time.apply("contact"),
        time.apply("position"),
        time.apply("withdraw"),
        time.apply("gate"),
        phone == null ? "" : phone.text(),
        gates);
  }

  private static Gate readGate(PlanNode node, Duration usual) {
    node.allow("name", "kind", "lat", "lon", "takes");
    return new Gate(
        node.get("name").value(Words.LINE).getAsString(),
        node.find("kind").map(kind -> kind.value(GATE_KINDS).getAsString()).orElse("floodgate"),
        RiverReader.position(node),
        node.find("takes").map(Safety::span).orElse(usual));
  }

  private static Duration span(PlanNode node) {
    Duration span = node.as(Parts::duration);
    if (span.isZero()) {
      throw node.refusal("safety.zero-span");
    }
    return span;
  }
}
