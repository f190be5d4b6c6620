package jp.genba.server.console.report;

import static java.util.Comparator.comparing;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import jp.genba.damage.Scope;
import jp.genba.files.Paper;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Hokkaido;
import jp.genba.record.Building;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.survey.Assessment;
import jp.genba.survey.Guideline;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.survey.Houses;

/** The surveyed houses, for the office that issues 罹災証明書. Genba itself issues none. */
final class CertificateList {
  private static final List<String> COLUMNS =
      List.of("number", "householder", "address", "cause", "place", "grade", "flooding", "remarks");
  private static final List<Integer> WIDTHS = List.of(12, 16, 30, 22, 30, 26, 11, 30);

  private CertificateList() {}

  static Reply send(ConsoleContext context) {
    Scope scope = context.townScope();
    List<FieldRecord> houses = new ArrayList<>();
    Incidents incidents =
        context.read(
            records -> {
              Houses.each(records, scope, houses::add);
              return Incidents.in(records);
            });
    List<FieldRecord> graded =
        houses.stream()
            .filter(house -> Assessment.of(house).grade() != null)
            .sorted(
                comparing(FieldRecord::municipality)
                    .thenComparing(house -> house.text("place", ""))
                    .thenComparing(FieldRecord::id))
            .toList();
    graded.stream().filter(FieldRecord::hasPersonalDetails).forEach(context.access()::sawPersonal);
    Paper paper =
        Paper.list(
            Text.of("paper.certificates"),
            PaperScreens.aside(context, scope),
            WIDTHS,
            COLUMNS.stream().map(column -> Text.of("paper.certificate." + column)).toList(),
            graded.stream().map(house -> line(house, incidents)).toList());
    long waiting = houses.stream().filter(house -> !Assessment.of(house).isSettled()).count();
    if (waiting > 0) {
      paper.line(
          Text.of("paper.note", Text.of("paper.certificates-waiting", waiting)), Paper.Style.PLAIN);
    }
    paper.line(Text.of("paper.note", Guideline.edition()), Paper.Style.PLAIN);
    return PaperScreens.send(
        context, Text.of("text.pair", scope.office().name(), paper.name()), List.of(paper));
  }

  private static List<Text> line(FieldRecord house, Incidents incidents) {
    Incident incident = incidents.place(house).incident();
    String flooding = new Building(house).flooding();
    List<Text> remarks = new ArrayList<>();
    remarks.add(
        house.text("certifiedGrade") == null
            ? Text.of("paper.certificate.first", house.show("survey"))
            : Text.of("paper.certificate.stated"));
    if (!house.conflicts().isEmpty()) {
      remarks.add(Text.of("display.in-conflict"));
    }
    return List.of(
        Text.plain(Houses.number(house)),
        house.show("householder"),
        house.show("householderAddress"),
        incident == null
            ? house.show("survey")
            : house.text("survey") == null
                ? Text.plain(incident.title())
                : Text.of("text.aside", incident.title(), house.show("survey")),
        place(house),
        Assessment.of(house).label(),
        flooding == null ? Text.plain("") : house.show("flooding", new JsonPrimitive(flooding)),
        Text.plain(remarks));
  }

  /** The address with its municipality; where it has none, the position. */
  private static Text place(FieldRecord house) {
    String town = Hokkaido.nameOf(house.municipality()).in(Language.JA);
    String place = house.text("place", "");
    if (place.isEmpty() && Position.of(house) != null) {
      return Text.of("text.aside", town, Text.plain(List.of(house.show("lat"), house.show("lon"))));
    }
    return Text.plain(place.contains(town) ? place : town + place);
  }
}
