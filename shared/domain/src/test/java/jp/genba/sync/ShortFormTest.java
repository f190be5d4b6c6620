package jp.genba.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jp.genba.change.Change;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortFormTest {
  private static final List<String> VALUES =
      List.of("null", "1.50", "\"浸水\"", "[\"a\"]", "{}", "{\"set\":{\"x\":1}}", "true", "0");

  private static JsonObject change(int number, Random random) {
    JsonObject set = new JsonObject();
    JsonObject change = Json.of("id", "c" + number, "record", "r" + number % 7, "type", "building");
    for (JsonObject each : List.of(set, change)) {
      for (int members = random.nextInt(4); members > 0; members--) {
        each.add(
            List.of("a", "b", "set.a", ".a", "").get(random.nextInt(5)),
            Json.object("{\"v\":" + VALUES.get(random.nextInt(VALUES.size())) + "}").get("v"));
      }
      change.add("set", set);
    }
    return change;
  }

  private static List<JsonObject> changes(int from, int until, Random random) {
    return IntStream.range(from, until).mapToObj(number -> change(number, random)).toList();
  }

  private static SyncRequest request(List<JsonObject> changes, List<JsonObject> refill) {
    return new SyncRequest(Instant.EPOCH, 0, "", List.of(), "t", 0, changes, refill);
  }

  private static SyncAnswer answer(List<ChangeKey> accepted, List<JsonObject> page) {
    return new SyncAnswer(
        Instant.EPOCH,
        "t",
        new Anchor(1, "ab"),
        List.of(),
        accepted,
        Map.of(),
        new SyncAnswer.Page(page.stream().map(Change::new).toList(), 1, "", false));
  }

  private static JsonObject sent(JsonObject message) {
    return Wire.read(Wire.compress(message), true);
  }

  @Test
  void changesPackedAheadMakeTheSameRequest() {
    Random random = new Random(2);
    for (int size : List.of(0, 1, 40, 1_900)) {
      SyncRequest request = request(changes(0, size, random), changes(size, size + 3, random));
      PackedChanges packed =
          new PackedChanges(request.changes(), request.refill(), request.relayed());
      assertThat(packed.areThoseOf(request(request.changes(), List.of()))).isFalse();
      assertThat(packed.areThoseOf(request)).isTrue();
      JsonObject usual = sent(ShortForm.writeRequest(request, "m", true));
      usual.add("relayed", new JsonArray());
      assertThat(Wire.read(packed.complete(request, "m"), true)).isEqualTo(usual);
    }
  }

  @Test
  void bothSidesReadExactlyWhatTheOtherMeant() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      SyncRequest request =
          request(
              changes(0, random.nextInt(30), random), changes(30, 30 + random.nextInt(20), random));
      List<ChangeKey> accepted =
          Stream.concat(request.changes().stream(), request.refill().stream())
              .filter(change -> random.nextInt(4) > 0)
              .map(ChangeKey::claimedBy)
              .toList();
      SyncAnswer meant = answer(accepted, changes(0, random.nextInt(30), random));

      JsonObject answer =
          ShortForm.answer(
              sent(ShortForm.writeRequest(request, "m", true)),
              read -> {
                assertThat(read.toJson().toString()).isEqualTo(request.toJson().toString());
                return meant;
              });

      assertThat(ShortForm.readAnswer(sent(answer), request, "m").toJson().toString())
          .isEqualTo(meant.toJson().toString());
    }
  }

  @Test
  void aSideThatKnowsOnlyThePlainFormIsAnsweredAndUnderstoodInIt() {
    SyncRequest request = request(changes(0, 20, new Random(2)), List.of());
    SyncAnswer meant = answer(List.of(new ChangeKey("r0", "c0")), request.changes());

    assertThat(ShortForm.answer(request.toJson(), read -> meant)).isEqualTo(meant.toJson());
    assertThat(SyncRequest.fromJson(ShortForm.writeRequest(request, "m", false)))
        .isEqualTo(request);
    assertThat(ShortForm.readAnswer(meant.toJson(), request, "m").accepted())
        .isEqualTo(meant.accepted());
  }

  @Test
  void theAnswerToAnotherRequestAcknowledgesNothing() {
    SyncRequest earlier = request(changes(0, 1, new Random(3)), List.of());
    JsonObject answer =
        ShortForm.answer(
            ShortForm.writeRequest(earlier, "first", true),
            read -> answer(List.of(new ChangeKey("r0", "c0")), List.of()));

    assertThatThrownBy(
            () ->
                ShortForm.readAnswer(
                    answer, request(changes(1, 2, new Random(3)), List.of()), "second"))
        .isInstanceOf(Refusal.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[0,3]]",
        "[[1,1]]",
        "[[1,2],[0,1]]",
        "[[0]]",
        "[[0,1.5]]",
        "[[-1,1]]",
        "[0,1]",
        "null"
      })
  void positionsThatTheRequestDidNotHaveAreRefused(String positions) {
    JsonObject answer = answer(List.of(), List.of()).toJson();
    answer
        .asMap()
        .putAll(Json.object("{\"short\":\"m\",\"acceptedAt\":" + positions + "}").asMap());

    assertThatThrownBy(
            () ->
                ShortForm.readAnswer(answer, request(changes(0, 2, new Random(4)), List.of()), "m"))
        .isInstanceOf(Refusal.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'shapes':[{'id':0}],'rows':[0,0],'columns':[['a']]}",
        "{'shapes':[{'id':0}],'rows':[0],'columns':[['a','b']]}",
        "{'shapes':[{'id':1}],'rows':[0],'columns':[['a']]}",
        "{'shapes':[{'id':'0'}],'rows':[0],'columns':[['a']]}",
        "{'shapes':[{'id':0}],'rows':[1],'columns':[['a']]}",
        "{'shapes':[{'id':0}],'columns':[['a']]}"
      })
  void columnsThatDoNotAddUpAreRefused(String packed) {
    assertThatThrownBy(() -> Columns.unpack(Json.object(packed.replace('\'', '"'))))
        .isInstanceOf(Refusal.class);
  }

  @Test
  void aLongNameThatEveryRowRepeatsCountsAgainstTheLimit() {
    JsonObject packed = Columns.pack(Collections.nCopies(100, Json.of("x".repeat(400_000), 1)));

    assertThatThrownBy(() -> Columns.unpack(packed)).isInstanceOf(TooLarge.class);
  }
}
