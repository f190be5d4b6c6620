package jp.genba.demo.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jp.genba.cli.testing.StoredFormats;
import jp.genba.field.store.Device;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Courier files that released versions wrote, which every later version must open whole. */
class StoredDataTest {
  @TempDir Path folder;

  private Path device(Path stored) throws IOException {
    Path device = Files.createDirectory(folder.resolve("device"));
    Files.copy(stored.resolve("field.db"), Device.file(device));
    return device;
  }

  @ParameterizedTest
  @MethodSource(StoredFormats.ALL)
  void aCourierFileIsTakenAndItsAnswerEmptiesTheOutbox(Path stored) throws IOException {
    Path server = folder.resolve("server");
    Path device = device(stored);
    Run.server(server, "restore", stored.resolve("server.backup")).ok();

    Run.server(server, "receive", stored.resolve("courier.genba"), folder.resolve("answer")).ok();
    Run.field(device, "unpack", stored.resolve("answer.genba")).ok();

    assertThat(Run.server(server, "records", "--json", "--type", "casualty").ok()).contains("住民A");
    assertThat(Run.field(device, "status", "--json").json().get("unsent").getAsInt()).isZero();
  }
}
