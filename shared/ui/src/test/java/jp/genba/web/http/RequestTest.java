package jp.genba.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jp.genba.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestTest {
  private static Request request(String address, Map<String, String> headers, byte[] body) {
    String[] parts = address.split("[?]", 2);
    return new Request(
        "POST",
        parts[0],
        parts.length > 1 ? parts[1] : null,
        headers::get,
        new ByteArrayInputStream(body));
  }

  private static Request to(String address) {
    return request(address, Map.of(), new byte[0]);
  }

  @Test
  void aValueComesBackAsItWasPutIntoTheAddress() {
    String typed = "髙𠮷 1+1=2 & 50% #3?";

    assertThat(to(Url.of("/records", "q", typed, "town", null)).query())
        .isEqualTo(Map.of("q", List.of(typed)));
  }

  @Test
  void aPostedValueGoesBeforeTheQuerysAndTheLastOneCounts() {
    Request request =
        request(
            "/entry?level=1&gauge=shinoro",
            Map.of("Content-Type", "application/x-www-form-urlencoded"),
            "level=2&level=3&note=a%0D%0Ab".getBytes(UTF_8));

    assertThat(Stream.of("level", "gauge", "note", "absent").map(request::text))
        .containsExactly("3", "shinoro", "a\nb", "");
  }

  @Test
  void aNumberMayBeFullWidthAndAnythingElseIsRefusedByName() {
    assertThat(to(Url.of("/", "page", "１２")).number("page")).isEqualTo(12);
    assertThatThrownBy(() -> to("/?page=-1").number("page"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("\"page\"");
  }

  @ParameterizedTest
  @CsvSource({
    "/record?id=1, /record?id=1",
    "//other.invalid, /",
    "/\\other.invalid, /",
    "https://other.invalid, /"
  })
  void theWayBackStaysWithinThisSite(String given, String taken) {
    assertThat(to(Url.of("/", "back", given)).localAddress("back", "/")).isEqualTo(taken);
  }

  @ParameterizedTest
  @CsvSource({
    "same-origin, '', false",
    "same-site, '', true",
    "'', http://localhost:1, false",
    "'', http://localhost:2, true"
  })
  void aRequestFromAnotherSitesPageIsKnownAsOne(String site, String origin, boolean elsewhere) {
    Map<String, String> headers =
        Map.of("Host", "localhost:1", "Sec-Fetch-Site", site, "Origin", origin);

    assertThat(request("/", headers, new byte[0]).isFromElsewhere()).isEqualTo(elsewhere);
  }

  @Test
  void aBodyIsTakenUpToItsLimitAndNoFurther() {
    assertThat(request("/", Map.of(), new byte[1 << 20]).bytes(1)).hasSize(1 << 20);
    assertThatThrownBy(() -> request("/", Map.of(), new byte[(1 << 20) + 1]).bytes(1))
        .hasMessageContaining("the limit is 1 MB");
  }
}
