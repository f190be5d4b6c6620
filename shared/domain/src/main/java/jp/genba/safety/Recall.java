package jp.genba.safety;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jp.genba.compatibility.Internal;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/**
 * An order to withdraw (退避指示) that has not been lifted. One for an area also goes to every device
 * of its town, since nobody can be sure who is there.
 */
@Internal
public record Recall(FieldRecord record, Acknowledgements heard) {
  /** Oldest first. */
  public static List<Recall> inForce(Office office, Records records, boolean drill) {
    return Owners.within(office, records, Query.of(RecordType.RECALL).drill(drill)).stream()
        .filter(record -> !record.flag("resolved"))
        .map(record -> new Recall(record, Acknowledgements.of(record, records)))
        .collect(toList());
  }

  /** Gathers those that say the same, as a bureau's recall of all its towns does. */
  public static Collection<List<Recall>> alike(List<Recall> recalls) {
    return recalls.stream()
        .collect(
            groupingBy(
                each -> List.of(each.record.text("area", ""), each.record.text("reason", "")),
                LinkedHashMap::new,
                toList()))
        .values();
  }

  public Text headline() {
    return headline(List.of(this));
  }

  /** One headline for recalls that are {@link #alike}. */
  public static Text headline(List<Recall> alike) {
    FieldRecord first = alike.get(0).record;
    List<Text> towns =
        alike.stream().map(each -> each.record.show("municipality")).distinct().collect(toList());
    String area = first.text("area");
    return (area == null
            ? Text.of("safety.recall-all", towns)
            : Text.of("safety.recall-area", towns, area))
        .drilled(first.drill());
  }

  /** Whether it is for everyone, or for an area that one of these names lies in. */
  public boolean covers(Collection<String> names) {
    String area = record.text("area");
    return area == null
        || Arrays.stream(Spelling.key(area).split("[、,・]"))
            .filter(part -> !part.isEmpty())
            .anyMatch(
                part -> names.stream().map(Spelling::key).anyMatch(name -> name.contains(part)));
  }

  public boolean isReadBy(String name) {
    return heard.by(name, Acknowledgements.READ).isPresent();
  }

  /** How far it has got with this person. */
  public Text progressOf(String name) {
    return heard
        .by(name, Acknowledgements.READ)
        .map(read -> Text.of("safety.recall-read", read.at()))
        .orElse(
            Text.of(
                heard.by(name, Acknowledgements.DELIVERED).isPresent()
                    ? "safety.recall-delivered"
                    : "safety.recall-undelivered"));
  }

  /**
   * Everyone whom it should reach: the town's team, whoever is out for the bureau, and anyone else
   * who has it.
   */
  public List<String> addressees(Team team) {
    Map<String, String> names = new LinkedHashMap<>();
    Stream.concat(
            team.members().stream()
                .map(Team.Member::inspector)
                .filter(
                    each ->
                        each.person().office().covers(record.municipality())
                            && (each.isOut() || each.person().office() instanceof Municipality))
                .map(each -> each.person().name()),
            heard.all().stream().map(Person::nameIn))
        .forEach(name -> names.putIfAbsent(Spelling.key(name), name));
    return new ArrayList<>(names.values());
  }
}
