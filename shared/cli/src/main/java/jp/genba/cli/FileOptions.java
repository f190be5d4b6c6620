package jp.genba.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import jp.genba.files.ExcelWorkbooks;
import jp.genba.importing.Intake;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.intake.Question;
import jp.genba.office.Hokkaido;
import jp.genba.store.WholeFile;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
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

  @Option(names = "--answer", paramLabel = "QUESTION=ANSWER")
  List<String> answers = new ArrayList<>();

  @Option(names = "--mapping", paramLabel = "FILE")
  @Nullable Path mapping;

  @Option(names = "--save-mapping", paramLabel = "FILE")
  @Nullable Path savedMapping;

  Options options(List<String> decisions) {
    Options options = new Options().drill(drill);
    if (mapping != null) {
      readMapping(InputFile.read(mapping), options);
    }
    try {
      answers.forEach(options::answer);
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

  /** A mapping has an answer on each line, written as for {@code --answer}. */
  private static void readMapping(InputFile file, Options options) {
    file.eachLine(
        (line, number) -> {
          try {
            if (!Spelling.isBlank(line) && !line.startsWith("#")) {
              options.answer(line);
            }
          } catch (Refusal refusal) {
            throw refusal.at(file.line(number));
          }
        });
  }

  /**
   * Saves the answers, if the user asked for that. Those about one row of one file are left out.
   */
  void saveMapping(Terminal terminal, Options options) {
    if (savedMapping != null) {
      String lines =
          options.answers().entrySet().stream()
              .filter(answer -> !Question.isAboutOneRow(answer.getKey()))
              .map(answer -> answer.getKey() + "=" + answer.getValue() + "\n")
              .collect(joining());
      WholeFile.write(savedMapping, lines.getBytes(UTF_8));
      terminal.say("intake.mapping-saved", savedMapping);
    }
  }

  /** An intake that tells how far a long file has got. */
  static Intake intake(Terminal terminal, Path file) {
    AtomicLong read = new AtomicLong();
    AtomicLong stored = new AtomicLong();
    return new Intake(
        new ExcelWorkbooks(),
        rows -> {
          read.set(rows);
          if (rows % ROWS_BETWEEN_REPORTS == 0) {
            terminal.say("intake.progress", file, rows);
          }
        },
        percent -> {
          if (read.get() >= ROWS_BETWEEN_REPORTS
              && percent % 10 == 0
              && stored.getAndSet(percent) != percent) {
            terminal.say("intake.storing", file, percent);
          }
        });
  }
}
