package jp.genba.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteFileTest {
  private Path file;
  private SqliteFile database;

  @BeforeEach
  void open(@TempDir Path folder) {
    file = folder.resolve("記録 #1?.db");
    database = new SqliteFile(file);
    database.write(sql -> sql.update("CREATE TABLE counter (n INTEGER NOT NULL)"));
    database.write(sql -> sql.update("INSERT INTO counter VALUES (0)"));
  }

  @AfterEach
  void close() {
    database.close();
  }

  private static long counter(Sql sql) {
    return sql.number("SELECT n FROM counter");
  }

  private static int addOne(Sql sql) {
    return sql.update("UPDATE counter SET n = ?", counter(sql) + 1);
  }

  @Test
  void workThatThrowsLeavesNothingAndTheNextWriteIsStored() {
    assertThatThrownBy(
            () ->
                database.write(
                    sql -> {
                      addOne(sql);
                      throw new IllegalStateException("midway");
                    }))
        .hasMessage("midway");
    assertThat(database.read(SqliteFileTest::counter)).isZero();

    database.write(SqliteFileTest::addOne);
    assertThat(database.read(SqliteFileTest::counter)).isEqualTo(1);
  }

  @Test
  void aDeferredStatementIsCommittedWithTheRestAndItsFailureUndoesTheRest() {
    database.write(
        sql -> {
          sql.defer("UPDATE counter SET n = ?", 7);
          return true;
        });

    assertThatThrownBy(
            () ->
                database.write(
                    sql -> {
                      addOne(sql);
                      sql.defer("INSERT INTO counter VALUES (NULL)");
                      return true;
                    }))
        .isInstanceOf(StorageFailure.class)
        .hasMessageContaining("NOT NULL");
    assertThat(database.read(SqliteFileTest::counter)).isEqualTo(7);
  }

  @Test
  void aReaderKeepsItsStateWhileAnotherProgramCommits() {
    try (SqliteFile other = new SqliteFile(file)) {
      List<Long> seen =
          database.read(
              sql -> {
                long before = counter(sql);
                other.write(SqliteFileTest::addOne);
                return List.of(before, counter(sql));
              });

      assertThat(seen).containsExactly(0L, 0L);
      assertThat(database.read(SqliteFileTest::counter)).isEqualTo(1);
    }
  }

  @Test
  void twoProgramsThatWriteAtOnceLoseNoUpdate() {
    try (SqliteFile other = new SqliteFile(file)) {
      CompletableFuture<?> meanwhile =
          CompletableFuture.runAsync(
              () -> IntStream.range(0, 25).forEach(i -> other.write(SqliteFileTest::addOne)));
      IntStream.range(0, 25).forEach(i -> database.write(SqliteFileTest::addOne));
      meanwhile.join();
    }

    assertThat(database.read(SqliteFileTest::counter)).isEqualTo(50);
  }
}
