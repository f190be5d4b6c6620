package jp.genba.staffing;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import jp.genba.compatibility.Internal;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Latest;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Language;
import jp.genba.text.Spelling;

/** An office's staff (職員名簿). A person is known by their name, and their latest entry stands. */
@Internal
public record Roster(List<FieldRecord> entries) {
  /** A drill uses the real roster, and any entries made for drills. */
  public static Roster of(Office office, Records records, boolean drill) {
    Query query = drill ? Query.of(RecordType.ROSTER) : Query.of(RecordType.ROSTER).drill(false);
    List<FieldRecord> entries =
        new ArrayList<>(Latest.each(Owners.own(office, records, query), Roster::keyOf));
    entries.sort(
        comparing((FieldRecord entry) -> entry.text("section", "")).thenComparing(Roster::keyOf));
    return new Roster(entries);
  }

  private static String keyOf(FieldRecord entry) {
    return Spelling.key(entry.text("member", ""));
  }

  /** Empty for someone who is not listed, or is in no section. */
  String sectionOf(String name) {
    String key = Spelling.key(name);
    return entries.stream()
        .filter(entry -> keyOf(entry).equals(key))
        .findFirst()
        .map(entry -> entry.text("section", ""))
        .orElse("");
  }

  /** The entries of those who have not checked in. */
  public List<FieldRecord> unanswered(Muster muster) {
    Set<String> answered =
        muster.total().members().stream()
            .map(member -> Spelling.key(member.name()))
            .collect(toSet());
    return entries.stream().filter(entry -> !answered.contains(keyOf(entry))).collect(toList());
  }

  /** The names in each section, by the section's key. What someone said on checking in stands. */
  public Map<String, Set<String>> sections(Muster muster) {
    Map<String, Set<String>> sections = new TreeMap<>();
    BiConsumer<String, String> add =
        (section, name) ->
            sections.computeIfAbsent(Spelling.key(section), key -> new TreeSet<>()).add(name);
    muster
        .sections()
        .forEach(
            section ->
                section
                    .members()
                    .forEach(member -> add.accept(section.name().in(Language.JA), member.name())));
    unanswered(muster)
        .forEach(entry -> add.accept(entry.text("section", ""), entry.text("member", "")));
    return sections;
  }
}
