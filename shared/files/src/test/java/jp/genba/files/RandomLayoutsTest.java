package jp.genba.files;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jp.genba.intake.InputFile;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The same houses, written down in random layouts, give the same report and raise no question. */
class RandomLayoutsTest {
  private static final List<String> CLASSES = List.of("全壊", "半壊", "床上浸水", "床下浸水", "一部破損");
  private static final List<String> ROWS =
      List.of("destroyed", "half", "above-floor", "below-floor", "partial");
  private static final List<List<String>> WORDS =
      List.of(
          List.of("全壊", "流失", "全　壊"),
          List.of("半壊", "大規模半壊", "中規模半壊", "半壊（床上浸水）"),
          List.of("床上浸水", "床上"),
          List.of("床下浸水", "床下"),
          List.of("一部破損", "一部損壊", "準半壊"));

  private record House(
      int number, boolean dwelling, int grade, int households, int persons, int thousands) {}

  /** A column, with the name of the group above it if there is one. */
  private record Column(
      String group,
      String heading,
      Function<House, String> cell,
      @Nullable ToIntFunction<House> summand) {}

  private Random random = new Random();

  @Test
  void everyLayoutGivesTheSameReport() {
    for (int seed = 0; seed < Integer.getInteger("genba.rounds", 150); seed++) {
      random = new Random(seed * 7919L);
      List<House> houses =
          IntStream.rangeClosed(1, 2 + random.nextInt(9)).mapToObj(this::house).toList();
      boolean workbook = random.nextBoolean();
      String sheet = sheet(houses, workbook);
      LedgerDesk town = new LedgerDesk("01462");
      try {
        town.save(workbook ? workbook(sheet) : csv(sheet));
      } catch (Refusal refusal) {
        throw new AssertionError("seed " + seed + "\n" + sheet, refusal);
      }
      assertThat(town.report()).as("seed %d\n%s", seed, sheet).isEqualTo(report(houses));
      assertThat(town.held("at")).as(sheet).containsOnly("2026-08-20T00:00:00+09:00");
    }
  }

  private House house(int number) {
    boolean dwelling = random.nextInt(4) > 0;
    int households = dwelling ? 1 + random.nextInt(2) : 0;
    return new House(
        number,
        dwelling,
        random.nextInt(dwelling ? 5 : 2),
        households,
        households * (1 + random.nextInt(3)),
        10 * (1 + random.nextInt(900)));
  }

  /** A plain recount. */
  private static List<String> report(List<House> houses) {
    Map<String, List<House>> rows =
        houses.stream()
            .collect(
                groupingBy(
                    house ->
                        house.dwelling
                            ? "dwelling." + ROWS.get(house.grade)
                            : "non-dwelling." + ROWS.get(house.grade) + ".other",
                    TreeMap::new,
                    toList()));
    return rows.entrySet().stream()
        .map(
            row -> {
              List<House> on = row.getValue();
              return row.getKey()
                  + " "
                  + on.size()
                  + (on.get(0).dwelling
                      ? " " + sum(on, House::households) + "/" + sum(on, House::persons)
                      : "")
                  + " ¥"
                  + sum(on, House::thousands);
            })
        .toList();
  }

  private static int sum(List<House> houses, ToIntFunction<House> figure) {
    return houses.stream().mapToInt(figure).sum();
  }

  @SafeVarargs
  private <T> T any(T... options) {
    return options[random.nextInt(options.length)];
  }

  private String sheet(List<House> houses, boolean workbook) {
    boolean apart = random.nextInt(3) == 0;
    boolean dated = random.nextBoolean();
    String unit = any("円", "千円", "万円");
    String unitAt = any("heading", "title", "footnote", "cell");
    List<Column> columns = columns(apart, dated, unit, unitAt);
    boolean grouped =
        random.nextBoolean() && columns.stream().anyMatch(column -> !column.group.isEmpty());
    List<String> lines = new ArrayList<>(List.of("令和8年8月20日の大雨による被害" + any("", "一覧", "（南富良野町）")));
    if (unitAt.equals("title")) {
      lines.add(
          "|".repeat(random.nextInt(columns.size()))
              + any("（単位：%s）", "（%s）", "金額は%s単位").formatted(unit));
    }
    if (random.nextBoolean()) {
      lines.add("");
    }
    List<List<House>> parts =
        apart
            ? List.copyOf(houses.stream().collect(partitioningBy(House::dwelling)).values())
            : List.of(houses);
    for (List<House> part : parts) {
      if (apart && !part.isEmpty()) {
        lines.addAll(
            List.of(
                "", any("【%s】", "■ %s被害", "%sの部").formatted(part.get(0).dwelling ? "住家" : "非住家")));
      }
      if (!part.isEmpty()) {
        lines.addAll(table(columns, part, grouped, workbook));
      }
    }
    if (unitAt.equals("footnote")) {
      lines.add(any("※金額の単位：%s", "注）被害額は%s単位").formatted(unit));
    }
    String margin = any("", "|");
    return lines.stream().map(line -> line.isEmpty() ? line : margin + line).collect(joining("\n"));
  }

