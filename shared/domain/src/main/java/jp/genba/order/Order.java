package jp.genba.order;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import jp.genba.compatibility.Internal;
import jp.genba.flood.AlertLevel;
import jp.genba.flood.SiteAdvice;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.plan.Hazard;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Reference;
import jp.genba.rule.Observation;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/**
 * One decision of the mayor's: to issue, to lift or not to issue an order (避難情報).
 *
 * @param site the river that it is about; empty for another hazard
 */
public record Order(
    FieldRecord record, Action action, int level, String site, List<String> districts) {
  public enum Action {
    ISSUED,
    LIFTED,
    DECLINED;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A decision that only a later version knows reads as issued, since unknown is not safe. */
  public static Order of(FieldRecord record) {
    Action action =
        Arrays.stream(Action.values())
            .filter(each -> each.id().equals(record.text("action")))
            .findFirst()
            .orElse(Action.ISSUED);
    int level = Math.max(3, Math.min(5, record.number("alertLevel", BigDecimal.ZERO).intValue()));
    return new Order(record, action, level, record.text("about", ""), record.list("districts"));
  }

  /** What people call a hazard, which is not always its name in the list of shelters. */
  public static Text hazardName(String hazard) {
    Text own = Text.of("order.hazard." + hazard);
    Text listed = Text.of("choice.hazard." + hazard);
    return own.exists() ? own : listed.exists() ? listed : Text.plain(hazard);
  }

  public Municipality town() {
    return Hokkaido.municipality(record.municipality());
  }

  public String hazard() {
    return record.text("hazard", "flood");
  }

  /** Its river, or else its hazard. A decision replaces only those with the same subject. */
  public String subject() {
    return site.isEmpty() ? hazard() : site;
  }

  /** The subject in words. */
  public Text cause(Plans plans) {
    return site.isEmpty()
        ? hazardName(hazard())
        : plans
            .of(town())
            .site(site)
            .map(Plan.Site::name)
            .orElseGet(() -> plans.nameOf(Reference.SITE, site));
  }

  /** What the decision rested on, as it stood. An imported order may have it in plain words. */
  public Text evidence() {
    JsonObject json = evidenceJson();
    return json.has("ja") && json.has("en") ? Text.fromJson(json) : record.show("evidence");
  }

  /**
   * Whether it was decided on this place's advice. A finding is no site, so the evidence names it.
   */
  boolean answers(SiteAdvice place) {
    Hazard hazard = place.hazard();
    if (hazard != null) {
      // An order made under a tsunami advisory does not answer a graver warning that came later.
      Observation onset = place.onset();
      return subject().equals(hazard.ofOrders())
          && (onset == null || !record.at().isBefore(onset.at().truncatedTo(ChronoUnit.MINUTES)));
    }
    return place.site() == null
        ? place.key().equals(Json.string(evidenceJson(), "place"))
        : place.key().equals(site);
  }

  /** The grade of the tsunami warning or advisory that stood when this was decided, if one did. */
  @Internal
  public Optional<String> tsunamiGrade() {
    return Optional.ofNullable(Json.string(evidenceJson(), "tsunami"));
  }

  private JsonObject evidenceJson() {
    String written = record.text("evidence", "");
    try {
      return written.startsWith("{") ? Json.object(written) : new JsonObject();
    } catch (Refusal plainWords) {
      return new JsonObject();
    }
  }

  /** Those of the districts that it is for, however they are spelt. */
  public List<String> among(Collection<String> others) {
    Set<String> own = districts.stream().map(Order::identity).collect(toSet());
    return others.stream().filter(district -> own.contains(identity(district))).collect(toList());
  }

  /** Whether the later of the two replaces the earlier in some district. */
  public boolean overlaps(Order other) {
    return subject().equals(other.subject()) && !among(other.districts).isEmpty();
  }

  /** One plan may spell a district two ways: はまなす町内会（花川東）, or 緑苑台東地区町内会 for 緑苑台東町内会. */
  static String identity(String district) {
    return Spelling.key(district)
        .replaceFirst("(?<=会)\\(.*\\)$", "")
        .replaceFirst("地区(?=町内会$|自治会$)", "");
  }

  /** The same order, for some of its districts. */
  public Order only(List<String> some) {
    return new Order(record, action, level, site, some);
  }

  @Internal
  public boolean isTsunami() {
    return subject().equals(Hazard.TSUNAMI.ofOrders());
  }

  /** What it is called. A tsunami's order has no alert level. */
  public Text label() {
    return isTsunami() ? AlertLevel.order(level) : AlertLevel.label(level);
  }

  /** What is in force, and since when. */
  public Text inForce() {
    return Text.of("order.in-force", label(), record.at());
  }
}
