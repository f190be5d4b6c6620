package jp.genba.server.order;

import com.google.gson.JsonPrimitive;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import jp.genba.flood.AlertLevel;
import jp.genba.order.Order;
import jp.genba.order.Orders;
import jp.genba.plan.Hazard;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.Signal;
import jp.genba.text.JapanTime;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.view.Note;

/**
 * The texts that tell residents of an order. They are drafts, for a person to read over.
 *
 * @param others the orders for other rivers and hazards that the same residents must still obey
 */
public record Announcement(Order order, Plans plans, List<Order> others) {
  /** The longest body that every carrier's 緊急速報メール takes. */
  public static final int MAIL_CHARACTERS = 200;

  private static final Set<String> RISING_WATER = Set.of("flood", "inland-flood", "surge");

  public static Announcement of(Order order, Plans plans, Orders orders) {
    return new Announcement(order, plans, orders.outlasting(order));
  }

  Text headline() {
    return drilled(
        Text.of(
            isLifting() ? "announce.headline-lifted" : "announce.headline", town(), order.label()));
  }

  /** For the loudspeakers and the cars. */
  public Text broadcast() {
    if (isLifting()) {
      Text lifted =
          Text.of(
              "announce.lifted", town(), when(), order.districts(), order.label(), spoken(order));
      return drilled(
          others.isEmpty()
              ? lines(names -> names, lifted, Text.of("announce.way-home"))
              : lines(names -> names, lifted));
    }
    return drilled(
        lines(
            names -> names,
            Text.of(
                order.isTsunami() ? "announce.opening-tsunami" : "announce.opening",
                order.level(),
                town()),
            Text.of(
                order.isTsunami() ? "announce.issued-tsunami" : "announce.issued",
                cause(),
                when(),
                target(order.districts()),
                order.level(),
                AlertLevel.order(order.level())),
            instruction(),
            order.level() == 5 || shelters().isEmpty()
                ? Text.of("announce.closing")
                : Text.of("announce.shelters", shelters())));
  }

  /** These lines, and then one for each order that still stands, with its districts so named. */
  private Text lines(UnaryOperator<List<String>> naming, Text... first) {
    List<Text> lines = new ArrayList<>(List.of(first));
    for (Order other : others) {
      lines.add(
          Text.of("announce.still", naming.apply(other.districts()), spoken(other), other.label()));
    }
    return Note.lines(lines);
  }

  /** For districts that already have 緊急安全確保, when something new has happened. */
  public Text followUp() {
    return drilled(Text.of("announce.follow-up", town(), when(), cause(), order.districts()));
  }

  /**
   * Where the districts do not fit, it names their parts of town instead, and then fewer shelters.
   * It never leaves a district's residents out, so it may stay too long.
   */
  public Text mail() {
    Text mail = mail(false, Integer.MAX_VALUE);
    for (int most = Math.max(1, shelters().size());
        most >= 1 && length(mail) > MAIL_CHARACTERS;
        most--) {
      mail = mail(true, most);
    }
    return mail;
  }

  private List<String> areas(List<String> districts) {
    Plan plan = plans.of(order.town());
    List<Plan.Area> areas =
        Arrays.stream(Hazard.values())
            .filter(hazard -> hazard.ofOrders().equals(order.subject()))
            .findFirst()
            .map(plan::hazard)
            .or(() -> plan.site(order.site()))
            .map(Plan.Site::areas)
            .orElse(List.of());
    return districts.stream()
        .map(
            district ->
                areas.stream()
                    .filter(area -> area.districts().contains(district))
                    .map(Plan.Area::name)
                    .findFirst()
                    .orElse(district))
        .distinct()
        .toList();
  }

  private Text mail(boolean byArea, int most) {
    UnaryOperator<List<String>> naming = byArea ? this::areas : names -> names;
    Text districts = byArea ? target(areas(order.districts())) : Text.plain(order.districts());
    if (isLifting()) {
      return lines(
          naming, headline(), Text.of("announce.mail-lifted", when(), districts, spoken(order)));
    }
    Text shelters =
        shelters().isEmpty() ? forHazard("announce.mail-any-shelter") : some(shelters(), most);
    return lines(
        naming,
        headline(),
        Text.of(
            "announce.mail",
            when(),
            districts,
            shelters,
            cause(),
            forHazard("announce.mail." + order.level())));
  }

  public static int length(Text mail) {
    String words = mail.in(Language.JA);
    return words.codePointCount(0, words.length());
  }

  Text instruction() {
    return forHazard("announce.do." + order.level());
  }

  /**
   * What saves a life in a flood can cost one in a tsunami or a fire, so a hazard's own words come
   * first. The plain key has those that hold for any hazard.
   */
  private Text forHazard(String key) {
    Text own =
        Text.of(key + "." + (RISING_WATER.contains(order.hazard()) ? "water" : order.hazard()));
    return own.exists() ? own : Text.of(key);
  }

  private Text cause() {
    String stage = order.record().flag("occurred") ? "occurred" : String.valueOf(order.level());
    if (!order.site().isEmpty()) {
      return Text.of("announce.river." + stage, spoken(order));
    }
    Text danger = Text.of("announce.danger." + order.hazard());
    Text cause = Text.of("announce.hazard." + stage, danger.exists() ? danger : spoken(order));
    return order
        .tsunamiGrade()
        .map(
            grade ->
                Text.of(
                    "announce.warned", Signal.TSUNAMI.kind().show(new JsonPrimitive(grade)), cause))
        .orElse(cause);
  }

  /** A site is named by its river and then its gauge, and residents know the river. */
  private Text spoken(Order any) {
    Text name = any.cause(plans);
    return Text.both(name.in(Language.JA).split(" ")[0], name.in(Language.EN));
  }

  private Text target(List<String> districts) {
    return order.hazard().equals("flood")
        ? Text.of("announce.flood-zone", districts)
        : Text.plain(districts);
  }

  private static Text some(List<String> names, int most) {
    return names.size() <= most
        ? Text.plain(names)
        : Text.of("announce.and-more", names.subList(0, most), names.size() - most);
  }

  private boolean isLifting() {
    return order.action() == Order.Action.LIFTED;
  }

  private List<String> shelters() {
    return order.record().list("shelters");
  }

  private Text town() {
    return order.record().show("municipality");
  }

  private Text when() {
    OffsetDateTime time = order.record().at().atOffset(JapanTime.ZONE);
    return Text.of(
        "announce.when",
        time.getMonthValue(),
        time.getDayOfMonth(),
        JapanTime.clock(order.record().at()));
  }

  private Text drilled(Text words) {
    return words.drilled(order.record().drill());
  }
}
