package jp.genba.staffing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jp.genba.office.Office;
import jp.genba.plan.Handbook;
import jp.genba.plan.Plan;
import jp.genba.record.Choice;
import jp.genba.record.FieldRecord;
import jp.genba.record.Latest;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/**
 * Who has checked in (職員参集状況) and whether they are safe (安否確認), by section. Each person counts
 * once, as they last said. Someone who has not checked in is not here, and is not known to be safe.
 *
 * @param sections the plan's in its order, even if empty, and then any others that people named
 */
public record Muster(Office office, List<Section> sections) {
  private static final Choice ATTENDANCE =
      (Choice) requireNonNull(RecordType.CHECK_IN.field("attendance")).kind();

  /**
   * One member of staff.
   *
   * @param safety as last stated; empty if it never was
   */
  public record Member(String name, FieldRecord last, String safety) {
    public String attendance() {
      return last.text("attendance", "");
    }

    public Text safetyLabel() {
      return safety.isEmpty()
          ? Text.of("staffing.safety-unknown")
          : last.show("safety", new JsonPrimitive(safety));
    }
  }

  /** One section, with its tasks under the plan. */
  public record Section(Text name, List<Text> tasks, List<Member> members) {
    public long count(String attendance) {
      return members.stream().filter(member -> member.attendance().equals(attendance)).count();
    }

    public long notSafe() {
      return members.stream().filter(member -> member.safety().equals("not-safe")).count();
    }

    public long safetyUnknown() {
      return members.stream().filter(member -> member.safety().isEmpty()).count();
    }

    /** The values under {@link Muster#headings}. */
    public List<Text> cells() {
      List<Text> cells = new ArrayList<>(List.of(name));
      ATTENDANCE.ids().forEach(id -> cells.add(Text.plain(count(id))));
      cells.addAll(List.of(Text.plain(notSafe()), Text.plain(safetyUnknown())));
      return cells;
    }

    JsonObject toJson(Language language) {
      JsonObject json = Json.of("name", name.in(language));
      ATTENDANCE.ids().forEach(id -> json.addProperty(id, count(id)));
      json.addProperty("notSafe", notSafe());
      json.addProperty("safetyUnknown", safetyUnknown());
      return json;
    }
  }

  public static Muster of(Handbook handbook, Records records, Instant now, boolean drill) {
    Query query =
        Query.of(RecordType.CHECK_IN)
            .drill(drill)
            .between(began(handbook.plan(), records, now, drill), now);
    Map<String, Section> sections = new LinkedHashMap<>();
    handbook
        .sections()
        .forEach(
            planned ->
                sections.put(
                    Spelling.key(planned.name().in(Language.JA)),
                    new Section(planned.name(), planned.tasks(), new ArrayList<>())));
    Map<String, List<FieldRecord>> byPerson =
        Owners.own(handbook.office(), records, query).stream()
            .collect(groupingBy(record -> Spelling.key(nameOf(record)), TreeMap::new, toList()));
    Roster roster = Roster.of(handbook.office(), records, drill);
    for (List<FieldRecord> said : byPerson.values()) {
      FieldRecord last = Latest.each(said, record -> "", "attendance").get(0);
      String stated = lastStated(said, "section");
      String section = stated.isEmpty() ? roster.sectionOf(nameOf(last)) : stated;
      Text name = section.isEmpty() ? Text.of("staffing.no-section") : Text.plain(section);
      sections
          .computeIfAbsent(
              Spelling.key(section), key -> new Section(name, List.of(), new ArrayList<>()))
          .members()
          .add(new Member(nameOf(last), last, lastStated(said, "safety")));
    }
    return new Muster(handbook.office(), List.copyOf(sections.values()));
  }

  /**
   * Check-ins count from as long before now as an earthquake does, or before the first of the tiers
   * that are still standing; but never from before the last stand-down.
   */
  private static Instant began(Plan plan, Records records, Instant now, boolean drill) {
    Instant stoodDown = Instant.EPOCH;
    Instant calledOut = now;
    for (FieldRecord tier :
        Owners.own(
            plan.office(), records, Query.of(RecordType.TIER).drill(drill).between(null, now))) {
      if (Plan.isStandDown(tier.text("tier", ""))) {
        stoodDown = tier.at();
        calledOut = now;
      } else if (tier.at().isBefore(calledOut)) {
        calledOut = tier.at();
      }
    }
    return Collections.max(List.of(stoodDown, calledOut.minus(plan.timing().quake())));
  }

  private static String nameOf(FieldRecord checkIn) {
    return checkIn.text("member", checkIn.by());
  }

  private static String lastStated(List<FieldRecord> said, String field) {
    List<FieldRecord> stating =
        said.stream().filter(record -> record.text(field) != null).collect(toList());
    return stating.isEmpty()
        ? ""
        : Latest.each(stating, record -> "", field).get(0).text(field, "");
  }

  /** The headings of the table that counts each section. */
  public static List<Text> headings() {
    List<Text> headings = new ArrayList<>(List.of(Text.of("field.section")));
    ATTENDANCE.ids().forEach(id -> headings.add(ATTENDANCE.label(id)));
    headings.addAll(List.of(Text.of("choice.safety.not-safe"), Text.of("staffing.safety-unknown")));
    return headings;
  }

  /** All the sections as one. */
  public Section total() {
    return new Section(
        Text.of("staffing.total"),
        List.of(),
        sections.stream().flatMap(section -> section.members().stream()).collect(toList()));
  }

  public JsonObject toJson(Language language) {
    return Json.of(
        "office", office.id(),
        "total", total().toJson(language),
        "sections",
            Json.array(
                sections,
                section -> {
                  JsonObject json = section.toJson(language);
                  json.add("members", Json.array(section.members(), Muster::toJson));
                  return json;
                }));
  }

  private static JsonObject toJson(Member member) {
    return Json.of(
        "name", member.name(),
        "attendance", member.attendance(),
        "safety", member.safety().isEmpty() ? null : member.safety(),
        "at", member.last().at());
  }
}
