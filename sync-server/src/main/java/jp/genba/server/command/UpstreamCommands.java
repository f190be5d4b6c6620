package jp.genba.server.command;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.genba.cli.Terminal;
import jp.genba.client.Courier;
import jp.genba.client.LinkFailure;
import jp.genba.client.SyncClient;
import jp.genba.client.SyncResult;
import jp.genba.intake.InputFile;
import jp.genba.server.upstream.Upstream;
import jp.genba.server.upstream.UpstreamStatus;
import jp.genba.store.WholeFile;
import jp.genba.sync.EnrolmentCode;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands by which a server syncs with the one above it. */
record UpstreamCommands(Terminal terminal, ServerFolder folder) {
  private Upstream upstream() {
    return new Upstream(folder.database());
  }

  private UpstreamStatus status() {
    return folder.database().read(UpstreamStatus::of);
  }

  @Command(name = "upstream join")
  void join(
      @Parameters(paramLabel = "CODE") String written, @Option(names = "--anew") boolean anew) {
    EnrolmentCode code = EnrolmentCode.parse(written);
    upstream().join(code, anew);
    terminal.say("upstream.joined", code.url());
  }

  @Command(name = "upstream sync")
  int sync(
      @Option(names = "--url", paramLabel = "URL") @Nullable String url,
      @Option(names = "--retry") boolean retry) {
    if (retry) {
      upstream().retry();
    }
    try {
      return conclude(upstream().sync(url, SyncClient.PATIENCE));
    } catch (LinkFailure failure) {
      terminal.say(failure.text());
      terminal.say(status().headline(folder.database().now()));
      return 1;
    }
  }

  @Command(name = "upstream status")
  void show(@Option(names = "--json") boolean json) {
    UpstreamStatus status = status();
    if (json) {
      terminal.print(status.toJson(terminal.language()));
      return;
    }
    terminal.print(status.headline(folder.database().now()));
    Optional.ofNullable(status.trouble()).ifPresent(terminal::print);
    problems(status).forEach(terminal::print);
  }

  @Command(name = "upstream pack")
  void pack(
      @Parameters(paramLabel = "OUT") Path out,
      @Option(names = "--photos", paramLabel = "MB") @Nullable Integer megabytes) {
    Courier.Packed packed =
        Courier.pack(upstream(), requireNonNullElse(megabytes, Courier.USUAL_MEGABYTES));
    WholeFile.write(out, packed.bytes());
    terminal.say("upstream.packed", out, packed.changes());
    packed.notes().forEach(terminal::say);
  }

  @Command(name = "upstream unpack")
  int unpack(@Parameters(paramLabel = "IN") Path in) {
    SyncResult result = Courier.unpack(upstream(), InputFile.read(in).bytes());
    if (result.more() || status().unsent() + status().unsentPhotos() > 0) {
      terminal.say("device.carry-again");
    }
    return conclude(result);
  }

  private int conclude(SyncResult result) {
    terminal.say("device.synced", result.sent(), result.received(), result.photos());
    problems(status()).forEach(terminal::say);
    return result.rejected() > 0 ? 1 : 0;
  }

  private static List<Text> problems(UpstreamStatus status) {
    List<Text> lines = new ArrayList<>(status.warnings());
    status.rejections().forEach((record, reason) -> lines.add(Text.of("text.at", record, reason)));
    return lines;
  }
}
