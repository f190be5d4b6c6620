package jp.genba.warning;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import jp.genba.plan.Handbook;
import jp.genba.plan.Plan;
import jp.genba.record.FieldRecord;
import jp.genba.record.Latest;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.rule.Facts;
import jp.genba.rule.Scene;
import jp.genba.rule.Verdicts;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;

/**
 * A 水防警報 or a dam release that stands, and whom the plan says to tell.
 *
 * @param ground the call or release; for an automatic stand-by, the warning that brought it
 * @param tell empty where no plan has a list for it
 */
public record Notice(Text title, FieldRecord ground, List<Plan.Contact> tell) {
  static List<Notice> standing(Handbook handbook, Records records, Facts facts, boolean drill) {
    Query query =
        Query.of(RecordType.FLOOD_CALL, RecordType.DAM_RELEASE)
            .drill(drill)
            .between(null, facts.now());
    List<FieldRecord> all = Owners.within(handbook.office(), records, query);
    List<Notice> notices = new ArrayList<>();
    latest(all, RecordType.FLOOD_CALL, "river", "call")
        .filter(call -> !"lifted".equals(call.text("call")))
        .forEach(call -> notices.add(new Notice(title(call), call, handbook.listedFor(call))));
    latest(all, RecordType.DAM_RELEASE, "dam", "release")
        .filter(release -> !"ended".equals(release.text("release")))
        .forEach(
            release ->
                notices.add(new Notice(title(release), release, handbook.listedFor(release))));
    Verdicts.of(handbook.standby(), Scene.of(facts, handbook.office())).deciding().stream()
        .flatMap(verdict -> verdict.outcome().used().stream())
        .findFirst()
        .ifPresent(
            ground ->
                notices.add(
                    new Notice(
                        Text.of("warning.standby", ground.shown()), ground.record(), List.of())));
    return notices;
  }

  /** The state and the prefecture each call for their own stretch of a river. */
  private static Stream<FieldRecord> latest(
      List<FieldRecord> all, RecordType type, String name, String grade) {
    List<FieldRecord> ofType = all.stream().filter(record -> record.is(type)).collect(toList());
    Function<FieldRecord, String> called = record -> Handbook.shortName(record.text(name, ""));
    List<FieldRecord> latest =
        Latest.each(
            ofType, record -> called.apply(record) + "/" + record.text("issuer", ""), grade);
    // One that names no issuer is about the whole river, so it and the others replace each other.
    return latest.stream()
        .filter(
            record ->
                latest.stream()
                    .noneMatch(
                        later ->
                            called.apply(later).equals(called.apply(record))
                                && later.at().isAfter(record.at())
                                && (later.text("issuer") == null
                                    || record.text("issuer") == null)));
  }

  static Text title(FieldRecord notice) {
    return notice.is(RecordType.FLOOD_CALL)
        ? Text.of("warning.notice", notice.typeLabel(), notice.show("river"), notice.show("call"))
        : Text.of("warning.notice", notice.typeLabel(), notice.show("dam"), notice.show("release"));
  }

  JsonObject toJson(Language language) {
    return Json.of(
        "text", title.in(language),
        "record", ground.id(),
        "at", ground.at(),
        "tell", Json.array(tell, contact -> contact.toJson(language)));
  }
}
