package jp.genba.server.plan;

import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import jp.genba.plan.Safety;
import jp.genba.record.Amount;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/** Changes to a plan's gates, and to its times for keeping people safe. */
public record SafetyEdits(PlanFile file) {
  /** The keys under {@code safety} that hold a time. */
  public static final List<String> TIMES = List.of("contact", "position", "withdraw", "gate");

  /** A gate as its form has it. The position and the minutes may be empty. */
  public record Entry(String name, String kind, String lat, String lon, String minutes) {}

  public static Duration time(Safety safety, String key) {
    return List.of(safety.contact(), safety.position(), safety.withdraw(), safety.gate())
        .get(TIMES.indexOf(key));
  }

  /**
   * A time that is as before is not written, so that a plan gains no key which older devices lack.
   */
  public void setTimes(UnaryOperator<String> minutes, String phone) {
    Safety before = file.plan().safety();
    YamlMapping safety = file.root().child("safety");
    for (String key : TIMES) {
      String span = span(minutes.apply(key), "tasking.safety." + key);
      if (!span.equals(time(before, key).toMinutes() + "分")) {
        safety.set(key, span);
      }
    }
    safety.set("phone", ContactEdits.phone(phone));
    file.root().removeIfEmpty("safety");
  }

  /** Adds a gate, or changes the one that had this name. */
  public void put(String formerName, Entry entry) {
    YamlMapping gate = formerName.isEmpty() ? YamlMapping.empty() : named(formerName);
    gate.set("name", Typed.required(entry.name(), "field.gate"))
        .set("kind", Typed.words(entry.kind()))
        .set("lat", Typed.words(entry.lat()))
        .set("lon", Typed.words(entry.lon()))
        .set("takes", span(entry.minutes(), "tasking.safety.takes"));
    if (formerName.isEmpty()) {
      file.root().append("gates", gate.node());
    }
  }

  public void remove(String name) {
    file.root().removeItem("gates", named(name).node());
  }

  private YamlMapping named(String name) {
    return file.root().mappings("gates").stream()
        .filter(gate -> gate.text("name").equals(name))
        .findFirst()
        .orElseThrow(() -> new Refusal("planning.gone"));
  }

  private static String span(String minutes, String label) {
    try {
      return Spelling.isBlank(minutes)
          ? ""
          : Json.typed(Amount.whole(1, 10_080, "分").parse(new JsonPrimitive(minutes))) + "分";
    } catch (Refusal refusal) {
      throw refusal.at(Text.of(label));
    }
  }
}
