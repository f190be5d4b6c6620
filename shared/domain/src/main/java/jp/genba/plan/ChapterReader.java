package jp.genba.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.Amount;
import jp.genba.record.Kind;
import jp.genba.record.RecordType;
import jp.genba.record.Signal;
import jp.genba.rule.Clause;
import jp.genba.rule.Condition;
import jp.genba.rule.Recorded;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/** Reads the contacts, duties, sections, weather criteria and call lists of a plan file. */
final class ChapterReader {
  /** Under {@code towns}, what holds for every municipality. */
  static final String ALL = "all";

  private static final List<String> KEYS =
      List.of(
          "contacts",
          "duties",
          "without",
          "sections",
          "channels",
          "weather",
          "rivers",
          "dams",
          "standby",
          "fallback");
  private static final Duration AGAIN = Duration.ofMinutes(90);

  private final Parts parts;
  private final Supplier<Stream<Chapter>> wider;
  private final List<Chapter> read = new ArrayList<>();

  /** Prepares to read one file, whose ids may also be those of the wider chapters. */
  ChapterReader(Parts parts, Supplier<Stream<Chapter>> wider) {
    this.parts = parts;
    this.wider = wider;
  }

  /** Reads a mapping that holds a chapter and these other keys. */
  Chapter read(PlanNode node, String... others) {
    node.allow(Stream.concat(Stream.of(others), KEYS.stream()).toArray(String[]::new));
    List<Plan.Contact> contacts = contacts(node);
    Chapter chapter =
        new Chapter(
            contacts,
            parts.eachEntry(node, "duties", (id, duty) -> duty(id, duty, contacts)),
            parts.each(node.items("without"), id -> Parts.id(id.text(), id)),
            parts.each(node.items("sections"), ChapterReader::section),
            parts.each(node.items("channels"), ChapterReader::section),
            node.find("weather").map(this::weather).orElse(Map.of()),
            parts.each(node.items("rivers"), river -> callList(river, true, contacts)),
            parts.each(node.items("dams"), dam -> callList(dam, false, contacts)),
            parts.criteria(node.items("standby"), 1),
            node.words("fallback"));
    read.add(chapter);
    return chapter;
  }

  /** What a bureau's plan says of its municipalities, by code. */
  Map<String, Chapter> towns(PlanNode root, Office office) {
    Map<String, Chapter> towns = new HashMap<>();
    root.entries("towns")
        .forEach(
            (name, node) ->
                parts.faults.attempt(
                    () -> {
                      Office town = Hokkaido.find(name);
                      String id = town == null ? name : town.id();
                      if (office instanceof Municipality
                          || !(id.equals(ALL) || office.codes().contains(id))) {
                        throw node.refusal("plan.not-a-member", name, office.name());
                      }
                      if (towns.put(id, read(node)) != null) {
                        throw node.refusal("text.repeated-key", name);
                      }
                    }));
    return towns;
  }

  private List<Plan.Contact> contacts(PlanNode parent) {
    Set<String> ids = new HashSet<>();
    return parts.each(
        parent.items("contacts"),
        node -> {
          node.allow("id", "name", "phone", "about");
          String id = node.find("id").map(given -> Parts.id(given.text(), given)).orElse("");
          if (!id.isEmpty() && !ids.add(id)) {
            throw node.refusal("text.repeated-key", id);
          }
          return new Plan.Contact(
              id,
              node.get("name").words(),
              node.find("phone").map(PlanNode::text).orElse(""),
              node.find("about").map(PlanNode::words).orElse(Text.plain("")));
        });
  }

  private Duty duty(String id, PlanNode node, List<Plan.Contact> contacts) {
    node.allow("name", "criteria", "tell", "within", "again", "done-when", "marks", "judgement");
    return new Duty(
        id,
        node.get("name").words(),
        parts.criteria(node.get("criteria").items(), 1),
        tell(node, contacts),
        node.find("within").map(span -> span.as(Parts::duration)).orElse(Duration.ZERO),
        node.find("again").map(span -> span.as(Parts::duration)).orElse(AGAIN),
        node.find("done-when").map(ChapterReader::doneWhen).orElse(null),
        parts.each(node.items("marks"), ChapterReader::mark),
        node.words("judgement"));
  }

