package jp.genba.cli;

import java.nio.file.Path;
import java.util.List;
import jp.genba.importing.Intake;
import jp.genba.intake.InputFile;
import jp.genba.intake.JsonLines;
import jp.genba.intake.Options;
import jp.genba.office.Hokkaido;
import jp.genba.plan.Plan;
import jp.genba.plan.PlanReader;
import jp.genba.plan.Plans;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.RecordType;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.trial.Trial;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that work on files alone, with no device and no server. */
public record FileCommands(Terminal terminal) {
  @Command(name = "read")
  int read(
      @Parameters(paramLabel = "FILE", arity = "1..*") List<Path> files, @Mixin FileOptions given) {
    Options options = given.options(List.of());
    given.saveMapping(terminal, options);
    int status = 0;
    for (Path file : files) {
      try {
        Intake.Contents contents =
            FileOptions.intake(terminal, file).read(InputFile.read(file), options);
        contents.lines().forEach(line -> terminal.write(line + "\n"));
        contents.notes().forEach(note -> terminal.say("text.at", file, note));
      } catch (Refusal refusal) {
        terminal.say(refusal.text());
        status = 1;
      }
    }
    return status;
  }

  @Command(name = "plan check")
  void check(@Parameters(paramLabel = "FILE") Path file) {
    Plan plan = plan(file);
    int clauses =
        plan.sites().stream().mapToInt(site -> site.clauses().size()).sum()
            + plan.tiers().stream().mapToInt(tier -> tier.clauses().size()).sum();
    terminal.print(
        Text.of(
            "cli.plan-ok",
            file,
            plan.office().name(),
            plan.sites().size(),
            plan.gauges().size(),
            plan.tiers().size(),
            clauses));
  }

  @Command(name = "plan show")
  void show(@Parameters(paramLabel = "OFFICE") String office) {
    terminal.write(Plans.bundledFile(Hokkaido.office(office)));
  }

  @Command(name = "plan eval")
  void eval(
      @Parameters(paramLabel = "FILE") Path file,
      @Option(names = "--plan", paramLabel = "FILE") @Nullable Path own,
      @Option(names = "--drill") boolean drill) {
    Plans plans = own == null ? Plans.bundled() : Plans.bundled().with(plan(own));
    JsonLines.each(
        InputFile.read(file),
        line -> {
          Trial trial = new Trial(line, plans, drill, terminal.language());
          terminal.print(trial.result());
          List<Text> differences = trial.differences();
          if (!differences.isEmpty()) {
            throw new Refusal(differences);
          }
        });
  }

  private static Plan plan(Path file) {
    return PlanReader.read(file.toString(), InputFile.read(file).text());
  }

  @Command(name = "types")
  void types(@Parameters(paramLabel = "TYPE", arity = "0..1") @Nullable String type) {
    Table table = new Table();
    if (type == null) {
      RecordType.observed()
          .forEach(id -> table.row(id, terminal.words(RecordType.NAMES.label(id))));
    } else {
      for (Field field : RecordType.parse(type).fields()) {
        table.row(
            field.name(),
            terminal.words(field.label()),
            field.is(Field.Trait.REQUIRED) ? terminal.words(Text.of("cli.required")) : "");
        if (field.kind() instanceof Choice choice) {
          choice.ids().forEach(id -> table.row("  " + id, terminal.words(choice.label(id))));
        }
      }
    }
    terminal.print(table);
  }
}
