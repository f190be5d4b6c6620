package jp.genba.plan;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.compatibility.Internal;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.rule.Clause;
import jp.genba.rule.Condition;
import jp.genba.rule.Gauge;
import jp.genba.rule.Timing;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What one office's disaster plan says, as data.
 *
 * @param title the document that the clauses' sources refer to
 * @param elsewhere the clauses for a finding that is at none of the sites
 * @param tiers the staffing tiers, lowest first
 * @param towns what a bureau's plan says of its municipalities, by code or {@code all}
 * @param hazards those that the plan itself speaks of; {@link #hazard} adds the standard ones
 */
public record Plan(
    Office office,
    Text title,
    Timing timing,
    List<Gauge> gauges,
    List<Site> sites,
    List<Clause> elsewhere,
    List<Tier> tiers,
    Chapter chapter,
    Map<String, Chapter> towns,
    List<Site> hazards,
    @Internal Safety safety) {

  /** A plan with no gates, and the usual times for safety. */
  public Plan(
      Office office,
      Text title,
      Timing timing,
      List<Gauge> gauges,
      List<Site> sites,
      List<Clause> elsewhere,
      List<Tier> tiers,
      Chapter chapter,
      Map<String, Chapter> towns,
      List<Site> hazards) {
    this(
        office,
        title,
        timing,
        gauges,
        sites,
        elsewhere,
        tiers,
        chapter,
        towns,
        hazards,
        Safety.USUAL);
  }

  /** A plan that leaves the other hazards to the standard criteria. */
  public Plan(
      Office office,
      Text title,
      Timing timing,
      List<Gauge> gauges,
      List<Site> sites,
      List<Clause> elsewhere,
      List<Tier> tiers,
      Chapter chapter,
      Map<String, Chapter> towns) {
    this(office, title, timing, gauges, sites, elsewhere, tiers, chapter, towns, List.of());
  }

  /** In place of a tier's id: the staff are stood down, or no tier is called for. */
  public static final String NO_TIER = "none";

  /**
   * A stretch of river, or another hazard, with its own criteria and target districts (対象地区).
   *
   * @param hazard null for a river
   * @param standard whether its criteria are the standard ones, and not the town's own
   */
  public record Site(
      String id,
      Text name,
      List<String> otherNames,
      List<Gauge> gauges,
      List<Area> areas,
      List<Clause> clauses,
      @Nullable Hazard hazard,
      boolean standard) {

    /** A river of a town's own plan. */
    public Site(
        String id,
        Text name,
        List<String> otherNames,
        List<Gauge> gauges,
        List<Area> areas,
        List<Clause> clauses) {
      this(id, name, otherNames, gauges, areas, clauses, null, false);
    }

    /** The subjects of the records that this site is judged by. */
    public Set<String> subjects() {
      Set<String> subjects = new HashSet<>(Set.of(FieldRecord.subject("site", id)));
      gauges.forEach(gauge -> subjects.add(FieldRecord.subject("gauge", gauge.id())));
      return subjects;
    }

    public List<String> districts() {
      return areas.stream().flatMap(area -> area.districts().stream()).collect(toList());
    }
  }

  /** Neighbourhood associations (町内会・自治会) under the name of their part of town. */
  public record Area(String name, List<String> districts) {}

  /**
   * A staffing tier (非常配備). Its clauses' level is its place in the list, from 1.
   *
   * @param judgement further grounds, which only a person can judge
   */
  public record Tier(
      String id,
      Text name,
      List<Clause> clauses,
      List<Text> judgement,
      List<Step> musters,
      List<Step> tasks) {}

  /** Who musters, or what they do first; where it has a condition, only when that is true. */
  public record Step(Text words, @Nullable Condition when) {}

  /**
   * Someone to tell or to ask.
   *
   * @param id what duties call them; may be empty
   * @param phone empty where the plan gives none
   */
  public record Contact(String id, Text name, String phone, Text about) {
    public Text shown() {
      return phone.isEmpty() ? name : Text.of("text.pair", name, phone);
    }

    /** Whether a search for this word finds them. */
    public boolean mentions(String word) {
      return Stream.of(Language.values())
          .anyMatch(
              language ->
                  Spelling.key(name.in(language) + about.in(language) + phone)
                      .contains(Spelling.key(word)));
    }

    public JsonObject toJson(Language language) {
      return Json.of("name", name.in(language), "phone", phone, "about", about.in(language));
    }
  }

  /** False for the stand-in of an office that has no plan. */
  public boolean isOnFile() {
    return !title.key().equals("plan.none");
  }

  /** This plan's own contacts. {@link Handbook#directory} adds those of the wider plans. */
  public List<Contact> contacts() {
    return chapter.contacts();
  }

  /** The tier with this id or name, or with this name less its bracketed part. */
  public Optional<Tier> tier(String written) {
    return tiers.stream()
        .filter(
            tier ->
                Plans.isCalled(
                    written,
                    tier.id,
                    tier.name,
                    List.of(tier.name.in(Language.JA).replaceFirst("[（(].*", ""))))
        .findFirst();
  }

  public static boolean isStandDown(String written) {
    return Set.of(NO_TIER, "解除", "なし", "配備解除").contains(Spelling.key(written));
  }

  /** What to call a declared tier, even one that this plan does not have. */
  public Text tierName(String written) {
    return isStandDown(written)
        ? Text.of("plan.stood-down")
        : tier(written).map(Tier::name).orElse(Text.plain(written));
  }

  public Optional<Site> site(String id) {
    return sites.stream().filter(site -> site.id().equals(id)).findFirst();
  }

  /** The plan's own criteria and districts for a hazard, or else the standard criteria. */
  public Site hazard(Hazard hazard) {
    return hazards.stream()
        .filter(site -> site.hazard() == hazard)
        .findFirst()
        .orElseGet(() -> StandardCriteria.of(hazard));
  }

  /** Whether a finding at none of the sites is judged by the standard criteria. */
  @Internal
  public boolean isStandardElsewhere() {
    return elsewhere.stream().allMatch(clause -> clause.source().equals(StandardCriteria.SOURCE));
  }

  /** The subjects of the records that this plan needs, whoever recorded them. */
  public Set<String> subjects() {
    return sites.stream().flatMap(site -> site.subjects().stream()).collect(toSet());
  }
}
