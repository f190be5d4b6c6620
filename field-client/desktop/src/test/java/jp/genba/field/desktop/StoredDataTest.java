package jp.genba.field.desktop;

import static jp.genba.cli.testing.StoredFormats.assertRecords;
import static jp.genba.field.desktop.FieldCommands.runField;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jp.genba.cli.testing.StoredFormats;
import jp.genba.field.store.Device;
import jp.genba.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Devices' databases that released versions wrote, which every later version must open whole. */
class StoredDataTest {
  @TempDir Path folder;

  private Path device(Path stored) throws IOException {
    Path device = Files.createDirectory(folder.resolve("device"));
    Files.copy(stored.resolve("field.db"), Device.file(device));
    return device;
  }

  @ParameterizedTest
  @MethodSource(StoredFormats.ALL)
  void aDeviceOpensWithItsRecordsOutboxPhotoAndPlan(Path stored) throws IOException {
    Path device = device(stored);

    assertRecords(
        stored.resolve("device-records.jsonl"), runField(device, "records", "--json", "--all"));
    assertThat(runField(device, "status", "--json").json().get("unsent").getAsInt()).isEqualTo(2);
    JsonObject triggers = runField(device, "triggers", "--json", "--at", "2026-08-20T12:00").json();
    assertThat(triggers.getAsJsonObject("shinoro").get("level").getAsInt())
        .as("by the uploaded plan, whose danger level is 4.80")
        .isEqualTo(4);
    assertThat(runField(device, "photo", "get", "5f0c1a52", folder.resolve("photos")).ok().lines())
        .hasSize(1);
  }

  @Test
  void aDeviceKeepsBothItsServersAColleaguesFileAndASurvey() throws IOException {
    Path device = device(StoredFormats.folder(2));
    assertThat(Json.objects(runField(device, "status", "--json").json(), "servers"))
        .extracting(server -> server.get("queued").getAsInt())
        .containsExactly(2, 2);
    assertThat(runField(device, "carried").ok()).contains("c.genba");
    assertThat(runField(device, "report", "--json").json().get("grades").toString())
        .contains("medium");
  }
}
