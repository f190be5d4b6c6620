package jp.genba.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.security.SecureRandom;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import jp.genba.change.Author;
import jp.genba.change.Replica;
import jp.genba.importing.Intake;
import jp.genba.intake.InputFile;
import jp.genba.intake.table.Workbooks;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.backup.PostgresStorage;
import jp.genba.server.report.TotalsCheck;
import jp.genba.server.store.PostgresDatabase;
import jp.genba.server.store.ServerDatabase;
import jp.genba.store.Sql;
import jp.genba.store.SqliteFile;
import jp.genba.store.Transactions;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A large ledger, and other programs that import it into a running server. */
public final class LargeImport implements AfterEachCallback {
  public static final int HOUSES = 1_100;
  public static final String CASUALTY = "{'type':'casualty','condition':'dead'}";
  public static final Intake INTAKE = new Intake(Workbooks.NONE);
  public static final Query BUILDINGS = Query.of(RecordType.BUILDING);

  /** A database that stops after each commit, while the test looks around and saves. */
  public record Watched(Transactions database, Runnable afterCommit) implements Transactions {
    @Override
    public <T> T read(Function<Sql, T> reader) {
      return database.read(reader);
    }

    @Override
    public <T> T write(Function<Sql, T> work) {
      T result = database.write(work);
      afterCommit.run();
      return result;
    }

    @Override
    public void close() {
      database.close();
    }
  }

  private final RunningServer server;
  private final List<ServerDatabase> programs = new ArrayList<>();

  public LargeImport(RunningServer server) {
    this.server = server;
  }

  @Override
  public void afterEach(ExtensionContext context) {
    endThePrograms();
  }

  public void endThePrograms() {
    programs.forEach(ServerDatabase::close);
  }

  public static InputFile ledger(int houses, String grade) {
    String rows =
        IntStream.rangeClosed(1, houses)
            .mapToObj(n -> n + ",2026/8/20,石狩市,花川" + n + "番,住家," + grade + ",2\n")
            .collect(joining());
    return new InputFile("ledger", ("整理番号,被災日,市町村,住所,用途,損壊,人数\n" + rows).getBytes(UTF_8));
  }

  public Replica importer(Runnable afterCommit) {
    Transactions database =
        server.serverStorage() instanceof PostgresStorage postgres
            ? new PostgresDatabase(postgres.url())
            : new SqliteFile(ServerDatabase.file(server.folder.resolve("server")));
    ServerDatabase program =
        new ServerDatabase(
            new Watched(database, afterCommit), Clock.systemUTC(), new SecureRandom());
    programs.add(program);
    return program.as(new Author("職員A", ServerFixture.BUREAU, true));
  }

  public static Runnable once(Runnable work) {
    AtomicBoolean done = new AtomicBoolean();
    return () -> {
      if (!done.getAndSet(true)) {
        work.run();
      }
    };
  }

  public static List<FieldRecord> houses(Replica replica) {
    return replica.read(ledger -> ledger.find(BUILDINGS));
  }

  public long rows(String table) {
    return server
        .serverDatabase()
        .read(transaction -> transaction.sql().number("SELECT count(*) FROM " + table));
  }

  public void assertTotalsAreRight() {
    assertThat(server.serverDatabase().read(TotalsCheck::wrong)).isEmpty();
  }
}
