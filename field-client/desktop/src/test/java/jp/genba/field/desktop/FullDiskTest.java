package jp.genba.field.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static jp.genba.cli.testing.Processes.NO_ROOM;
import static jp.genba.cli.testing.Processes.command;
import static jp.genba.field.desktop.FieldCommands.runField;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jp.genba.cli.testing.CommandResult;
import jp.genba.cli.testing.Processes;
import jp.genba.field.store.Device;
import jp.genba.record.RecordType;
import jp.genba.text.Json;
import okhttp3.FormBody;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Real processes that have no room for their data, or no reader for their output. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class FullDiskTest {

  @TempDir Path folder;
  private Path device;
  @RegisterExtension final Processes processes = new Processes();

  @BeforeEach
  void setUpADevice() {
    device = folder.resolve("device");
    runField(device, "init", "--municipality", "01235", "--inspector", "巡視員A").ok();
    runField(device, "gauge", "shinoro", "4.95").ok();
  }

  @Test
  void aDeviceReadsAllThatItHadAndRefusesToSave() throws Exception {
    // A copy taken while the device is open is what a crash leaves: the last save is in the WAL.
    Path crashed = Files.createDirectory(folder.resolve("crashed"));
    try (Device open = Device.open(device)) {
      open.write(
          recorder ->
              recorder.create(
                  RecordType.BUILDING, Json.of("use", "dwelling", "flooding", "below-floor")));
      for (File file : device.toFile().listFiles(File::isFile)) {
        Files.copy(file.toPath(), crashed.resolve(file.getName()));
      }
    }
    String all = runField(device, "records", "--json").ok();
    assertThat(all).contains("4.95", "below-floor");

    assertThat(processes.run(command(NO_ROOM, FieldMain.class, crashed, "records", "--json")))
        .isEqualTo(new CommandResult(0, all, ""));
    processes
        .run(command(NO_ROOM, FieldMain.class, crashed, "gauge", "shinoro", "5.00"))
        .failed(1, "The disk is full, so this was not saved");
    assertThat(runField(crashed, "records", "--json").ok()).isEqualTo(all);
  }

  @Test
  void theAppOpensOnAFullDiskAndSavesAgainOnceThereIsRoom() throws Exception {
    Path disk = Files.createDirectory(folder.resolve("disk"));
    // A small disk in memory, which only this one process sees.
    String mount = "unshare -Urm mount -t tmpfs -o size=8m tmpfs \"$0\"";
    assumeTrue(
        processes.run(new ProcessBuilder("sh", "-c", mount, disk.toString())).status() == 0,
        "this machine lets no user mount a disk");
    List<Object> onAFullDisk =
        List.of(
            "unshare",
            "-Urm",
            "sh",
            "-c",
            "mount -t tmpfs -o size=8m tmpfs \"$0\" && cp -r \"$0/../device\" \"$0\" || exit;"
                + " head -c 8388608 /dev/zero >\"$0/filler\"; exec \"$@\"",
            disk);
    Process app =
        processes.start(
            command(onAFullDisk, FieldMain.class, disk.resolve("device"), "ui", "--no-browser"));
    String address = app.inputReader(UTF_8).readLine();
    assertThat(address).startsWith("http:");
    Request.Builder save =
        new Request.Builder()
            .url(address.replaceFirst("[?].*", "language"))
            .post(new FormBody.Builder().build());
    try (Response home = call(new Request.Builder().url(address))) {
      assertThat(home.body().string()).contains("4.95");
      save.header("Cookie", home.header("Set-Cookie").split(";", 2)[0]);
    }
    try (Response refused = call(save)) {
      assertThat(refused.code()).isEqualTo(422);
      assertThat(refused.body().string()).containsAnyOf("ディスクがいっぱい", "The disk is full");
    }

    Files.delete(Path.of("/proc/" + app.pid() + "/root" + disk.resolve("filler")));
    try (Response saved = call(save)) {
      assertThat(saved.code()).isLessThan(400);
    }
  }

  private static Response call(Request.Builder request) throws IOException {
    return new OkHttpClient.Builder()
        .proxy(java.net.Proxy.NO_PROXY)
        .build()
        .newCall(request.build())
        .execute();
  }

  @Test
  void aReaderThatHasSeenEnoughIsNotTakenForAFullDisk() throws Exception {
    List<String> plain = List.of();
    Process piped = processes.start(command(plain, FieldMain.class, device, "records"));
    piped.getInputStream().close();
    assertThat(new String(piped.getErrorStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(piped.waitFor()).isZero();

    processes
        .run(
            command(plain, FieldMain.class, device, "records")
                .redirectOutput(new File("/dev/full")))
        .failed(1, "could not be written in full");
  }
}