  private static String mark(PlanNode node) {
    if (!RiverReader.usualMarks().contains(node.text())) {
      throw new Refusal(List.of(Spelling.suggest(node.text(), RiverReader.usualMarks())))
          .at(node.line());
    }
    return node.text();
  }

  private static Condition doneWhen(PlanNode node) {
    if (Parts.condition(node) instanceof Recorded recorded) {
      return recorded;
    }
    throw node.refusal("plan.done-when");
  }

  /** A misspelt id would leave a duty with no number to ring, so each must be declared. */
  private List<Text> tell(PlanNode parent, List<Plan.Contact> own) {
    for (PlanNode node : parent.items("tell")) {
      if (!node.isMapping() && Parts.ID.matcher(node.text()).matches()) {
        Stream<Plan.Contact> known =
            Stream.concat(own.stream(), known().flatMap(chapter -> chapter.contacts().stream()));
        declared(
            node, "contacts", Stream.concat(known.map(Plan.Contact::id), Stream.of(Duty.LISTED)));
      }
    }
    return parent.words("tell");
  }

  private Stream<Chapter> known() {
    return Stream.concat(read.stream(), wider.get());
  }

  private static void declared(PlanNode node, String where, Stream<String> ids) {
    Set<String> known = ids.filter(id -> !id.isEmpty()).collect(toCollection(TreeSet::new));
    if (!known.contains(node.text())) {
      throw node.refusal(
          "plan.undeclared", node.text(), where, Spelling.suggest(node.text(), known));
    }
  }

  private static Chapter.Section section(PlanNode node) {
    node.allow("name", "tasks");
    return new Chapter.Section(node.get("name").words(), node.words("tasks"));
  }

  private Chapter.CallList callList(PlanNode node, boolean river, List<Plan.Contact> contacts) {
    node.allow(river ? new String[] {"name", "issuer", "tell"} : new String[] {"name", "tell"});
    Kind issuers = requireNonNull(RecordType.FLOOD_CALL.field("issuer")).kind();
    return new Chapter.CallList(
        node.get("name").text(),
        node.find("issuer").map(issuer -> issuer.value(issuers).getAsString()).orElse(""),
        tell(node, contacts));
  }

  private Map<Signal, List<Clause>> weather(PlanNode node) {
    node.allow("source", "criteria");
    String source = node.get("source").text();
    Map<Signal, List<Clause>> weather = new EnumMap<>(Signal.class);
    node.get("criteria")
        .entries()
        .forEach(
            (name, grades) ->
                parts.faults.attempt(
                    () -> {
                      Signal hazard =
                          requireNonNull(Signal.find(grades.key(name, Signal.NAMES).getAsString()));
                      List<Clause> clauses =
                          weather.computeIfAbsent(hazard, each -> new ArrayList<>());
                      grades
                          .entries()
                          .forEach(
                              (grade, lines) ->
                                  clauses.addAll(grade(hazard, grade, lines, source)));
                    }));
    return weather;
  }

  private List<Clause> grade(Signal hazard, String grade, PlanNode lines, String source) {
    int rank = requireNonNull(hazard.kind().rank(lines.key(grade, hazard.kind()))).intValue();
    if (rank == 0 || hazard.kind() instanceof Amount) {
      throw lines.refusal("plan.not-a-grade", grade);
    }
    return parts.each(lines.items(), line -> weatherClause(line, rank, source));
  }

  private static Clause weatherClause(PlanNode line, int rank, String source) {
    if (!line.isMapping()) {
      return new Clause(rank, source, Parts.condition(line), false, List.of());
    }
    line.allow("when", "prompt", "notes");
    return Parts.clause(line, rank, source, Terms.OF_AN_OFFICE);
  }
}
