package jp.genba.demo.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A bureau's ledger of damaged houses as a CSV file, with varied addresses, days, figures and
 * remarks: the same one on every run.
 *
 * @param numbered whether it has a column of 整理番号
 */
record SeededLedger(int houses, boolean numbered) {
  /** What the bureau's report must come to. */
  record Totals(long destroyed, long households, long persons, long thousandYen) {}

  private static final long SEED = 20260820;
  private static final List<String> TOWNS = words("石狩市 江別市 千歳市 恵庭市 北広島市 当別町");
  private static final List<String> DISTRICTS = words("本町 栄町 中央 錦町 幸町 旭町 緑ヶ丘 港町 新町 桜町 大手町 若葉台");
  private static final List<String> GRADES = words("一部破損 半壊 全壊");
  private static final List<String> SIDES = words("北側 南側 東側 西側 川沿い 道路側");
  private static final List<String> PARTS = words("屋根 外壁 基礎 柱 床下 擁壁 玄関");
  private static final List<String> HARMS = words("亀裂 崩落 傾斜 沈下 土砂流入");
  private static final List<String> WITNESSES = words("住民 所有者 町内会 消防団");
  private static final List<String> ADDRESSES =
      List.of("%s%d条%d丁目%d番%d号", "%s%d条%d丁目%d-%d", "%s%d-%d-%d-%d");

  private static List<String> words(String spaced) {
    return List.of(spaced.split(" "));
  }

  /** Each later edition gives every house another grade, and changes nothing else. */
  Totals write(Path file, int edition) {
    Random random = new Random(SEED);
    List<Integer> plots = new ArrayList<>(IntStream.range(0, houses).boxed().toList());
    Collections.shuffle(plots, random);
    StringBuilder csv = new StringBuilder(numbered ? "整理番号," : "");
    csv.append("被災日時,市町村,所在地,用途,損壊,世帯数,人数,被害額（千円）,備考\n");
    Totals sum = new Totals(0, 0, 0, 0);
    for (int i = 0; i < houses; i++) {
      String grade = GRADES.get((random.nextInt(GRADES.size()) + edition) % GRADES.size());
      int households = 1 + random.nextInt(3);
      int persons = households + random.nextInt(5);
      int loss = 1 + random.nextInt(20_000);
      csv.append(numbered ? (i + 1) + "," : "")
          .append(
              String.join(
                  ",",
                  time(random),
                  pick(TOWNS, random),
                  address(plots.get(i), random),
                  "住家",
                  grade))
          .append("," + households + "," + persons + "," + loss + "," + remark(random) + "\n");
      sum =
          new Totals(
              sum.destroyed + (grade.equals("全壊") ? 1 : 0),
              sum.households + households,
              sum.persons + persons,
              sum.thousandYen + loss);
    }
    try {
      Files.writeString(file, csv);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sum;
  }

  /** Most rows give only the day. */
  private static String time(Random random) {
    String day = "2026/8/" + (10 + random.nextInt(15));
    return random.nextInt(10) < 7
        ? day
        : String.format(Locale.ROOT, "%s %d:%02d", day, random.nextInt(24), random.nextInt(60));
  }

  /** No two plots have one address. */
  private static String address(int plot, Random random) {
    int block = plot / DISTRICTS.size();
    return String.format(
        Locale.ROOT,
        pick(ADDRESSES, random),
        DISTRICTS.get(plot % DISTRICTS.size()),
        1 + block % 9,
        1 + block / 9 % 10,
        1 + block / 90,
        1 + random.nextInt(30));
  }

  private static String remark(Random random) {
    return random.nextInt(10) < 3
        ? ""
        : pick(SIDES, random)
            + "の"
            + pick(PARTS, random)
            + "に"
            + pick(HARMS, random)
            + "。"
            + (25 + random.nextInt(6))
            + "日に"
            + pick(WITNESSES, random)
            + "の立会いで確認";
  }

  private static String pick(List<String> words, Random random) {
    return words.get(random.nextInt(words.size()));
  }
}
