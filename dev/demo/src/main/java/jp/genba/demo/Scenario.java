package jp.genba.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import jp.genba.change.Author;
import jp.genba.change.Draft;
import jp.genba.change.Replica;
import jp.genba.cli.AdviceText;
import jp.genba.cli.DispatchText;
import jp.genba.cli.OfficeText;
import jp.genba.cli.Terminal;
import jp.genba.client.LinkFailure;
import jp.genba.damage.Scope;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.display.RecordWords;
import jp.genba.duty.Duties;
import jp.genba.field.store.Device;
import jp.genba.flood.SiteAdvice;
import jp.genba.flood.TownAdvice;
import jp.genba.incident.Incidents;
import jp.genba.intake.InputFile;
import jp.genba.intake.JsonLines;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.placard.Placards;
import jp.genba.plan.Handbook;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.safety.Acknowledgements;
import jp.genba.safety.GateStatus;
import jp.genba.safety.Person;
import jp.genba.safety.Recall;
import jp.genba.safety.Team;
import jp.genba.safety.Withdrawal;
import jp.genba.server.plan.PlanUpload;
import jp.genba.server.report.Submission;
import jp.genba.server.report.Submissions;
import jp.genba.server.store.ReportSeries;
import jp.genba.situation.Situation;
import jp.genba.staffing.Muster;
import jp.genba.staffing.Roster;
import jp.genba.staffing.Staffing;
import jp.genba.task.Tasks;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Resources;
import jp.genba.text.Text;

/**
 * Plays a script from {@code fixtures/}, a step to a line. The script says what people do, with
 * times in minutes from now; every figure and all advice come from the real client and server.
 */
public final class Scenario {
  private final LocalInstallation installation;
  private final Terminal terminal;
  private final Instant end = Instant.now().truncatedTo(ChronoUnit.MINUTES);

  private Scenario(LocalInstallation installation, Terminal terminal) {
    this.installation = installation;
    this.terminal = terminal;
  }

  public static void play(String name, LocalInstallation installation, Terminal terminal) {
    InputFile script =
        new InputFile(name, Resources.text("fixtures/" + name + ".jsonl").getBytes(UTF_8));
    JsonLines.each(script, new Scenario(installation, terminal)::step);
  }

  static void play(List<JsonObject> script, LocalInstallation installation, Terminal terminal) {
    script.forEach(new Scenario(installation, terminal)::step);
  }

  private void step(JsonObject step) {
    if (step.has("say")) {
      terminal.print("");
      terminal.print(Text.of("demo.scene", Text.fromJson(Json.requiredObject(step, "say"))));
    } else if (step.has("enrol")) {
      installation.enrol(
          Json.requiredString(step, "enrol"), Hokkaido.office(Json.requiredString(step, "office")));
    } else if (step.has("show")) {
      show(step);
    } else if (step.has("situation")) {
      submitSituation(Hokkaido.office(Json.requiredString(step, "situation")));
    } else if (step.has("plan")) {
      extendPlan(step);
    } else if (step.has("acknowledge")) {
      acknowledgeRecalls(installation.device(Json.requiredString(step, "acknowledge")), time(step));
    } else if (step.has("sync")) {
      syncAll();
    } else if ("up".equals(Json.string(step, "server"))) {
      installation.serverUp();
    } else if (step.has("server")) {
      installation.serverDown();
    } else {
      record(step);
    }
  }

  /** Puts a town's bundled plan in force with these lines added. */
  private void extendPlan(JsonObject step) {
    String yaml =
        Plans.bundledFile(Hokkaido.office(Json.requiredString(step, "plan")))
            + String.join("\n", Json.strings(step, "add"));
    installation
        .headquarters()
        .write(recorder -> PlanUpload.save(new InputFile("plan", yaml.getBytes(UTF_8)), recorder));
  }

  private static void acknowledgeRecalls(Device device, Instant at) {
    Person person = device.person();
    for (Recall recall : device.read(records -> Recall.inForce(person.office(), records, true))) {
      Draft read = recall.heard().draft(person.name(), Acknowledgements.READ);
      read.given().addProperty("at", JapanTime.iso(at));
      device.write(recorder -> recorder.save(read));
    }
  }

  /** Submits 別表1 as the records fill it. */
  private void submitSituation(Office office) {
    Submission submitted =
        installation
            .database()
            .write(
                transaction -> {
                  Scope scope = Scope.of(office, Incidents.in(transaction).all().get(0));
                  Submissions earlier = Submissions.of(transaction, scope);
                  JsonObject content =
                      Situation.of(
                              transaction.totals().report(scope), transaction, transaction.now())
                          .toJson();
                  return earlier.submit(
                      transaction,
                      transaction.recorder(new Author("本部", office, true)),
                      Submission.SITUATION,
                      earlier.nextNumber(office, ReportSeries.SITUATION),
                      content);
                });
    terminal.print("");
    terminal.print(Text.of("demo.submitted", office.name(), submitted.label()));
  }

