package jp.genba.plan;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.record.Signal;
import jp.genba.rule.Clause;
import jp.genba.rule.Measured;
import jp.genba.text.Language;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/**
 * All that the plans ask of one office, beside its rivers and tiers. Where two plans speak of the
 * same thing, the nearer stands: the office's own, then its bureau's, then Hokkaido's.
 */
public final class Handbook {
  private final Plan plan;
  private final List<Chapter> chapters;

  Handbook(Plan plan, List<Chapter> chapters) {
    this.plan = plan;
    this.chapters = chapters;
  }

  public Plan plan() {
    return plan;
  }

  /** Says so, if the office has no plan of its own. */
  public Optional<Text> caveat() {
    return plan.isOnFile()
        ? Optional.empty()
        : Optional.of(Text.of("plan.only-common", office().name()));
  }

  public Office office() {
    return plan.office();
  }

  public List<Duty> duties() {
    Set<String> settled = new HashSet<>();
    List<Duty> duties = new ArrayList<>();
    for (Chapter chapter : chapters) {
      chapter.duties().stream().filter(duty -> settled.add(duty.id())).forEach(duties::add);
      settled.addAll(chapter.without());
    }
    return duties;
  }

  /** The duty with this id or name. */
  public Optional<Duty> duty(String written) {
    return duties().stream().filter(duty -> duty.isCalled(written)).findFirst();
  }

  /** Everyone who has a number, the nearest plan's first. */
  public List<Plan.Contact> directory() {
    Set<String> seen = new HashSet<>();
    return all(Chapter::contacts)
        .filter(
            contact ->
                seen.add(
                    contact.id().isEmpty()
                        ? contact.name().in(Language.JA) + contact.phone()
                        : contact.id()))
        .filter(contact -> !contact.phone().isEmpty())
        .collect(toList());
  }

  /** The contact with this id or name; one with no number where no plan has it. */
  public Plan.Contact contact(Text called) {
    String written = called.in(Language.JA);
    return all(Chapter::contacts)
        .filter(contact -> Plans.isCalled(written, contact.id(), contact.name(), List.of()))
        .findFirst()
        .orElse(new Plan.Contact("", called, "", Text.plain("")));
  }

  /** Whom to tell of a {@code flood-call} or {@code dam-release}; none if no plan has its list. */
  public List<Plan.Contact> listedFor(FieldRecord notice) {
    boolean dam = notice.is(RecordType.DAM_RELEASE);
    String name = shortName(notice.text(dam ? "dam" : "river", ""));
    String issuer = notice.text("issuer", "");
    return (dam ? dams() : rivers())
        .stream()
            .filter(list -> shortName(list.name()).equals(name))
            .filter(
                list -> issuer.isEmpty() || list.issuer().isEmpty() || issuer.equals(list.issuer()))
            .flatMap(list -> list.tell().stream())
            .map(this::contact)
            .distinct()
            .collect(toList());
  }

  /** One spelling for 漁川ダム and 漁川. */
  public static String shortName(String riverOrDam) {
    return Spelling.key(riverOrDam).replaceFirst("ダム$", "");
  }

  public List<Chapter.CallList> rivers() {
    return nearest(Chapter::rivers);
  }

  public List<Chapter.CallList> dams() {
    return nearest(Chapter::dams);
  }

  public List<Clause> standby() {
    return nearest(Chapter::standby);
  }

  public List<Chapter.Section> sections() {
    return nearest(Chapter::sections);
  }

  public List<Chapter.Section> channels() {
    return nearest(Chapter::channels);
  }

  public List<Text> fallback() {
    return nearest(Chapter::fallback);
  }

  /** The criteria by hazard. */
  public Map<Signal, List<Clause>> weather() {
    Map<Signal, List<Clause>> weather = new EnumMap<>(Signal.class);
    chapters.forEach(chapter -> chapter.weather().forEach(weather::putIfAbsent));
    return weather;
  }

  /** What a form may offer for a text field, by stored value. Anything else may still be typed. */
  public Map<String, Text> suggestions(RecordType type, String field) {
    Map<String, Text> offered = new LinkedHashMap<>();
    Consumer<String> plain = name -> offered.put(name, Text.plain(name));
    switch (type.id() + "." + field) {
      case "tier.tier" -> {
        plan.tiers().forEach(tier -> offered.put(tier.id(), tier.name()));
        offered.put(Plan.NO_TIER, plan.tierName(Plan.NO_TIER));
      }
      case "duty-done.duty" -> duties().forEach(duty -> offered.put(duty.id(), duty.name()));
      case "gate-state.gate" -> plan.safety().gates().forEach(gate -> plain.accept(gate.name()));
      case "check-in.section", "roster.section" ->
          sections()
              .forEach(section -> offered.put(section.name().in(Language.JA), section.name()));
      case "flood-call.river" -> rivers().forEach(river -> plain.accept(river.name()));
      case "dam-release.dam" -> dams().forEach(dam -> plain.accept(dam.name()));
      case "weather.river" -> basins().forEach(plain);
      default -> {}
    }
    return offered;
  }

  private Stream<String> basins() {
    return weather().values().stream()
        .flatMap(List::stream)
        .flatMap(clause -> clause.condition().leaves())
        .map(leaf -> leaf instanceof Measured measured ? measured.river() : "")
        .filter(river -> !river.isEmpty());
  }

  private <T> Stream<T> all(Function<Chapter, List<T>> part) {
    return chapters.stream().flatMap(chapter -> part.apply(chapter).stream());
  }

  private <T> List<T> nearest(Function<Chapter, List<T>> part) {
    return chapters.stream()
        .map(part)
        .filter(items -> !items.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
