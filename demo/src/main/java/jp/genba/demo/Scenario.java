package jp.genba.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import jp.genba.change.Draft;
import jp.genba.change.Replica;
import jp.genba.cli.AdviceText;
import jp.genba.cli.Terminal;
import jp.genba.display.RecordWords;
import jp.genba.field.store.Device;
import jp.genba.field.sync.LinkFailure;
import jp.genba.intake.InputFile;
import jp.genba.intake.JsonLines;
import jp.genba.office.Hokkaido;
import jp.genba.record.FieldRecord;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Resources;
import jp.genba.text.Text;

/**
 * Plays a script from {@code fixtures/}, a step to a line. The script says what people do, with
 * times in minutes from now; every figure and all advice come from the real client and server.
 */
public final class Scenario {
  private final Stage stage;
  private final Terminal terminal;
  private final Instant end = Instant.now().truncatedTo(ChronoUnit.MINUTES);

  private Scenario(Stage stage, Terminal terminal) {
    this.stage = stage;
    this.terminal = terminal;
  }

  public static void play(String name, Stage stage, Terminal terminal) {
    InputFile script =
        new InputFile(name, Resources.text("fixtures/" + name + ".jsonl").getBytes(UTF_8));
    JsonLines.each(script, new Scenario(stage, terminal)::step);
  }

  private void step(JsonObject step) {
    if (step.has("say")) {
      terminal.print("");
      terminal.print(Text.of("demo.scene", Text.fromJson(Json.requiredObject(step, "say"))));
    } else if (step.has("enrol")) {
      stage.enrol(
          Json.requiredString(step, "enrol"), Hokkaido.office(Json.requiredString(step, "office")));
    } else if (step.has("sync")) {
      syncAll();
    } else if ("up".equals(Json.string(step, "server"))) {
      stage.serverUp();
    } else if (step.has("server")) {
      stage.serverDown();
    } else {
      record(step);
    }
  }

  private void record(JsonObject step) {
    String inspector = Json.string(step, "device");
    Replica replica = inspector == null ? stage.headquarters() : stage.device(inspector);
    JsonObject fields = Json.requiredObject(step, "record");
    if (step.has("minute")) {
      fields.addProperty(
          "at", JapanTime.iso(end.plus(Duration.ofMinutes(Json.requiredLong(step, "minute")))));
      fields.addProperty("drill", true);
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

  /** Twice round, so that the first to sync also gets what the last one sent. */
  private void syncAll() {
    for (Device device : stage.devices()) {
      try {
        Stage.sync(device)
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
    if (stage.devices().stream().allMatch(device -> device.status().unsent() == 0)) {
      stage.devices().forEach(Stage::sync);
    }
  }
}
