package jp.genba.safety;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonArray;
import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import jp.genba.compatibility.Internal;
import jp.genba.office.Office;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Records;
import jp.genba.text.Json;
import jp.genba.text.Language;
import org.jspecify.annotations.Nullable;

/** An office's inspectors: everyone who is out or calling, and everyone with an enrolled device. */
@Internal
public record Team(List<Member> members, Instant now) {
  /** One enrolled device, with the time of its last exchange if it has had one. */
  @Internal
  public record Enrolled(Person person, @Nullable Instant lastSync) {}

  /** One person, with the last exchange of any of their devices. */
  @Internal
  public record Member(Inspector inspector, @Nullable Instant lastSync) {
    /** The last sign of the person or of their device. */
    public @Nullable Instant lastHeard() {
      return Stream.of(inspector.lastWord(), lastSync)
          .filter(Objects::nonNull)
          .max(Comparator.naturalOrder())
          .orElse(null);
    }
  }

  /** The gravest first, then those who are out. */
  public static Team of(
      Office office, List<Enrolled> devices, Records records, Instant now, boolean drill) {
    Map<String, List<FieldRecord>> standing =
        Inspector.standingIn(office, records, drill).stream()
            .collect(groupingBy(record -> Person.of(record).key()));
    Map<String, Person> people = new TreeMap<>();
    Map<String, Instant> synced = new HashMap<>();
    standing.forEach((key, own) -> people.put(key, Person.of(own.get(0))));
    for (Enrolled device : devices) {
      Person person = device.person();
      if (office.covers(person.office().id())) {
        people.putIfAbsent(person.key(), person);
        if (device.lastSync() != null) {
          synced.merge(
              person.key(), device.lastSync(), BinaryOperator.maxBy(Comparator.naturalOrder()));
        }
      }
    }
    Plans plans = Plans.in(records);
    List<Member> members = new ArrayList<>();
    people.forEach(
        (key, person) ->
            members.add(
                new Member(
                    Inspector.of(
                        person, standing.getOrDefault(key, List.of()), plans, records, now, drill),
                    synced.get(key))));
    members.sort(
        comparing((Member each) -> each.inspector().state(now))
            .thenComparing(each -> each.inspector().isOut())
            .reversed());
    return new Team(members, now);
  }

  /** Those who are calling for help or overdue. */
  public List<Member> alarming() {
    return members.stream()
        .filter(each -> each.inspector().state(now) != Inspector.State.OK)
        .collect(toList());
  }

  public JsonArray toJson(Language language) {
    return Json.array(
        members,
        member -> {
          Inspector inspector = member.inspector();
          Fix fix = inspector.fix();
          return Json.of(
              "name",
              inspector.person().name(),
              "state",
              inspector.state(now).id(),
              "lastHeard",
              member.lastHeard(),
              "office",
              inspector.person().office().id(),
              "out",
              inspector.isOut(),
              "statusText",
              inspector.status(now).in(language),
              "lastWord",
              inspector.lastWord(),
              "lastSync",
              member.lastSync(),
              "calls",
              Json.array(inspector.calls(), call -> new JsonPrimitive(call.id())),
              "position",
              fix == null
                  ? null
                  : Json.of(
                      "lat",
                      fix.position().lat(),
                      "lon",
                      fix.position().lon(),
                      "accuracy",
                      fix.accuracy(),
                      "at",
                      fix.at()));
        });
  }
}
