package jp.genba.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.field.app.Preferences;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.web.http.Url;
import org.junit.jupiter.api.Test;

/** The app with gloves, with large text and by keyboard. */
class PhoneLayoutTest extends PhoneTestBase {
  @Test
  void everyScreenFitsAPhoneInBothLanguagesWithTargetsForGloves() {
    User user = launchReady();
    FieldRecord reading =
        device.write(
            recorder -> recorder.create(RecordType.GAUGE, Json.of("gauge", "horo", "level", 2.6)));
    device.write(
        recorder ->
            recorder.create(
                RecordType.CASUALTY, Json.of("condition", "minor", "lat", 43.2, "lon", 141.3)));
    List<String> screens =
        new ArrayList<>(
            List.of(Url.record(reading.id()), "/saved?id=" + reading.id(), "/site?site=horo"));
    Stream.of(
            "",
            "new",
            "map",
            "records",
            "totals",
            "more",
            "settings",
            "sync",
            "courier",
            "maps",
            "duties",
            "staffing",
            "warnings",
            "placards",
            "contacts",
            "shaking",
            "diary")
        .forEach(name -> screens.add("/" + name));
    RecordType.observed().forEach(type -> screens.add("/entry?type=" + type));
    for (Language language : Language.values()) {
      new Preferences(language, "", false).saveTo(device);
      for (String screen : screens) {
        Object faults =
            user.opens(screen)
                .page()
                .evaluate(
                    """
                () => [...document.querySelectorAll('a[href], .button, summary, .option, select, textarea, .field > input')]
                  .filter(each => each.checkVisibility())
                  .filter(each => { const box = each.getBoundingClientRect(); return Math.min(box.width, box.height) < 47.5; })
                  .map(each => each.outerHTML)
                  .concat(document.documentElement.scrollWidth > 360 ? ['wider than the phone'] : [])
                """);
        assertThat((List<?>) faults).as(language + " " + screen).isEmpty();
        assertThat(Accessibility.faults(user.page())).as(language + " " + screen).isEmpty();
      }
    }
  }

  @Test
  void withLargeTextNoAlarmHidesAnother() {
    User user = launchReady();
    device.write(
        recorder ->
            List.of(
                recorder.create(RecordType.OUTING, Json.of()),
                recorder.create(RecordType.SOS, Json.of()),
                recorder.create(
                    RecordType.SIGNAL, Json.of("signal", "tsunami", "value", "warning"))));
    Page page = user.opens("/entry?type=building").page();
    page.evaluate("() => { document.documentElement.style.fontSize = '200%'; }");
    Locator strip = page.locator(".large-text .strip .live");
    assertThat(
            strip.evaluate(
                "strip => [strip.scrollHeight > innerHeight * 0.4, strip.scrollHeight - strip.clientHeight]"))
        .isEqualTo(List.of(true, 0));
    page.evaluate("() => scrollTo(0, 2000)");
    Locator gist = strip.locator(".gist");
    assertThat(gist.innerText()).contains("救助要請", "津波警報");
    assertThat(gist.boundingBox().y).as("the names alone stay in view").isBetween(-1.0, 1.0);
    assertThat(gist.boundingBox().height).isLessThan(740 / 4.0);
    gist.click();
    assertThat(page.evaluate("() => scrollY")).isEqualTo(0);

    page.evaluate("() => scrollTo(0, 2000)");
    device.write(
        recorder ->
            recorder.create(RecordType.SIGNAL, Json.of("signal", "tsunami", "value", "emergency")));
    user.sees("大津波警報");
    page.waitForFunction("() => scrollY === 0");
  }

  @Test
  void theKeyboardKeepsItsPlaceThroughARefreshAndAQuestion() {
    User user = launchReady();
    Page page = user.page();
    page.keyboard().press("Tab");
    page.locator("main summary").last().focus();
    device.write(
        recorder -> recorder.create(RecordType.GAUGE, Json.of("gauge", "horo", "level", 2.6)));
    page.evaluate("() => htmx.ajax('GET', '/rivers', 'main .live')");
    user.sees("2.60 m");
    assertThat(page.innerText(":focus")).startsWith("津波・土砂災害など");

    user.opens("/entry?type=gauge&gauge=horo").types("level", "26").submit().press("Enter");
    page.waitForSelector(".outcome:focus .notice");
  }

  @Test
  void withLargeTextTheButtonThatCallsForHelpIsInViewBelowAnyAlarms() {
    User user = launchReady();
    device.write(
        recorder ->
            List.of(
                recorder.create(RecordType.OUTING, Json.of()),
                recorder.create(
                    RecordType.SIGNAL, Json.of("signal", "tsunami", "value", "warning"))));
    // Half the width and height is what a zoom to 200 % leaves.
    user.page().setViewportSize(180, 370);

    assertThat(
            user.opens("/help")
                .page()
                .locator(".hold")
                .evaluate(
                    "button => { const box = button.getBoundingClientRect(); return button.contains(document.elementFromPoint(90, box.y + box.height / 2)); }"))
        .isEqualTo(true);
  }
}
