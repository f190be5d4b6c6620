package jp.genba.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import jp.genba.server.console.Console;
import jp.genba.server.http.ListenOptions;
import jp.genba.server.http.WebServer;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.testing.ServerTestBase;
import jp.genba.store.SqliteFile;
import jp.genba.text.Digests;
import okhttp3.FormBody;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.bouncycastle.crypto.generators.OpenBSDBCrypt;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Failed sign-ins and unknown tokens, at a server behind a proxy whose clock stands still. */
class ThrottlingTest extends ServerTestBase {
  private static final String PASSWORD = "the right password";
  private static final String TOWN_HALL = "192.0.2.7";
  private static final OkHttpClient CLIENT =
      new OkHttpClient.Builder()
          .followRedirects(false)
          .proxy(java.net.Proxy.NO_PROXY)
          .readTimeout(Duration.ofMinutes(1))
          .build();

  private record Answer(int status, String cookies) {}

  private final Instant start = Instant.now();
  private ServerDatabase database;
  private WebServer server;

  @BeforeEach
  void serve() {
    serveAt(start);
  }

  private void serveAt(Instant now) {
    database =
        new ServerDatabase(
            new SqliteFile(ServerDatabase.file(installation.serverFolder())),
            Clock.fixed(now, ZoneOffset.UTC),
            new Random());
    server = Console.serve(database, new ListenOptions("127.0.0.1", 0, null, true), folder);
  }

  @AfterEach
  void stop() {
    server.close();
    database.close();
  }

  /** A hash states its own cost, and a low one keeps the tests quick. */
  private static String hash(String password, int cost) {
    return OpenBSDBCrypt.generate(Digests.sha256(password).toCharArray(), new byte[16], cost);
  }

  private String account(String name, int cost) {
    database.writeWithoutResult(
        transaction ->
            new Accounts(transaction).add(name, Role.MUNICIPAL, ISHIKARI, hash(PASSWORD, cost)));
    return name;
  }

  private Answer signIn(String name, String password, String cookies, String... forwarded) {
    return send(
        new Request.Builder()
            .url(server.url() + "/sign-in")
            .header("Cookie", cookies)
            .post(new FormBody.Builder().add("name", name).add("password", password).build()),
        forwarded);
  }

