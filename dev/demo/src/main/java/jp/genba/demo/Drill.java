package jp.genba.demo;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import jp.genba.cli.WrongUsage;
import jp.genba.incident.Incident;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.text.Spelling;

/** The scripts in {@code fixtures/}, each with the bureau whose server it is played on. */
public enum Drill {
  FLOOD("ishikari"),
  EARTHQUAKE("kushiro");

  private final String bureau;

  Drill(String bureau) {
    this.bureau = bureau;
  }

  static Drill named(String written) {
    List<String> known = Stream.of(values()).map(Drill::script).toList();
    if (!known.contains(written)) {
      throw new WrongUsage("text.at", "--scenario", Spelling.suggest(written, known));
    }
    return values()[known.indexOf(written)];
  }

  public String script() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Bureau bureau() {
    return Hokkaido.bureau(bureau);
  }

  /** The bureau, or each municipality where the incident reaches beyond it. */
  List<Office> reporting(Incident incident) {
    return incident.municipalities().stream().allMatch(bureau()::covers)
        ? List.of(bureau())
        : incident.municipalities().stream().map(Hokkaido::office).toList();
  }
}
