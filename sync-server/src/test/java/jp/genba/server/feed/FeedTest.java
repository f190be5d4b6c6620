package jp.genba.server.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.plan.Plans;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Signal;
import jp.genba.rule.Condition;
import jp.genba.rule.Facts;
import jp.genba.rule.Scene;
import jp.genba.rule.Threshold;
import jp.genba.rule.Timing;
import jp.genba.rule.Truth;
import jp.genba.server.store.ServerDatabase;
import jp.genba.store.SqliteFile;
import jp.genba.text.JapanTime;
import jp.genba.text.Language;
import jp.genba.text.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedTest {
  private static final String RAIN = "気象警報・注意報（Ｒ０６）（大雨）";
  private static final String TELEGRAM = "/data/1_VPWW55_016000.xml";
  private static final Instant START = JapanTime.parse("2026-08-20T09:01");

  @TempDir Path folder;
  private final Map<String, String> pages = new ConcurrentHashMap<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private HttpServer mock;
  private String polled = "/feed";

  @BeforeEach
  void start() throws IOException {
    try (ServerDatabase database = ServerDatabase.at(folder)) {
      database.setUp(Hokkaido.bureau("ishikari"), transaction -> {});
    }
    mock = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    mock.createContext("/", this::answer);
    mock.start();
    pages.put(
        TELEGRAM,
        Files.readString(Path.of(System.getProperty("genba.root"), "fixtures/files/warning.xml")));
    feed(
        entry(RAIN, TELEGRAM),
        entry(RAIN, "/data/1_VPWW55_060000.xml"),
        entry("府県天気概況", "/data/other.xml"));
  }

  @AfterEach
  void stop() {
    mock.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    String page = pages.get(path);
    String etag = "\"" + Objects.hashCode(page) + "\"";
    int status =
        page == null
            ? 404
            : page.startsWith("/")
                ? 302
                : etag.equals(exchange.getRequestHeaders().getFirst("If-None-Match")) ? 304 : 200;
    requests.add(path + " " + status);
    exchange
        .getResponseHeaders()
        .add(status == 302 ? "Location" : "ETag", status == 302 ? page : etag);
    exchange.sendResponseHeaders(status, status == 200 ? 0 : -1);
    if (status == 200) {
      exchange.getResponseBody().write(page.getBytes(UTF_8));
    }
    exchange.close();
  }

  private void feed(String... entries) {
    pages.put(
        "/feed",
        "<feed xmlns='http://www.w3.org/2005/Atom'><updated>2026-08-20T09:00:00+09:00</updated>"
            + String.join("", entries)
            + "</feed>");
  }

  private static String entry(String title, String link) {
    return "<entry><title>" + title + "</title><link href='" + link + "'/></entry>";
  }

  /** Another server on the same database, so many minutes after the start. */
  private ServerDatabase server(int minutes) {
    Clock clock = Clock.fixed(START.plus(Duration.ofMinutes(minutes)), ZoneOffset.UTC);
    return new ServerDatabase(
        new SqliteFile(ServerDatabase.file(folder)), clock, new SecureRandom());
  }

  private String poll(int minutes) {
    try (ServerDatabase server = server(minutes)) {
      new Feed("http://127.0.0.1:" + mock.getAddress().getPort() + polled, server).poll();
    }
    return trouble(minutes);
  }

  private String trouble(int minutes) {
    try (ServerDatabase server = server(minutes)) {
      return server
          .read(FeedState::all)
          .get(0)
          .trouble(server.now())
          .map(text -> text.in(Language.EN))
          .orElse("");
    }
  }

  private int signals() {
    try (ServerDatabase server = server(0)) {
      return server.read(transaction -> transaction.find(Query.of(RecordType.SIGNAL))).size();
    }
  }

  /** A feed as JMA has it so many minutes after the start. */
  private void publish(String path, int minutes, String... entries) {
    pages.put(path, "<feed>" + updated(minutes) + String.join("", entries) + "</feed>");
  }

  private static String updated(int minutes) {
    return "<updated>" + START.plus(Duration.ofMinutes(minutes)) + "</updated>";
  }

  private static String dated(int minutes, String entry) {
    return entry.replace("</entry>", updated(minutes) + "</entry>");
  }

  /** Polls once, and hears that 当別町 has no rain warning. */
  private void hearThatAllIsCalm() {
    polled = "/extra.xml";
    publish(polled, 0, dated(-1, entry(RAIN, TELEGRAM)));
    poll(0);
    assertThat(rainWarning(0)).isEqualTo(Truth.FALSE);
  }

  /** The entry of a warning for 当別町, issued at 09:30. */
  private String missedWarning() {
    pages.put(
        "/data/missed.xml",
        pages
            .get(TELEGRAM)
            .replace("00:00:00Z", "00:30:00Z")
            .replace("09:00:00+", "09:30:00+")
            .replace("解除", "発表"));
    return dated(29, entry(RAIN, "/data/missed.xml"));
  }

  /** Whether 当別町 has a rain warning, as a plan's criterion would find. */
  private Truth rainWarning(int minutes) {
    Office town = Hokkaido.office("01303");
    Condition warned =
        new Condition.SignalReaches(
            Signal.RAIN,
            new Threshold(BigDecimal.valueOf(2), Threshold.Bound.AT_LEAST, Text.plain("")));
    try (ServerDatabase server = server(minutes)) {
      return server.read(
          transaction -> {
            Timing timing = Plans.in(transaction).of(town).timing();
            return warned
                .judge(Scene.of(new Facts(transaction, server.now(), false, timing), town))
                .truth();
          });
    }
  }

  /** The open gaps of one town, by their causes. */
  private List<String> gaps(String town) {
    try (ServerDatabase server = server(0)) {
      return server
          .read(transaction -> transaction.find(Query.of().in(Hokkaido.office(town))))
          .stream()
          .filter(record -> record.type().equals("warning-gap") && !record.flag("resolved"))
          .map(record -> record.text("cause"))
          .toList();
    }
  }

  @Test
  void whatWasIssuedWhileTheServerWasOffIsFetchedFromTheLongFeed() {
    hearThatAllIsCalm();
    publish(polled, 180);
    publish("/extra_l.xml", 175, missedWarning(), dated(-1, entry(RAIN, TELEGRAM)));
    assertThat(poll(180)).isEmpty();
    assertThat(rainWarning(180)).isEqualTo(Truth.TRUE);
    assertThat(gaps("01303")).isEmpty();
    poll(181);
    assertThat(requests).containsOnlyOnce("/extra_l.xml 200", TELEGRAM + " 200");
  }

  @Test
  void whileTheLineIsDownAnEarlierNoneRulesNothingOut() {
    hearThatAllIsCalm();
    pages.remove(polled);
    poll(5);
    assertThat(rainWarning(5)).isEqualTo(Truth.FALSE);
    poll(12);
    poll(13);
    assertThat(rainWarning(13)).isEqualTo(Truth.UNKNOWN);
    assertThat(gaps("01303")).containsExactly("missed");

    publish(polled, 14, dated(-1, entry(RAIN, TELEGRAM)));
    poll(14);
    assertThat(rainWarning(14)).isEqualTo(Truth.FALSE);
    assertThat(requests).noneMatch(request -> request.startsWith("/extra_l.xml"));
  }

  @Test
  void aGapStaysOpenUntilTheHourlyLongFeedHasReachedItsEnd() {
    hearThatAllIsCalm();
    publish(polled, 50);
    assertThat(poll(50)).contains("extra_l.xml", "HTTP 404");
    publish("/extra_l.xml", 20, dated(-1, entry(RAIN, TELEGRAM)));
    assertThat(poll(51)).isEmpty();
    assertThat(rainWarning(51)).isEqualTo(Truth.UNKNOWN);

    publish("/extra_l.xml", 52, dated(-1, entry(RAIN, TELEGRAM)));
    poll(52);
    assertThat(rainWarning(52)).isEqualTo(Truth.FALSE);
  }

  @Test
  void aGapThatTheLongFeedDoesNotReachIsLeftForStaff() {
    hearThatAllIsCalm();
    int month = 30 * 24 * 60;
    publish(polled, month);
    publish("/extra_l.xml", month, dated(month - 5_000, entry("府県天気概況", "/data/other.xml")));
    poll(month);
    poll(month + 1);
    assertThat(gaps("01303")).containsExactly("lost");
    assertThat(rainWarning(month + 1)).isEqualTo(Truth.UNKNOWN);
    assertThat(requests).containsOnlyOnce("/extra_l.xml 200");
  }

  @Test
  void aServerRestartedWithoutItsFeedSaysThatWarningsNoLongerArrive() {
    hearThatAllIsCalm();
    try (ServerDatabase server = server(2)) {
      new Polling(List.of(), server).close();
    }
    assertThat(gaps("01303")).containsExactly("stopped");
    assertThat(rainWarning(3)).isEqualTo(Truth.UNKNOWN);
  }

  @Test
  void aTelegramThatFailsIsAGapAndIsAskedForAfterItHasLeftTheFeed() {
    hearThatAllIsCalm();
    publish(polled, 30, missedWarning(), dated(-1, entry(RAIN, TELEGRAM)));
    String warning = pages.remove("/data/missed.xml");
    poll(30);
    publish(polled, 31);
    poll(31);
    assertThat(gaps("01303")).containsExactly("unread");
    assertThat(rainWarning(31)).isEqualTo(Truth.UNKNOWN);

    pages.put("/data/missed.xml", warning);
    poll(32);
    assertThat(gaps("01303")).isEmpty();
    assertThat(rainWarning(32)).isEqualTo(Truth.TRUE);
  }

  @Test
  void aKindOfWarningThatIsNotUnderstoodIsToldToItsTown() {
    pages.put(TELEGRAM, pages.get(TELEGRAM).replace("<Code>43", "<Code>99"));
    poll(0);
    assertThat(gaps("01235")).containsExactly("unclear");
    assertThat(gaps("01303")).isEmpty();
  }

  @Test
  void aTelegramThatJmaHasRenamedIsKnownByItsFileName() {
    pages.put(TELEGRAM, pages.get(TELEGRAM).replace(RAIN, "新しい名前"));
    feed(entry("新しい名前", TELEGRAM));
    poll(0);
    assertThat(gaps("01235")).containsExactly("unclear");
  }

  @Test
  void aWarningAtAStationThatNoPlanHasIsToldToItsTown() throws IOException {
    pages.put(
        TELEGRAM,
        Files.readString(
                Path.of(System.getProperty("genba.root"), "fixtures/files/river-forecast.xml"))
            .replace("樺戸郡月形町", "江別市")
            .replace("月形", "みほん橋")
            .replace("81010300010200020", "81010300010200999"));
    feed(entry("指定河川洪水予報", TELEGRAM));
    poll(0);
    assertThat(gaps("01217")).containsExactly("unclear");
    assertThat(gaps("01235")).isEmpty();
  }

  @Test
  void serversTakeTurnsAskConditionallyAndFetchOnlyWhatMatters() {
    assertThat(List.of(poll(0), poll(0), poll(1))).containsOnly("");
    assertThat(requests).containsExactly("/feed 200", TELEGRAM + " 200", "/feed 304");
    assertThat(signals()).isEqualTo(2);
  }

  @Test
  void aFailedTelegramShowsHoldsUpNoOtherAndIsAskedForAgain() {
    feed(entry(RAIN, "/data/late.xml"), entry(RAIN, TELEGRAM));
    assertThat(poll(0)).contains("late.xml", "HTTP 404");
    assertThat(signals()).isEqualTo(2);
    pages.put("/data/late.xml", pages.get(TELEGRAM).replace("00:00:00Z", "00:00:30Z"));
    assertThat(poll(1)).isEmpty();
    assertThat(signals()).isEqualTo(4);
    assertThat(requests).containsOnlyOnce(TELEGRAM + " 200");
  }

  @Test
  void aStoppedPollerAndAStaleFeedBothShow() {
    poll(0);
    assertThat(trouble(16)).contains("not been polled");
    assertThat(poll(7 * 60)).contains("not changed since 2026-08-20 09:00");
  }

  @Test
  void neitherALinkToAnotherOriginNorARedirectIsFollowed() {
    pages.put("/data/moved.xml", TELEGRAM);
    // The mock itself under another name is another origin.
    feed(
        entry(RAIN, "http://localhost:" + mock.getAddress().getPort() + TELEGRAM),
        entry(RAIN, "/data/moved.xml"));
    assertThat(poll(0)).contains("another server", "HTTP 302");
    assertThat(requests).containsExactly("/feed 200", "/data/moved.xml 302");
  }

  @Test
  void aFeedCanBringNothingButTelegrams() {
    pages.put(TELEGRAM, "観測所,日時,水位(m)\n篠路,2026/8/20 9:00,4.62");
    assertThat(poll(0)).contains("not a JMA telegram");
  }

  @Test
  void aServerStartedWithoutFeedsShowsNone() {
    poll(0);
    try (ServerDatabase server = server(1)) {
      new Polling(List.of(), server).close();
      assertThat(server.read(FeedState::all)).isEmpty();
    }
  }
}
