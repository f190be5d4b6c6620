package jp.genba.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.genba.files.ExcelWorkbooks;
import jp.genba.importing.Intake;
import jp.genba.intake.Options;
import jp.genba.office.Hokkaido;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a file leaves open, for {@code read} and {@code import} alike. */
final class FileOptions {
  private static final int ROWS_BETWEEN_REPORTS = 10_000;

  @Option(names = "--drill")
  boolean drill;

  @Option(names = "--gauge", paramLabel = "[STATION=]GAUGE")
  List<String> gauges = new ArrayList<>();

  @Option(names = "--type", paramLabel = "TYPE")
  @Nullable String type;

  @Option(names = "--municipality", paramLabel = "CODE")
  @Nullable String municipality;

  @Option(names = "--set", paramLabel = "FIELD=VALUE")
  List<String> defaults = new ArrayList<>();

  @Option(names = "--level-unit", paramLabel = "m|cm")
  @Nullable String levelUnit;

  @Option(names = "--dates", paramLabel = "ymd|mdy|dmy|reiwa")
  @Nullable String dates;

  @Option(names = "--encoding", paramLabel = "NAME")
  @Nullable String encoding;

  Options options(List<String> decisions) {
    Options options = new Options().drill(drill);
    try {
      gauges.forEach(options::gauge);
      decisions.forEach(options::changed);
      Assignments.parse(defaults)
          .asMap()
          .forEach((field, value) -> options.set(field, value.getAsString()));
      Optional.ofNullable(municipality)
          .ifPresent(town -> options.set("municipality", Hokkaido.municipality(town).id()));
      Optional.ofNullable(type).ifPresent(options::type);
      Optional.ofNullable(levelUnit).ifPresent(options::levelUnit);
      Optional.ofNullable(dates).ifPresent(options::dates);
      Optional.ofNullable(encoding).ifPresent(options::encoding);
    } catch (Refusal refusal) {
      throw new WrongUsage("text.plain", refusal.text());
    }
    return options;
  }

  /** An intake that tells how far a long file has got. */
  static Intake intake(Terminal terminal, Path file) {
    return new Intake(
        new ExcelWorkbooks(),
        rows -> {
          if (rows % ROWS_BETWEEN_REPORTS == 0) {
            terminal.say("intake.progress", file, rows);
          }
        });
  }
}
