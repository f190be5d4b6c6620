package jp.genba.server.report;

import java.util.List;
import java.util.stream.Stream;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.server.store.ServerTransaction;

/** Holds the running totals against a plain recount of the records. */
public final class TotalsCheck {
  private TotalsCheck() {}

  /** The municipalities whose totals are off, in any incident or drill. */
  public static List<Municipality> wrong(ServerTransaction transaction) {
    List<Incident> incidents = Incidents.in(transaction).all();
    return Hokkaido.municipalities().stream()
        .filter(
            town ->
                Stream.concat(
                        Stream.of(new Scope(town, false, null), new Scope(town, true, null)),
                        incidents.stream().map(incident -> Scope.of(town, incident)))
                    .anyMatch(
                        scope ->
                            !transaction
                                .totals()
                                .report(scope)
                                .sheet(town)
                                .equals(Report.count(transaction, scope).sheet(town))))
        .toList();
  }
}
