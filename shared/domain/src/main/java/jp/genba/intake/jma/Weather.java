package jp.genba.intake.jma;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.record.Signal;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Resources;
import jp.genba.text.Text;

/** Reads weather warnings, landslide alerts and record rain. */
final class Weather {
  /** Advisories that raise no tier and meet no trigger: thunder, fog, avalanches and the like. */
  private static final Pattern OTHER_KINDS = Pattern.compile("00|14|17|2[0-7]");

  private static final Map<String, List<String>> KINDS =
      Resources.table("intake/jma/warnings.tsv").stream()
          .collect(toMap(row -> row.get(0), row -> row));

  private Weather() {}

  static void warnings(Xml report, Family family, Signals signals, Consumer<Omission> omit) {
    for (Xml item : report.items("Body/Warning", "（市町村等）")) {
      Municipality town = Signals.townOf(item.text("Area/Code"));
      boolean understood = !item.all("Kind").isEmpty();
      for (Xml kind : item.all("Kind")) {
        String status = kind.text("Status");
        String code = kind.text("Code");
        List<String> known = KINDS.get(code);
        if (town == null
            || status.equals("解除")
            || status.endsWith("なし")
            || OTHER_KINDS.matcher(code).matches()) {
          continue;
        }
        if (known == null) {
          omit.accept(
              new Omission(
                  List.of(town),
                  Text.of(
                      "jma.unknown-kind", Refusal.quote(kind.text("Name")), Refusal.quote(code)),
                  true));
          understood = false;
        } else if (family.isOldWarning() && known.get(1).equals("rain")) {
          oldRain(kind, known.get(2), town, signals);
        } else {
          signals.add(town, requireNonNull(Signal.find(known.get(1))), known.get(2));
        }
      }
      // A kind that is not understood may be any of them, so none is taken to be lifted.
      if (understood) {
        family.warnings().forEach(signal -> signals.add(town, signal, "none"));
      }
    }
  }

  /** The old 大雨 is about flooding, landslides or both; its notes give the level of the other. */
  private static void oldRain(Xml kind, String value, Municipality town, Signals signals) {
    String notes = kind.all("Attention/Note").stream().map(Xml::text).collect(joining(" "));
    String condition = kind.text("Condition");
    String about = condition.isEmpty() && value.equals("advisory") ? notes : condition;
    boolean unsaid = !about.contains("浸水") && !about.contains("土砂災害");
    for (Signal signal : List.of(Signal.RAIN, Signal.LANDSLIDE)) {
      String word = signal == Signal.RAIN ? "浸水" : "土砂災害";
      if (unsaid || about.contains(word)) {
        signals.add(town, signal, value);
      } else if (notes.contains(word)) {
        signals.add(town, signal, notes.contains(word + "警戒") ? "warning" : "advisory");
      }
    }
  }

  static void landslideAlert(Xml report, Signals signals) {
    for (Xml item : report.items("Body/Warning", "土砂災害警戒情報")) {
      boolean over = Set.of("0", "1").contains(item.text("Kind/Code"));
      signals.add(
          Signals.townOf(item.text("Area/Code")), Signal.LANDSLIDE, over ? "none" : "danger");
    }
  }

  static boolean isRecordRain(Xml report) {
    return report.text("Head/Title").contains("記録的短時間大雨");
  }

  /** The old telegram names its municipalities only in its sentences. */
  static void recordRain(Xml report, Signals signals, Consumer<Omission> omit) {
    String headline = report.text("Head/Headline/Text");
    boolean inHokkaido =
        report.all("Head/Headline/Information/Item/Areas/Area/Code").stream()
            .anyMatch(code -> code.text().startsWith("01"));
    if (!inHokkaido || !isRecordRain(report)) {
      return;
    }
    List<Municipality> towns = namedIn(headline);
    report.all("Body/MeteorologicalInfos/MeteorologicalInfo/Item/Area/Code").stream()
        .map(code -> Signals.townOf(code.text()))
        .filter(Objects::nonNull)
        .forEach(towns::add);
    towns.forEach(town -> signals.add(town, Signal.RECORD_RAIN, "true"));
    if (towns.isEmpty()) {
      omit.accept(new Omission(List.of(), Text.of("jma.unplaced", Refusal.quote(headline)), true));
    }
  }

  /** Reading from the left finds 小清水町 before the 清水町 within it. */
  static List<Municipality> namedIn(String text) {
    String names =
        Hokkaido.municipalities().stream()
            .map(town -> town.name().in(Language.JA))
            .collect(joining("|"));
    List<Municipality> towns = new ArrayList<>();
    for (Matcher name = Pattern.compile(names).matcher(text); name.find(); ) {
      towns.add(Hokkaido.municipality(name.group()));
    }
    return towns;
  }
}
