package jp.genba.server.command;

import java.time.Duration;
import java.util.List;
import jp.genba.cli.Table;
import jp.genba.cli.Terminal;
import jp.genba.cli.WrongUsage;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.server.access.Accounts;
import jp.genba.server.access.Devices;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.access.Passwords;
import jp.genba.server.http.Tls;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands about who may use the server. */
record AccessCommands(Terminal terminal, ServerFolder folder) {
  private static final int LONGEST_HOURS = 24 * 90;

  @Command(name = "invite")
  void invite(
      @Option(
              names = {"--bureau", "--municipality"},
              paramLabel = "CODE",
              required = true)
          String written,
      @Option(names = "--url", paramLabel = "URL", required = true) String url,
      @Option(names = "--hours", paramLabel = "N") @Nullable Integer hours,
      @Option(names = "--server") boolean server) {
    Office office = Hokkaido.office(written);
    if (hours != null && (hours < 1 || hours > LONGEST_HOURS)) {
      throw new WrongUsage("record.need-whole", 1, LONGEST_HOURS);
    }
    Duration life = hours == null ? Devices.CODE_LIFE : Duration.ofHours(hours);
    terminal.print(
        folder
            .database()
            .write(transaction -> Tls.invite(transaction, office, url, life, server))
            .encode());
    terminal.say(
        server ? "command.invited-server" : "command.invited",
        office.name(),
        folder.database().now().plus(life));
  }

  @Command(name = "devices")
  void devices(@Option(names = "--json") boolean json) {
    List<EnrolledDevice> all =
        folder.database().read(transaction -> new Devices(transaction).all());
    if (json) {
      all.forEach(device -> terminal.print(device.toJson()));
      return;
    }
    Table table = new Table();
    all.forEach(
        device ->
            table.row(
                device.id(),
                terminal.words(device.office().name()),
                device.name(),
                terminal.words(device.state())));
    terminal.list(table);
  }

  @Command(name = "revoke")
  void revoke(@Parameters(paramLabel = "DEVICE") String id) {
    folder.database().writeWithoutResult(transaction -> new Devices(transaction).revoke(id));
    terminal.say("command.revoked", id);
  }

  @Command(name = "reset-password")
  void resetPassword(@Parameters(paramLabel = "NAME") String name) {
    String password = Passwords.generate();
    String hash = Passwords.hash(password);
    folder
        .database()
        .writeWithoutResult(
            transaction -> {
              Accounts accounts = new Accounts(transaction);
              accounts.setPassword(accounts.named(name), hash);
            });
    terminal.print(Text.of("command.password", name, password));
  }
}
