package jp.genba.cli;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import jp.genba.change.Replica;
import jp.genba.damage.Scope;
import jp.genba.incident.Incidents;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.place.DistrictReport;
import jp.genba.place.Gazetteer;
import jp.genba.place.Place;
import jp.genba.record.Position;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that look up the town's place names, and total damage by them. */
public record PlaceCommands(Terminal terminal, Supplier<? extends Replica> replica) {
  private static final int MOST_LISTED = 10;

  @Command(name = "places")
  void places(
      @Parameters(paramLabel = "TEXT", arity = "0..1") @Nullable String text,
      @Option(names = "--near", paramLabel = "LAT,LON") @Nullable String near,
      @Option(names = "--municipality", paramLabel = "CODE") @Nullable String town,
      @Option(names = "--json") boolean json) {
    if ((text == null) == (near == null)) {
      throw new WrongUsage("cli.text-or-near");
    }
    Position from = near == null ? null : Position.parse(near);
    if (near != null && from == null) {
      throw new WrongUsage("cli.not-a-position", Refusal.quote(near));
    }
    Office office = office(town);
    Gazetteer gazetteer = replica.get().read(records -> Gazetteer.of(records, office));
    if (gazetteer.isEmpty()) {
      terminal.say("place.missing", office.name());
    }
    List<Place> found =
        from == null
            ? gazetteer.suggest(requireNonNull(text), MOST_LISTED)
            : gazetteer.nearest(from, MOST_LISTED);
    if (json) {
      terminal.print(Json.array(found, place -> toJson(place, gazetteer, from)));
      return;
    }
    Table table = new Table();
    for (Place place : found) {
      table.row(
          terminal.words(Hokkaido.nameOf(place.municipality())),
          place.address(),
          String.format(Locale.ROOT, "%.6f,%.6f", place.position().lat(), place.position().lon()),
          from == null ? "" : Math.round(place.position().metresTo(from)) + " m");
    }
    terminal.list(table);
  }

  private static JsonObject toJson(Place place, Gazetteer gazetteer, @Nullable Position from) {
    JsonObject json = place.toJson();
    json.addProperty("approximate", true);
    json.addProperty("accuracy", gazetteer.guess(place).metres());
    if (from != null) {
      json.addProperty("distance", Math.round(place.position().metresTo(from)));
      json.addProperty("place", place.vicinityOf(from));
    }
    return json;
  }

  @Command(name = "districts")
  void districts(
      @Option(names = "--municipality", paramLabel = "CODE") @Nullable String town,
      @Option(names = "--incident", paramLabel = "ID") @Nullable String incident,
      @Option(names = "--drill") boolean drill,
      @Option(names = "--json") boolean json) {
    Office office = office(town);
    Scope scope =
        incident == null
            ? new Scope(office, drill, null)
            : Scope.of(office, replica.get().read(Incidents::in).named(incident));
    DistrictReport report = replica.get().read(records -> DistrictReport.count(records, scope));
    if (json) {
      terminal.print(Json.array(report.lines(), DistrictReport.Line::toJson));
      return;
    }
    terminal.print(
        Text.of("text.aside", Text.of("place.by-district"), scope.period()).drilled(scope.drill()));
    Table table = new Table(1);
    table.row(
        row(Text.of("place.district"), DistrictReport.headings().stream().map(terminal::words)));
    report.lines().forEach(line -> table.row(row(line.name(office), line.figures().stream())));
    table.rule().row(row(Text.of("damage.total"), report.total().figures().stream()));
    terminal.print(table);
  }

  private List<String> row(Text name, Stream<?> cells) {
    return Stream.concat(Stream.of(terminal.words(name)), cells.map(String::valueOf)).toList();
  }

  private Office office(@Nullable String town) {
    return town == null ? replica.get().office() : Hokkaido.office(town);
  }
}