  private List<Column> columns(boolean apart, boolean dated, String unit, String unitAt) {
    List<List<Column>> blocks = new ArrayList<>();
    blocks.add(
        List.of(
            new Column("", any("住所", "所在地", "被害場所"), house -> "字幾寅" + house.number + "番地", null)));
    blocks.add(
        List.of(new Column("", any("備考", "調査員", "構造"), house -> any("", "木造", "確認済み"), null)));
    if (dated) {
      blocks.add(
          List.of(
              new Column(
                  "",
                  any("被災日", "発生年月日", "日時"),
                  house -> any("2026/8/20", "R8.8.20", "8月20日", "令和８年８月２０日"),
                  null)));
    }
    String mark = any("○", "●", "1", "レ");
    if (!apart) {
      blocks.add(
          random.nextBoolean()
              ? List.of(
                  new Column(
                      "",
                      any("用途", "建物の種類"),
                      house -> house.dwelling ? any("住家", "専用住宅") : any("非住家", "物置"),
                      null))
              : List.of(
                  new Column("建物区分", "住家", house -> house.dwelling ? mark : "", null),
                  new Column("建物区分", "非住家", house -> house.dwelling ? "" : mark, null)));
    }
    blocks.add(
        random.nextBoolean()
            ? List.of(
                new Column(
                    "",
                    any("被害程度", "判定"),
                    house -> any(WORDS.get(house.grade).toArray(String[]::new)),
                    null))
            : IntStream.range(0, CLASSES.size())
                .mapToObj(
                    grade ->
                        new Column(
                            "被害区分",
                            CLASSES.get(grade),
                            house -> house.grade == grade ? mark : any("", "", "－"),
                            house -> house.grade == grade ? 1 : 0))
                .toList());
    blocks.add(
        List.of(
            new Column(
                "り災",
                any("世帯数", "世帯"),
                house -> house.dwelling ? number(house.households) : "",
                House::households),
            new Column(
                "り災",
                any("人数", "人員"),
                house -> house.dwelling ? number(house.persons) : "",
                House::persons)));
    blocks.add(
        List.of(
            new Column(
                "",
                any("被害額", "損害額") + (unitAt.equals("heading") ? "（" + unit + "）" : ""),
                house ->
                    number(inUnit(house.thousands, unit)) + (unitAt.equals("cell") ? unit : ""),
                unitAt.equals("cell") ? null : house -> inUnit(house.thousands, unit))));
    Collections.shuffle(blocks, random);
    blocks.add(
        0, List.of(new Column("", any("No.", "整理番号", "番号"), house -> "" + house.number, null)));
    return blocks.stream().flatMap(List::stream).toList();
  }

  private static int inUnit(int thousands, String unit) {
    return unit.equals("円") ? thousands * 1000 : unit.equals("千円") ? thousands : thousands / 10;
  }

  private String number(int number) {
    String digits = any("" + number, String.format(Locale.ROOT, "%,d", number));
    return random.nextInt(4) > 0
        ? digits
        : digits.chars().mapToObj(each -> Character.toString(each + 0xfee0)).collect(joining());
  }

  private List<String> table(
      List<Column> columns, List<House> houses, boolean grouped, boolean workbook) {
    List<String> lines = new ArrayList<>();
    if (grouped) {
      lines.add(
          IntStream.range(0, columns.size())
              .mapToObj(
                  i ->
                      columns.get(i).group.isEmpty()
                          ? columns.get(i).heading
                          : columns.get(i).group.equals(columns.get(i - 1).group)
                              ? (workbook ? Books.LEFT : "")
                              : columns.get(i).group)
              .collect(joining("|")));
    }
    lines.add(
        row(
            columns,
            column ->
                !grouped || !column.group.isEmpty() ? column.heading : workbook ? Books.UP : ""));
    if (random.nextInt(3) == 0) {
      lines.add(
          row(columns, column -> column.cell.apply(house(99)))
              .replaceFirst("^99", any("記入例", "例")));
    }
    Map<Column, String> above = new HashMap<>();
    for (House house : houses) {
      lines.add(
          row(
              columns,
              column -> {
                String cell = column.cell.apply(house);
                boolean same =
                    cell.equals(above.put(column, cell))
                        && cell.length() > 1
                        && column.summand == null
                        && !column.heading.contains("額");
                return same ? any(cell, "〃", workbook ? Books.UP : "同上") : cell;
              }));
      if (random.nextInt(8) == 0) {
        lines.add("");
        above.clear();
      }
    }
    if (random.nextBoolean()) {
      lines.add(
          any("計", "合　計")
              + row(
                  columns,
                  column -> column.summand == null ? "" : "" + sum(houses, column.summand)));
    }
    return lines;
  }

  private static String row(List<Column> columns, Function<Column, String> cell) {
    return columns.stream().map(cell).collect(joining("|"));
  }

  /** It may also have a cover, and an earlier report that the later one repeats. */
  private InputFile workbook(String sheet) {
    return random.nextInt(4) > 0
        ? Books.of("台帳", sheet)
        : Books.of("表紙", "被害台帳\n総務課", "第1報", sheet, "第2報", sheet);
  }

  private InputFile csv(String sheet) {
    String separator = any(",", "\t", ";");
    String text =
        sheet
            .lines()
            .map(
                line ->
                    Stream.of(line.split("\\|", -1))
                        .map(cell -> cell.contains(",") ? '"' + cell + '"' : cell)
                        .collect(joining(separator)))
            .collect(joining(any("\n", "\r\n")));
    return new InputFile(
        "file", text.getBytes(Charset.forName(any("UTF-8", "windows-31j", "UTF-16"))));
  }
}
