package jp.genba.demo.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import jp.genba.change.Draft;
import jp.genba.change.Ids;
import jp.genba.change.Replica;
import jp.genba.office.Bureau;
import jp.genba.office.Municipality;
import jp.genba.record.RecordType;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Language;

/** Records of about 335 bytes of JSON, with varied Japanese text: the same ones on every run. */
final class Workload {
  private static final long SEED = 20240101;
  private static final Duration SPAN = Duration.ofDays(30);
  private static final List<String> DISTRICTS = words("本町 栄町 中央 錦町 幸町 旭町 緑町 港町 新町 桜町 大手町 若葉台");
  private static final List<String> PARTS = words("屋根 外壁 基礎 柱 床下 擁壁 路肩 水路 玄関 車庫 物置 法面");
  private static final List<String> SIDES = words("北側 南側 東側 西側 川沿い 道路側");
  private static final List<String> HARMS = words("亀裂 崩落 傾斜 浸水 沈下 破損 土砂流入 洗掘");
  private static final List<String> STEPS = words("要再調査 立入禁止 応急処置済 避難中 経過観察 業者に連絡済");
  private static final List<String> WITNESSES = words("住民 所有者 町内会 消防団 職員");
  private static final List<String> GRADES = words("partial partial half destroyed");
  private static final List<String> ITEMS =
      words("civil.municipal.road civil.municipal.river civil.prefecture.road farm.facility");

  private final Random random = new Random(SEED);
  private final Instant start = Instant.now().truncatedTo(ChronoUnit.SECONDS).minus(SPAN);
  private final Map<Bureau, Long> yen = new HashMap<>();
  private long bytes;
  private long made;

  private static List<String> words(String spaced) {
    return List.of(spaced.split(" "));
  }

  /** No record is earlier than this. */
  Instant start() {
    return start;
  }

  /** Damaged houses and other damage. The ids are random, as those from the app's forms are. */
  List<JsonObject> damage(Municipality town, int count) {
    return Stream.generate(() -> damage(town)).limit(count).toList();
  }

  private JsonObject damage(Municipality town) {
    boolean house = random.nextInt(10) < 7;
    JsonObject record = located(house ? RecordType.BUILDING : RecordType.DAMAGE, town);
    if (house) {
      int households = 1 + random.nextInt(4);
      record.addProperty("use", "dwelling");
      record.addProperty("grade", pick(GRADES));
      record.addProperty("households", households);
      record.addProperty("persons", households + random.nextInt(6));
    } else {
      record.addProperty("item", pick(ITEMS));
    }
    long loss = 1_000L * (1 + random.nextInt(20_000));
    record.addProperty("lossYen", loss);
    yen.merge(town.bureau(), loss, Long::sum);
    bytes += record.toString().getBytes(UTF_8).length;
    made++;
    return record;
  }

  JsonObject casualty(Municipality town) {
    JsonObject record = located(RecordType.CASUALTY, town);
    record.addProperty("condition", "severe");
    return record;
  }

  private JsonObject located(RecordType type, Municipality town) {
    String number =
        (1 + random.nextInt(9)) + "-" + (1 + random.nextInt(40)) + "-" + (1 + random.nextInt(30));
    return Json.of(
        "id", id(),
        "type", type.id(),
        "at", start.plusSeconds(random.nextLong(SPAN.toSeconds())),
        "municipality", town.id(),
        "lat", near(town.lat()),
        "lon", near(town.lon()),
        "place", town.name().in(Language.JA) + pick(DISTRICTS) + number,
        "note",
            pick(SIDES)
                + "の"
                + pick(PARTS)
                + "に"
                + pick(HARMS)
                + "。"
                + pick(WITNESSES)
                + "の立会いで確認。"
                + pick(STEPS));
  }

  String id() {
    return Ids.inSeries(Digests.token(random, 16), 0);
  }

  private BigDecimal near(double degrees) {
    return BigDecimal.valueOf(Math.round(degrees * 1e6) + random.nextInt(100_000) - 50_000, 6);
  }

  private String pick(List<String> words) {
    return words.get(random.nextInt(words.size()));
  }

  /** What the bureau's report must come to, in thousands of yen, once it has all made so far. */
  long totalAmount(Bureau bureau) {
    return yen.getOrDefault(bureau, 0L) / 1_000;
  }

  long meanBytes() {
    return bytes / made;
  }

  static void save(Replica replica, List<JsonObject> records) {
    replica.write(recorder -> records.stream().map(Draft::fromJson).map(recorder::save).toList());
  }
}
