package jp.genba.plan;

import java.util.List;
import java.util.Map;
import jp.genba.record.Signal;
import jp.genba.rule.Clause;
import jp.genba.text.Text;

/**
 * The part of a plan that is about running an office. An office's {@link Handbook} is made of
 * several: its own, what its bureau's plan says of it, and what holds throughout Hokkaido.
 *
 * @param without the ids of wider plans' duties that do not apply here
 * @param weather by hazard, the criteria for each grade; a clause's level is the grade's rank
 * @param standby when the flood fighters are on stand-by with no call being issued
 * @param channels who tells residents of an order, each with the channels that they send on
 * @param fallback the channels to try, in order, when the usual lines are down
 */
public record Chapter(
    List<Plan.Contact> contacts,
    List<Duty> duties,
    List<String> without,
    List<Section> sections,
    List<Section> channels,
    Map<Signal, List<Clause>> weather,
    List<CallList> rivers,
    List<CallList> dams,
    List<Clause> standby,
    List<Text> fallback) {

  static final Chapter EMPTY =
      new Chapter(
          List.of(), List.of(), List.of(), List.of(), List.of(), Map.of(), List.of(), List.of(),
          List.of(), List.of());

  /** A section of the headquarters (班). */
  public record Section(Text name, List<Text> tasks) {}

  /**
   * Who is told of a river's 水防警報 or a dam's release.
   *
   * @param issuer who calls for this river, as {@code flood-call} spells it; empty for a dam
   */
  public record CallList(String name, String issuer, List<Text> tell) {}

  /** The parts of a bureau's own chapter that also apply to its municipalities. */
  Chapter shared() {
    return new Chapter(
        contacts, List.of(), List.of(), List.of(), List.of(), Map.of(), rivers, dams, standby,
        List.of());
  }
}