  private static Answer send(Request.Builder request, String... forwarded) {
    List.of(forwarded).forEach(line -> request.addHeader("X-Forwarded-For", line));
    try (Response response = CLIENT.newCall(request.build()).execute()) {
      return new Answer(
          response.code(),
          String.join(
              "; ", response.headers("Set-Cookie").stream().map(c -> c.split(";", 2)[0]).toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Integer> atOnce(int many, IntFunction<Answer> attempt) {
    List<CompletableFuture<Answer>> all =
        IntStream.range(0, many)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> attempt.apply(i), work -> new Thread(work).start()))
            .toList();
    return all.stream().map(each -> each.join().status()).toList();
  }

  private List<Integer> tryManyNames(IntFunction<String> address) {
    return IntStream.range(0, 25)
        .mapToObj(i -> signIn(account("職員" + i, 4), "wrong", "", address.apply(i)).status())
        .toList();
  }

  @Test
  void attemptsMadeAtOnceGetNoMoreAnswersThanAttemptsMadeInTurn() {
    account("当直", 9);
    assertThat(atOnce(30, i -> signIn("当直", "wrong " + i, "", TOWN_HALL)))
        .containsOnly(401, 429)
        .filteredOn(status -> status == 401)
        .hasSize(FailedAttempts.MOST);
  }

  @Test
  void aWholeOfficeCanSignInToOneAccountAtOnce() {
    account("当直", 4);
    assertThat(atOnce(30, i -> signIn("当直", PASSWORD, "", TOWN_HALL))).containsOnly(303);
  }

  @Test
  void unknownTokensSentAtOnceAreCountedOneByOne() {
    Request.Builder[] requests = new Request.Builder[30];
    Arrays.setAll(
        requests, i -> new Request.Builder().url(server.url() + "/api/v1/files/" + "0".repeat(64)));
    // While this write lasts, every request finds that nothing has failed yet.
    CompletableFuture<List<Integer>> statuses =
        database.write(
            transaction -> {
              CompletableFuture<List<Integer>> sent =
                  CompletableFuture.supplyAsync(
                      () -> atOnce(requests.length, i -> send(requests[i], TOWN_HALL)),
                      work -> new Thread(work).start());
              while (waitingToCount() <= FailedAttempts.MOST && !sent.isDone()) {
                Thread.onSpinWait();
              }
              return sent;
            });
    assertThat(statuses.join())
        .containsOnly(401, 429)
        .filteredOn(status -> status == 401)
        .hasSize(FailedAttempts.MOST);
  }

  private static long waitingToCount() {
    return Thread.getAllStackTraces().values().stream()
        .map(Arrays::toString)
        .filter(stack -> stack.contains("SqliteFile.write") && stack.contains("Attempts."))
        .count();
  }

  @Test
  void aNewNameEachTimeIsSlowedForAMinuteAndOnlyAtThatAddress() {
    account("当直", 4);
    assertThat(tryManyNames(i -> TOWN_HALL)).startsWith(401).endsWith(429);
    assertThat(signIn("当直", PASSWORD, "", TOWN_HALL).status()).isEqualTo(429);
    assertThat(signIn("当直", PASSWORD, "", "192.0.2.8").status()).isEqualTo(303);

    stop();
    serveAt(start.plus(Duration.ofMinutes(1)));
    assertThat(signIn("当直", PASSWORD, "", TOWN_HALL).status()).isEqualTo(303);
  }

  @Test
  void oneIpv6NetworkCountsAsOneAddress() {
    assertThat(tryManyNames(i -> "[2001:db8::" + (i + 1) + "]:443")).endsWith(429);
  }

  @Test
  void aBrowserThatHasSignedInBeforeIsNotShutOutByOthersAtItsAddress() {
    account("当直", 4);
    String known = signIn("当直", PASSWORD, "", TOWN_HALL).cookies();
    IntStream.range(0, FailedAttempts.MOST).forEach(i -> signIn("当直", "wrong", "", TOWN_HALL));
    tryManyNames(i -> TOWN_HALL);

    assertThat(signIn("当直", PASSWORD, known, TOWN_HALL).status()).isEqualTo(303);
    assertThat(signIn("職員0", PASSWORD, known, TOWN_HALL).status())
        .as("a colleague at the same desk")
        .isEqualTo(303);
    assertThat(signIn("当直", PASSWORD, known.replaceAll("[.][0-9a-f]", ".x"), TOWN_HALL).status())
        .as("a cookie that this server did not make")
        .isEqualTo(429);

    database.writeWithoutResult(
        transaction -> {
          Accounts accounts = new Accounts(transaction);
          accounts.setPassword(accounts.named("当直"), hash("another password", 4));
        });
    assertThat(signIn("当直", "another password", known, TOWN_HALL).status())
        .as("a new password forgets the browsers")
        .isEqualTo(429);
  }

  @Test
  void theCallerIsTheLastEntryOfTheLastLineWithoutItsPort() {
    account("当直", 4);
    signIn("当直", "wrong", "", "198.51.100.1", "198.51.100.2, 192.0.2.7:50123");
    signIn("当直", "wrong", "", "198.51.100.1", "[2001:db8::7]:50124");
    signIn("当直", "wrong", "", "2001:db8::7");
    signIn("当直", "wrong", "", "198.51.100.1, unknown");

    assertThat(database.<List<Audit.Line>>read(l -> new Audit(l).before(Long.MAX_VALUE, 9)))
        .extracting(Audit.Line::detail)
        .containsExactly("127.0.0.1", "2001:db8:0:0:0:0:0:7", "2001:db8:0:0:0:0:0:7", TOWN_HALL);
  }
}
