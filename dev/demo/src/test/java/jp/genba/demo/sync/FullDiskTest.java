package jp.genba.demo.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jp.genba.field.desktop.FieldMain;
import jp.genba.field.store.Device;
import jp.genba.server.command.ServerMain;
import okhttp3.FormBody;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real processes that have no room for their data, or no reader for their output. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class FullDiskTest {
  /** No file can grow by a byte, on any disk. */
  private static final String[] NO_ROOM = {"sh", "-c", "ulimit -f 0 && exec \"$@\"", "sh"};

  @TempDir Path folder;
  private Path device;
  private final List<Process> started = new ArrayList<>();

  @BeforeEach
  void setUpADevice() {
    device = folder.resolve("device");
    Run.field(device, "init", "--municipality", "01235", "--inspector", "巡視員A").ok();
    Run.field(device, "gauge", "shinoro", "4.95").ok();
  }

  @AfterEach
  void leaveNoProcess() throws InterruptedException {
    for (Process process : started) {
      process.destroyForcibly().waitFor();
    }
  }

  private static ProcessBuilder command(
      Object[] wrapper, Class<?> main, Path data, Object... arguments) {
    return new ProcessBuilder(
        Run.words(
            wrapper,
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-Djava.io.tmpdir=" + data.getParent(),
            "-cp",
            System.getProperty("java.class.path"),
            main.getName(),
            "--lang",
            "en",
            "--data",
            data,
            arguments));
  }

  private Process start(ProcessBuilder command) throws IOException {
    Process process = command.start();
    started.add(process);
    return process;
  }

  private Run run(ProcessBuilder command) throws Exception {
    Process process = start(command);
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  @Test
  void aDeviceReadsAllThatItHadAndRefusesToSave() throws Exception {
    // A copy taken while the device is open is what a crash leaves: the last save is in the WAL.
    Path crashed = Files.createDirectory(folder.resolve("crashed"));
    try (Device open = Device.open(device)) {
      SyncTestBase.save(open, SyncTestBase.HOUSE);
      for (File file : device.toFile().listFiles(File::isFile)) {
        Files.copy(file.toPath(), crashed.resolve(file.getName()));
      }
    }
    String all = Run.field(device, "records", "--json").ok();
    assertThat(all).contains("4.95", "below-floor");

    assertThat(run(command(NO_ROOM, FieldMain.class, crashed, "records", "--json")))
        .isEqualTo(new Run(0, all, ""));
    run(command(NO_ROOM, FieldMain.class, crashed, "gauge", "shinoro", "5.00"))
        .failed(1, "The disk is full, so this was not saved");
    assertThat(Run.field(crashed, "records", "--json").ok()).isEqualTo(all);
  }

  @Test
  void aServerStartsAndReadsAndSaysThatItIsNotHealthy() throws Exception {
    Path data = folder.resolve("server");
    Run.server(data, "init", "--bureau", "ishikari").ok();
    Run.server(data, "add", "casualty", "condition=dead", "municipality=01235").ok();

    assertThat(run(command(NO_ROOM, ServerMain.class, data, "records", "--json")).ok())
        .contains("dead");
    String url =
        start(command(NO_ROOM, ServerMain.class, data, "serve", "--port", 0))
            .inputReader(UTF_8)
            .readLine();
    assertThat(url).startsWith("http:");
    try (Response page = call(new Request.Builder().url(url + "/sign-in"));
        Response health = call(new Request.Builder().url(url + "/health"))) {
      assertThat(List.of(page.code(), health.code())).containsExactly(200, 503);
    }
  }

  @Test
  void theAppOpensOnAFullDiskAndSavesAgainOnceThereIsRoom() throws Exception {
    Path disk = Files.createDirectory(folder.resolve("disk"));
    // A small disk in memory, which only this one process sees.
    String mount = "unshare -Urm mount -t tmpfs -o size=8m tmpfs \"$0\"";
    assumeTrue(
        run(new ProcessBuilder("sh", "-c", mount, disk.toString())).status() == 0,
        "this machine lets no user mount a disk");
    Object[] onAFullDisk = {
      "unshare",
      "-Urm",
      "sh",
      "-c",
      "mount -t tmpfs -o size=8m tmpfs \"$0\" && cp -r \"$0/../device\" \"$0\" || exit;"
          + " head -c 8388608 /dev/zero >\"$0/filler\"; exec \"$@\"",
      disk
    };
    Process app =
        start(command(onAFullDisk, FieldMain.class, disk.resolve("device"), "ui", "--no-browser"));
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
    Object[] plain = {};
    Process piped = start(command(plain, FieldMain.class, device, "records"));
    piped.getInputStream().close();
    assertThat(new String(piped.getErrorStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(piped.waitFor()).isZero();

    run(command(plain, FieldMain.class, device, "records").redirectOutput(new File("/dev/full")))
        .failed(1, "could not be written in full");
  }
}
