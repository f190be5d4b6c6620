package jp.genba.server.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import jp.genba.change.Author;
import jp.genba.change.Draft;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Role;
import jp.genba.server.file.FileStore;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ConsoleTestBase;
import jp.genba.sync.Photo;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.web.http.Url;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Walks every route that the server has, as people who may not see a casualty of 当別町. The secrets
 * are in the record, in its past, in a dispute and in a photo, and no request contains one.
 */
class SecretsTest extends ConsoleTestBase {
  private static final String PERSONAL = "secretperson";
  private static final String LOCAL = "secretplace";
  private static final String TOBETSU = "01303";

  private FieldRecord theirs;
  private FieldRecord ours;
  private FieldRecord photo;
  private String at;

  @BeforeEach
  void markTheSecrets() {
    at = JapanTime.iso(Instant.now().minusSeconds(600));
    theirs = casualty(TOBETSU, PERSONAL, LOCAL);
    casualty(TOBETSU, PERSONAL, LOCAL);
    ours = casualty("01235", "住民A", "花畔");
    for (String cause : List.of(PERSONAL + "1", PERSONAL + "2")) {
      installation
          .headquarters()
          .write(
              recorder ->
                  recorder.save(
                      new Draft(theirs.id(), null, Json.of("cause", cause), theirs.version())));
    }
    // It was first entered for the wrong town, where its photo was added.
    FieldRecord moved = casualty("01235", PERSONAL, LOCAL);
    byte[] bytes = ("\u0089PNG " + PERSONAL).getBytes(ISO_8859_1);
    photo =
        installation
            .database()
            .write(
                transaction -> {
                  var recorder = transaction.recorder(new Author("本部", ISHIKARI.bureau(), true));
                  FieldRecord made = Photo.attach(moved, bytes, recorder);
                  new FileStore(transaction).put(made, bytes);
                  recorder.edit(moved.id(), Json.of("municipality", TOBETSU, "serial", "9"));
                  return made;
                });
  }

  private FieldRecord casualty(String town, String person, String place) {
    return enter(
        RecordType.CASUALTY,
        "municipality",
        town,
        "at",
        at,
        "serial",
        "1",
        "condition",
        "dead",
        "place",
        place,
        "name",
        person,
        "address",
        person,
        "occupation",
        person,
        "note",
        person);
  }

  /** Files that would correct that town's casualty, by its number and by its id. */
  private List<String> files() {
    return List.of(
        "整理番号,日時,市町村,程度,氏名,住所,場所\n1," + JapanTime.iso(Instant.now()) + ",当別町,軽傷,住民B,白樺町,役場",
        "id,日時,程度,氏名\n" + theirs.id() + "," + at + ",軽傷,住民B",
        Json.of("id", theirs.id(), "condition", "minor").toString());
  }

  /** Each gives every parameter that names a record, a town or a format. */
  private List<String> queries() {
    List<String> queries = new ArrayList<>(List.of("", "?q=secret", "?type=casualty&q=dead"));
    for (String id : List.of(theirs.id(), photo.id())) {
      String named = "?id=%1$s&record=%1$s&of=%1$s&one=%1$s&other=%2$s".formatted(id, ours.id());
      queries.add(named);
      queries.add(named + "&field=cause&value=0&type=casualty&version=" + theirs.version());
    }
    for (String town : List.of(TOBETSU, "ishikari")) {
      String named = "?town=%1$s&office=%1$s&municipality=%1$s&for=all".formatted(town);
      for (String rest : List.of("", "&type=casualty", "&format=geojson", "&format=xlsx")) {
        queries.add(named + rest);
      }
    }
    return queries;
  }

  /** The routes that answered with the secret. */
  private Set<String> routesThatTell(ConsoleClient client, String secret) {
    List<String> routes =
        installation.server().routes().stream()
            .filter(route -> route.matches("(GET|POST) .*") && !route.contains(" /api/"))
            .sorted(comparing((String route) -> route.endsWith("/sign-out")).thenComparing(r -> r))
            .toList();
    assertThat(routes).contains("GET /record", "POST /intake/file");
    Set<String> telling = new TreeSet<>();
    for (String route : routes) {
      String path = route.split(" ")[1].replaceAll("[{<].*", "x");
      List<ConsoleClient.Answer> answers = new ArrayList<>();
      for (String query : queries()) {
        answers.add(route.startsWith("GET") ? client.get(path + query) : client.post(path + query));
      }
      for (String file : route.startsWith("POST") ? files() : List.<String>of()) {
        answers.add(client.upload(path + "?name=a", file.getBytes(UTF_8)));
        answers.add(client.upload(path + "?name=a&again=true", file.getBytes(UTF_8)));
      }
      assertThat(answers).as(route).allMatch(answer -> answer.status() < 500);
      if (answers.stream().anyMatch(answer -> contentOf(answer).contains(secret))) {
        telling.add(route);
      }
      if (route.startsWith("POST") && !route.endsWith("/sign-out")) {
        assertThat(client.get("/me").status()).as("signed in after " + route).isEqualTo(200);
      }
    }
    return telling;
  }

  private String contentOf(ConsoleClient.Answer answer) {
    StringBuilder all = new StringBuilder(answer.headers() + answer.text());
    if (!answer.text().startsWith("PK")) {
      return all.toString();
    }
    try (ZipFile workbook =
        new ZipFile(Files.write(folder.resolve("workbook"), answer.bytes()).toFile())) {
      for (ZipEntry part : workbook.stream().toList()) {
        all.append(new String(workbook.getInputStream(part).readAllBytes(), UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return all.toString();
  }

  @Test
  void noRouteTellsAnotherTownsStaffAnythingOfTheCasualty() {
    FieldRecord before = installation.headquarters().read(records -> records.get(theirs.id()));
    assertThat(routesThatTell(as(Role.MUNICIPAL, "01235"), "secretp")).isEmpty();
    assertThat(all(RecordType.CASUALTY)).contains(before);
  }

  @Test
  void noRouteTellsAViewerAPersonalDetail() {
    assertThat(routesThatTell(as(Role.VIEWER, "ishikari"), PERSONAL)).isEmpty();
  }

  @Test
  void theSameWalkFindsTheSecretsForThoseWhoMaySeeThem() {
    assertThat(routesThatTell(as(Role.MUNICIPAL, TOBETSU), PERSONAL))
        .contains(
            "GET /record", "GET /records/export", "GET /paper/supplement", "POST /intake/file");
  }

  @Test
  void aRefusedImportThatQuotesACasualtyIsLoggedAndIsNotLoggedAsAnImport() {
    ConsoleClient.Answer refusal =
        as(Role.MUNICIPAL, TOBETSU)
            .upload(
                Url.of("/intake/file", "name", "a", "again", true), files().get(0).getBytes(UTF_8));
    assertThat(refusal.status()).isEqualTo(400);
    assertThat(refusal.text()).contains(PERSONAL);
    assertThat(audited(Audit.Action.SAW_PERSONAL)).hasSize(1);
    assertThat(audited(Audit.Action.IMPORTED)).isEmpty();
  }
}
