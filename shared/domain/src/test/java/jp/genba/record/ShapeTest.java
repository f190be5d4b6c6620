package jp.genba.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapeTest {
  private static final String FIELD =
      "POLYGON ((141 43, 141.01 43, 141.01 43.01, 141 43.01, 141 43))";

  /**
   * At 43° a hundredth of a degree is 815.4 m from west to east, and 1,110.9 m from south to north.
   */
  @Test
  void lengthsAndAreasAgreeWithTheEllipsoid() {
    assertThat(Shape.parse("LINESTRING (141 43, 141.01 43)").metres()).isEqualTo(815);
    assertThat(Shape.parse("LINESTRING (141 43, 141 43.01)").metres()).isEqualTo(1_111);
    assertThat(Shape.parse(FIELD).hectares()).isEqualByComparingTo("90.58");
  }

  @Test
  void anOutlineThatCrossesItselfDoesNotCancelOutAndSaysSo() {
    Shape bow = Shape.parse("POLYGON ((141 43, 141.01 43.01, 141.01 43, 141 43.01, 141 43))");

    assertThat(bow.size().in(Language.JA)).contains("45.29 ha", "交差");
  }

  @Test
  void theStoredFormAndGeoJsonBothReadBackUnchanged() {
    for (String given : List.of(FIELD, "linestring(141.12345678 43.1,141.2 43.2)")) {
      Shape shape = Shape.parse(given);

      assertThat(Shape.parse(shape.written()).written()).isEqualTo(shape.written());
      assertThat(Shape.parse(Shape.textOf(shape.toGeoJson())).written()).isEqualTo(shape.written());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "川沿い|not a line or an area",
        "LINESTRING (141 43, 141 43)|two points",
        "POLYGON ((141 43, 142 43, 141 43))|three points",
        "POLYGON ((141 43, 142 43, 142 44))|not closed",
        "LINESTRING (43 141, 44 141)|not a longitude and a latitude"
      })
  void aRefusalNamesItsCause(String written, String cause) {
    assertThatThrownBy(() -> Shape.parse(written)).hasMessageContaining(cause);
  }

  @Test
  void aShapeOfAMillionPointsIsRefused() {
    assertThatThrownBy(() -> Shape.parse("LINESTRING (" + "141 43, ".repeat(1_000_000) + "142 43)"))
        .hasMessageContaining("up to 1000 points");
  }
}