  private Replica replica(JsonObject step) {
    String inspector = Json.string(step, "device");
    return inspector == null ? installation.headquarters() : installation.device(inspector);
  }

  private Instant time(JsonObject step) {
    return end.plus(Duration.ofMinutes(Json.requiredLong(step, "minute")));
  }

  /** Prints what a device, or else the server, makes of an office's records at that minute. */
  private void show(JsonObject step) {
    Office office = Hokkaido.office(Json.requiredString(step, "office"));
    Instant now = time(step);
    terminal.print("");
    terminal.print(
        Text.of(
            "demo.looks",
            JapanTime.clock(now),
            office.name(),
            step.has("device") ? Json.requiredString(step, "device") : Text.of("demo.server")));
    replica(step)
        .read(
            records -> {
              Handbook handbook = Plans.in(records).handbook(office);
              switch (Json.requiredString(step, "show")) {
                case "advice" ->
                    advice(new TownAdvice(Plans.in(records), office, records, now, true));
                case "staffing" ->
                    new AdviceText(terminal)
                        .staffing(Staffing.of(handbook.plan(), records, now, true));
                case "duties" ->
                    new OfficeText(terminal).duties(Duties.of(handbook, records, now, true), now);
                case "muster" -> {
                  Muster muster = Muster.of(handbook, records, now, true);
                  new OfficeText(terminal).muster(muster);
                  new OfficeText(terminal).unanswered(muster, Roster.of(office, records, true));
                }
                case "tasks" -> {
                  Withdrawal.in(office, records, now, true)
                      .forEach(each -> terminal.print(each.headline(now)));
                  new DispatchText(terminal).tasks(new Tasks(office, records, now, true).all());
                }
                case "team" -> {
                  // The devices synced at the real time, which is not the script's, so those times
                  // are left out.
                  Team team = Team.of(office, List.of(), records, now, true);
                  new DispatchText(terminal).team(team);
                  new DispatchText(terminal).recalls(Recall.inForce(office, records, true), team);
                }
                case "gates" ->
                    new DispatchText(terminal).gates(GateStatus.in(office, records, now, true));
                case "placards" ->
                    terminal.print(Placards.of(records, new Scope(office, true, null)).tally());
                default -> throw new Refusal("text.bad-member", "show");
              }
              return office;
            });
  }

  private void advice(TownAdvice advice) {
    advice.all().stream()
        .filter(SiteAdvice::isGrave)
        .sorted(SiteAdvice.GRAVEST_FIRST)
        .forEach(
            place -> {
              terminal.print(Text.of("demo.device", place.name(), place.headline()));
              if (place.standard() != null) {
                terminal.print(Text.of("demo.basis", place.standard()));
              }
            });
  }

  private void record(JsonObject step) {
    Replica replica = replica(step);
    JsonObject fields = Json.requiredObject(step, "record");
    if (step.has("minute")) {
      fields.addProperty("at", JapanTime.iso(time(step)));
      fields.addProperty("drill", true);
    }
    if (step.get("minutes") instanceof JsonObject others) {
      others
          .asMap()
          .forEach(
              (field, minute) ->
                  fields.addProperty(
                      field, JapanTime.iso(end.plus(Duration.ofMinutes(minute.getAsLong())))));
    }
    FieldRecord record = replica.write(recorder -> recorder.save(Draft.fromJson(fields))).record();
    if (step.has("advise")) {
      terminal.print("");
      terminal.print(
          Text.of(
              "demo.recorded",
              JapanTime.clock(record.at()),
              record.by(),
              replica.read(RecordWords::of).title(record)));
      replica.read(
          records -> {
            new AdviceText(terminal).after(record, records, record.at());
            return record;
          });
    }
  }

  /** Every device syncs twice, so that the first also gets what the last one sent. */
  private void syncAll() {
    for (Device device : installation.devices()) {
      try {
        LocalInstallation.sync(device)
            .summary()
            .forEach(line -> terminal.print(Text.of("demo.device", device.inspector(), line)));
      } catch (LinkFailure down) {
        terminal.print(
            Text.of(
                "demo.device",
                device.inspector(),
                Text.of("demo.queued", device.status().unsent())));
      }
    }
    if (installation.devices().stream().allMatch(device -> device.status().unsent() == 0)) {
      installation.devices().forEach(LocalInstallation::sync);
    }
  }
}
