package jp.genba.trial;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import jp.genba.change.Author;
import jp.genba.change.Draft;
import jp.genba.change.Ids;
import jp.genba.change.KnownNames;
import jp.genba.change.Ledger;
import jp.genba.change.MemoryLedger;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.duty.Duties;
import jp.genba.duty.Task;
import jp.genba.flood.TownAdvice;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.Validation;
import jp.genba.rule.Verdicts;
import jp.genba.staffing.Staffing;
import jp.genba.text.Faults;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.warning.Comparison;
import jp.genba.warning.Warnings;
import org.jspecify.annotations.Nullable;

/** One worked example of a plan: some records at a moment, and what should follow from them. */
public final class Trial {
  private static final List<String> KEYS = List.of("id", "office", "at", "records", "expect");

  private final JsonObject line;
  private final JsonObject result = new JsonObject();

  /** Works out a line {@code {id, office, at, records}}. */
  public Trial(JsonObject line, Plans plans, boolean drill, Language language) {
    this.line = line;
    for (String key : List.of("records", "office", "at")) {
      if (!line.has(key)) {
        throw new Refusal("trial.missing", key, KEYS);
      }
    }
    Office office = Hokkaido.office(Json.typed(line.get("office")));
    Instant at = time(line.get("at"));
    Ledger ledger = new MemoryLedger();
    save(
        new Recorder(
            ledger,
            new Author("trial", office, true),
            new Ids(new Random(0)),
            Moment.of(at),
            new KnownNames(ledger, office, true, plans)));
    Plan plan = plans.of(office);
    result.add("id", line.get("id"));
    TownAdvice advice = new TownAdvice(plans, office, ledger, at, drill);
    result.add("triggers", TownAdvice.toJson(advice.rivers(), language));
    result.add("hazards", TownAdvice.toJson(advice.hazards(), language));
    result.add("staffing", Staffing.of(plan, ledger, at, drill).toJson(language));
    result.add("report", Report.count(ledger, new Scope(office, drill, null)).toJson());
    if (expects("duties")) {
      result.add("duties", openDuties(Duties.of(plans.handbook(office), ledger, at, drill)));
    }
    if (expects("criteria")) {
      result.add("criteria", grades(Warnings.of(plans, office, ledger, at, drill)));
    }
  }

  private boolean expects(String part) {
    return line.get("expect") instanceof JsonObject expect && expect.has(part);
  }

  /** The id of each open task's duty, with a question mark if it is a prompt. */
  private static JsonArray openDuties(List<Task> tasks) {
    return Json.array(
        tasks.stream()
            .filter(task -> !task.isDone())
            .map(task -> task.duty().id() + (task.prompt() ? "?" : ""))
            .collect(toList()));
  }

  /**
   * By hazard, how the readings stand; for a bureau, in the municipality where they are gravest.
   */
  private static JsonObject grades(Warnings warnings) {
    JsonObject grades = new JsonObject();
    warnings.comparisons().stream()
        .sorted(
            Comparator.comparing(
                Comparison::verdicts,
                comparingInt(Verdicts::level).thenComparingInt(Verdicts::pending)))
        .forEach(each -> grades.add(each.hazard().id(), each.grades()));
    return grades;
  }

  private static Instant time(JsonElement written) {
    try {
      return JapanTime.parse(Json.typed(written));
    } catch (Refusal refusal) {
      throw refusal.at(Validation.naming("at", written));
    }
  }

  private void save(Recorder recorder) {
    Faults faults = new Faults();
    List<JsonObject> records = Json.objects(line, "records");
    for (int i = 0; i < records.size(); i++) {
      try {
        recorder.saveDated(Draft.fromJson(records.get(i)));
      } catch (Refusal refusal) {
        faults.add(refusal.at(Text.of("trial.record", i + 1)));
      }
    }
    faults.throwIfAny();
  }

  /**
   * The line {@code {id, triggers, hazards, staffing, report}}, with {@code duties} and {@code
   * criteria} if they are expected.
   */
  public JsonObject result() {
    return result;
  }

  /** Where the result departs from the line's {@code expect}; none if it has no such member. */
  public List<Text> differences() {
    List<Text> differences = new ArrayList<>();
    if (line.has("expect")) {
      compare(List.of(), Json.requiredObject(line, "expect"), result, differences);
    }
    return differences;
  }

  /**
   * A result may carry more than is expected, but for the report's rows and grades. They omit
   * zeros.
   */
  private void compare(
      List<String> path,
      @Nullable JsonElement expected,
      @Nullable JsonElement actual,
      List<Text> differences) {
    boolean inRows =
        path.size() >= 2
            && path.get(0).equals("report")
            && List.of("rows", "grades").contains(path.get(1));
    if (expected instanceof JsonObject
        || (inRows && actual instanceof JsonObject && expected == null)) {
      JsonObject wanted = expected instanceof JsonObject object ? object : new JsonObject();
      JsonObject found = actual instanceof JsonObject object ? object : new JsonObject();
      Set<String> keys = new LinkedHashSet<>(wanted.keySet());
      if (inRows) {
        found.keySet().stream().filter(key -> !key.equals("incomplete")).forEach(keys::add);
      }
      for (String key : keys) {
        List<String> deeper = new ArrayList<>(path);
        deeper.add(key);
        compare(deeper, wanted.get(key), found.get(key), differences);
      }
      return;
    }
    JsonElement absent = inRows ? new JsonPrimitive(0) : JsonNull.INSTANCE;
    String wanted = spelling(requireNonNullElse(expected, absent));
    String found = spelling(requireNonNullElse(actual, absent));
    if (!wanted.equals(found)) {
      differences.add(
          Text.of(
              "trial.differs",
              Json.typed(result.get("id")),
              String.join(".", path),
              wanted,
              found));
    }
  }

  /** A list may be in any order. */
  private static String spelling(JsonElement value) {
    return value instanceof JsonArray list
        ? list.asList().stream().map(Json::typed).sorted().collect(joining(", ", "[", "]"))
        : Json.typed(value);
  }
}
