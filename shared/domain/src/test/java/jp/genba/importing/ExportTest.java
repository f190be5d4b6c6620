package jp.genba.importing;

import static java.util.stream.Collectors.joining;
import static jp.genba.importing.Desk.file;
import static jp.genba.importing.Desk.fixture;
import static jp.genba.importing.Desk.notes;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import jp.genba.export.CellGuard;
import jp.genba.export.Export;
import jp.genba.export.Template;
import jp.genba.intake.Options;
import jp.genba.intake.Reading;
import jp.genba.intake.Row;
import jp.genba.intake.table.Ledgers;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.Json;
import jp.genba.text.Language;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExportTest {
  private final Desk town = new Desk("01235");

  @BeforeEach
  void holdOneOfEachKind() {
    town.save(fixture("records.jsonl"));
  }

  private static String csv(Export export, Language language) {
    StringJoiner lines = new StringJoiner("\r\n");
    export.rows(
        language,
        cells ->
            lines.add(
                CSVFormat.EXCEL.format(
                    cells.stream()
                        .map(cell -> cell instanceof String text ? CellGuard.on(text) : cell)
                        .toArray())));
    return lines.toString();
  }

  private Export export(boolean personal) {
    return new Export(town.ledger, Query.of(), personal);
  }

  @Test
  void everyExportImportsBackUnchangedHereAndEqualElsewhere() {
    for (String exported :
        List.of(
            csv(export(true), Language.JA),
            csv(export(true), Language.EN),
            export(true).geoJson())) {
      assertThat(town.save(exported).counts()).isEqualTo(new Imported.Counts(0, 0, 10, 0, 0));
      Desk other = new Desk("01235");
      assertThat(other.save(exported).notes()).isEmpty();
      assertThat(other.records())
          .extracting(FieldRecord::fields)
          .isEqualTo(town.records().stream().map(FieldRecord::fields).toList());
    }
  }

  @Test
  void personalDetailsCanBeLeftOutAndAreThenNotCleared() {
    String csv = csv(export(false), Language.JA);
    assertThat(csv + export(false).geoJson()).doesNotContain("住民髙𠮷", "氏名", "1-2-3");
    assertThat(town.save(csv).counts().edited()).isZero();
    assertThat(town.save(csv(export(true), Language.JA).replace("住民髙𠮷", "")).counts().edited())
        .isZero();
  }

  @Test
  void anOldExportNeverUndoesLaterEditsEvenWhereItsVersionsAreUnknown() {
    String old = csv(export(true), Language.JA);
    Desk other = new Desk("01235");
    other.save(old);
    for (Desk desk : List.of(town, other)) {
      desk.recorder.edit(
          desk.ledger.find(Query.of(RecordType.BUILDING)).get(0).id(),
          Json.of("grade", "destroyed"));
      assertThat(desk.save(old.replace(",1200000,", ",1500000,")).counts().edited()).isEqualTo(1);
      assertThat(desk.held("grade", "lossYen")).contains("destroyed 1500000");
    }
  }

  @ParameterizedTest
  @MethodSource("jp.genba.export.Template#types")
  void aTemplatesHeaderTellsItsTypeAndEveryColumnIsRead(RecordType type) {
    for (Language language : Language.values()) {
      Template template = new Template(type, language);
      String header = String.join(",", template.headings()) + "\n";
      assertThat(notes(header)).isEqualTo("The file holds no records.");
      String row =
          template.fields().stream()
              .map(
                  field ->
                      field.name().equals("note") ? "x" : field.name().equals("level") ? "1" : "")
              .collect(joining(","));
      List<Row> rows = new ArrayList<>();
      Ledgers.readCsv(new Reading(file(header + row), new Options(), Plans.bundled(), rows::add));
      assertThat(rows).extracting(each -> each.draft().type()).containsExactly(template.type());
    }
  }
}
