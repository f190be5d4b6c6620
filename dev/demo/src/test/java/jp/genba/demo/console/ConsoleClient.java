package jp.genba.demo.console;

import jp.genba.damage.Scope;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.incident.Incident;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.server.access.Role;

/** The server tests' client of the console, at an installation with real devices. */
final class ConsoleClient extends jp.genba.server.testing.ConsoleClient {
  ConsoleClient(LocalInstallation installation) {
    super(installation.url());
  }

  static ConsoleClient signedIn(
      LocalInstallation installation, Role role, String office, Incident incident) {
    Office where = Hokkaido.office(office);
    ConsoleClient client = new ConsoleClient(installation);
    client.signInBy(
        installation.consoleLink(
            role + " " + office, role, where, new Scope(where, false, incident)));
    return client;
  }
}
