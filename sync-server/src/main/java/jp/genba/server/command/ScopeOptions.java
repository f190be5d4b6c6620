package jp.genba.server.command;

import jp.genba.damage.Scope;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.server.store.ServerTransaction;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which records a report or a review covers. */
final class ScopeOptions {
  @Option(
      names = {"--bureau", "--municipality"},
      paramLabel = "CODE")
  private @Nullable String office;

  @Option(names = "--incident", paramLabel = "ID")
  private @Nullable String incident;

  @Option(names = "--drill")
  private boolean drill;

  Scope in(ServerTransaction transaction) {
    Office chosen = office == null ? transaction.office() : Hokkaido.office(office);
    if (incident == null) {
      return new Scope(chosen, drill, null);
    }
    Incident named = Incidents.in(transaction).named(incident);
    if (named.drill() != drill) {
      throw new Refusal(drill ? "command.not-a-drill" : "command.is-a-drill", named.title());
    }
    return Scope.of(chosen, named);
  }
}
