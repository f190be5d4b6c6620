package jp.genba.cli;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import jp.genba.change.Replica;
import jp.genba.damage.Scope;
import jp.genba.diary.Diary;
import jp.genba.duty.Duties;
import jp.genba.duty.Task;
import jp.genba.files.CsvWriter;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.plan.Handbook;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.Records;
import jp.genba.staffing.Muster;
import jp.genba.staffing.Roster;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.warning.Receipt;
import jp.genba.warning.Warnings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands for running an office: duties, warnings, muster, diary and contacts. */
public record OfficeCommands(Terminal terminal, Supplier<? extends Replica> replica) {
  /** The log of warnings goes back this far. The diary has the rest. */
  private static final Duration LOGGED = Duration.ofDays(7);

  @Command(name = "duties")
  void duties(@Mixin ViewOptions view) {
    Instant now = view.time(replica.get());
    Handbook handbook = handbook(view.office(replica.get()));
    List<Task> tasks = replica.get().read(records -> Duties.of(handbook, records, now, view.drill));
    handbook.caveat().ifPresent(terminal::say);
    if (view.json) {
      tasks.forEach(task -> terminal.print(task.toJson(now, terminal.language())));
      return;
    }
    view.banner(terminal);
    new OfficeText(terminal).duties(tasks, now);
    new AdviceText(terminal).list(Text.of("staffing.judgement"), Duties.judgement(handbook));
    if (!tasks.stream().allMatch(Task::isDone)) {
      terminal.say("duty.how");
    }
  }

  @Command(name = "warnings")
  void warnings(@Mixin ViewOptions view) {
    Office office = view.office(replica.get());
    Instant now = view.time(replica.get());
    record Seen(Warnings warnings, List<Receipt> log) {}
    Seen seen =
        replica
            .get()
            .read(
                records ->
                    new Seen(
                        Warnings.of(Plans.in(records), office, records, now, view.drill),
                        Receipt.log(office, records, now.minus(LOGGED), now, view.drill)));
    view.banner(terminal);
    if (view.json) {
      JsonObject json = seen.warnings().toJson(terminal.language());
      json.add("log", Json.array(seen.log(), slip -> slip.toJson(terminal.language())));
      terminal.print(json);
    } else {
      new OfficeText(terminal).warnings(seen.warnings(), seen.log());
    }
  }

  @Command(name = "muster")
  void muster(@Mixin ViewOptions view) {
    Instant now = view.time(replica.get());
    Handbook handbook = handbook(view.office(replica.get()));
    Muster muster = replica.get().read(records -> Muster.of(handbook, records, now, view.drill));
    Roster roster =
        replica.get().read(records -> Roster.of(handbook.office(), records, view.drill));
    if (handbook.sections().isEmpty()) {
      terminal.say("staffing.no-sections", handbook.office().name());
    }
    view.banner(terminal);
    if (view.json) {
      JsonObject json = muster.toJson(terminal.language());
      json.add(
          "unanswered",
          Json.array(
              roster.unanswered(muster),
              entry -> Json.of("name", entry.text("member"), "section", entry.text("section"))));
      terminal.print(json);
    } else {
      new OfficeText(terminal).muster(muster);
      new OfficeText(terminal).unanswered(muster, roster);
    }
  }

  @Command(name = "diary")
  void diary(
      @Option(names = "--municipality", paramLabel = "CODE") @Nullable String municipality,
      @Option(names = "--incident", paramLabel = "ID") @Nullable String incident,
      @Option(names = "--drill") boolean drill,
      @Option(names = "--json") boolean json,
      @Option(names = "--csv") boolean csv) {
    if (json && csv) {
      throw new WrongUsage("diary.one-format");
    }
    Office office = office(municipality);
    Diary diary =
        replica.get().read(records -> Diary.of(records, scope(office, incident, drill, records)));
    if (json) {
      diary.lines().forEach(line -> terminal.print(line.toJson(terminal.language())));
    } else if (csv) {
      CsvWriter file = new CsvWriter(terminal.language());
      file.row(Diary.headings());
      diary.lines().forEach(line -> file.row(line.cells()));
      terminal.write(file.toString());
    } else {
      terminal.print(diary.title());
      Table table = new Table();
      diary.lines().forEach(line -> table.row(line.cells().stream().map(terminal::words).toList()));
      terminal.print(
          diary.lines().isEmpty() ? table.row(terminal.words(Text.of("diary.empty"))) : table);
    }
  }

  private static Scope scope(
      Office office, @Nullable String incident, boolean drill, Records records) {
    if (incident == null) {
      return new Scope(office, drill, null);
    }
    Incident named = Incidents.in(records).named(incident);
    if (named.drill() != drill) {
      throw new Refusal(drill ? "diary.not-a-drill" : "diary.is-a-drill", named.title());
    }
    return Scope.of(office, named);
  }

  @Command(name = "contacts")
  void contacts(
      @Parameters(paramLabel = "WORD", arity = "0..1") @Nullable String word,
      @Option(names = "--municipality", paramLabel = "CODE") @Nullable String municipality,
      @Option(names = "--json") boolean json) {
    Handbook handbook = handbook(office(municipality));
    List<Plan.Contact> found =
        handbook.directory().stream()
            .filter(contact -> word == null || contact.mentions(word))
            .toList();
    handbook.caveat().ifPresent(terminal::say);
    if (found.isEmpty()) {
      terminal.say("duty.no-contact", Refusal.quote(String.valueOf(word)));
    }
    if (json) {
      found.forEach(contact -> terminal.print(contact.toJson(terminal.language())));
      return;
    }
    Table table = new Table();
    found.forEach(
        contact ->
            table.row(
                contact.phone(), terminal.words(contact.name()), terminal.words(contact.about())));
    terminal.print(table);
    if (word == null) {
      new AdviceText(terminal).list(Text.of("duty.fallback"), handbook.fallback());
    }
  }

  private Office office(@Nullable String written) {
    return written == null ? replica.get().office() : Hokkaido.office(written);
  }

  private Handbook handbook(Office office) {
    return replica.get().read(records -> Plans.in(records).handbook(office));
  }
}
