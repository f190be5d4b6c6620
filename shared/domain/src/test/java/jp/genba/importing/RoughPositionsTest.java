package jp.genba.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import jp.genba.intake.Options;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.RecordType;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RoughPositionsTest {
  private static final String NAMES =
      """
      [{"town":"花川北五条三丁目","koaza":"","lat":43.17,"lng":141.32},
       {"town":"花畔","koaza":"","lat":43.18,"lng":141.32}]
      """;
  private static final String LEDGER =
      """
      整理番号,日時,場所,用途,浸水,世帯数,緯度,経度
      1,2026-08-20 09:00,花川北5条3丁目12,住家,床上,1,,
      2,2026-08-20 09:01,花川北5-3-14,住家,床上,1,43.1712,141.3234
      3,2026-08-20 09:02,山の中,住家,床上,1,,
      """;

  private final Desk desk = new Desk("01235");

  private List<String> houses() {
    return Desk.values(
        desk.records().stream()
            .filter(record -> record.is(RecordType.BUILDING))
            .map(FieldRecord::toJson)
            .toList(),
        "lat",
        "accuracy");
  }

  private FieldRecord first() {
    return desk.records().get(0);
  }

  @BeforeEach
  void importTheNamesAndTheLedger() {
    assertThat(Text.plain(desk.save(NAMES).summary()).in(Language.EN))
        .contains("2 place names of Ishikari City");
    assertThat(Text.plain(desk.save(LEDGER).notes()).in(Language.EN))
        .contains("1 rows were given an approximate position", "1 rows have no position");
  }

  @Test
  void onlyARowWithAKnownAddressAndNoPositionGetsOneAndItIsMarked() {
    assertThat(houses()).containsExactly("43.17 1200", "43.1712", "");
    assertThat(Position.isApproximate(first())).isTrue();
  }

  @Test
  void aLedgerThatIsSentAgainNeitherAddsItsRowsNorClearsACorrectedPosition() {
    Desk other = new Desk("01235");
    other.pull(desk);
    assertThat(other.save(LEDGER + "\n").counts()).isEqualTo(new Imported.Counts(0, 0, 3, 0, 0));
    desk.recorder.edit(first().id(), Json.of("lat", 43.1705, "lon", 141.32));
    assertThat(desk.save(LEDGER.replace("12,住家,床上,1", "12,住家,床上,2")).counts())
        .isEqualTo(new Imported.Counts(0, 1, 2, 0, 0));
    assertThat(houses()).containsExactly("43.1705", "43.1712", "");
  }

  @Test
  void aGuessFollowsACorrectedAddressAndYieldsToARealPosition() {
    Options correct = new Options().changed("correct");
    desk.save(LEDGER.replace("花川北5条3丁目12", "花畔12"), correct);
    assertThat(houses()).startsWith("43.18 1200");
    desk.save(LEDGER.replace("花川北5条3丁目12,住家,床上,1,,", "花畔12,住家,床上,1,43.181,141.321"), correct);
    assertThat(houses()).containsExactly("43.181", "43.1712", "");
  }

  @Test
  void anotherOfficesNamesAreRefused() {
    assertThatThrownBy(() -> desk.save(NAMES, new Options().set("municipality", "01217")))
        .hasMessageContaining("not within Ishikari City");
  }
}
