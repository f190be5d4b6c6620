package jp.genba.server.file;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import jp.genba.record.FieldRecord;
import jp.genba.server.store.ServerTransaction;
import jp.genba.sync.Limits;
import jp.genba.text.Digests;
import jp.genba.text.Refusal;

/**
 * Files by their SHA-256, kept in the database so that a backup has them. A file arrives in parts,
 * and counts only once all of it matches its hash.
 */
public record FileStore(ServerTransaction transaction) {
  /**
   * A file, whole or begun.
   *
   * @param record the record that it was first sent for, which decides who may read it
   */
  public record Stored(String hash, String record, long size, long received) {
    public boolean isWhole() {
      return received == size;
    }
  }

  public Optional<Stored> find(String hash) {
    return transaction
        .sql()
        .first(
            "SELECT record, size, received FROM file WHERE hash = ?",
            row -> new Stored(hash, row.getString(1), row.getLong(2), row.getLong(3)),
            hash);
  }

  /**
   * Adds a part to the file that a record names, if it begins where the last one ended.
   *
   * @return how the file stands; nothing if it came out wrong and was dropped
   */
  public Optional<Stored> add(FieldRecord record, long offset, byte[] part) {
    return add(record, offset, part, () -> hashWith(record, offset, part));
  }

  /**
   * Like the other, for a file too large to read while others wait to write.
   *
   * @param hashIfLast what {@link #hashWith} gave in an earlier transaction
   */
  public Optional<Stored> add(
      FieldRecord record, long offset, byte[] part, Supplier<String> hashIfLast) {
    String hash = record.text("hash", "");
    long size = record.number("bytes", BigDecimal.ZERO).longValue();
    Stored file =
        find(hash)
            .filter(held -> held.isWhole() || held.size() == size)
            .orElseGet(() -> begin(hash, record, size));
    if (file.isWhole() || part.length == 0 || offset != file.received()) {
      return Optional.of(file);
    }
    Stored longer = new Stored(hash, file.record(), size, offset + part.length);
    transaction
        .sql()
        .update("INSERT INTO file_part (hash, start, bytes) VALUES (?, ?, ?)", hash, offset, part);
    if (longer.received() > size || (longer.isWhole() && !hashIfLast.get().equals(hash))) {
      drop(hash);
      return Optional.empty();
    }
    transaction
        .sql()
        .update("UPDATE file SET received = ? WHERE hash = ?", longer.received(), hash);
    if (longer.isWhole()) {
      transaction.log().advance();
    }
    return Optional.of(longer);
  }

  /** Stores all of the file that a record names. */
  public void put(FieldRecord record, byte[] bytes) {
    find(record.text("hash", ""))
        .filter(held -> !held.isWhole())
        .ifPresent(held -> drop(held.hash()));
    for (int start = 0; start < bytes.length; start += Limits.PART_BYTES) {
      byte[] part =
          Arrays.copyOfRange(bytes, start, Math.min(bytes.length, start + Limits.PART_BYTES));
      if (add(record, start, part).isEmpty()) {
        throw new Refusal("sync.damaged");
      }
    }
  }

  /** So many bytes from this offset, or fewer at the end of the file. */
  public byte[] read(Stored file, long offset, int length) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    transaction
        .sql()
        .each(
            "SELECT start, bytes FROM file_part WHERE hash = ? AND start < ?"
                + " AND start >= (SELECT max(start) FROM file_part WHERE hash = ? AND start <= ?) ORDER BY start",
            row -> Map.entry(row.getLong(1), row.getBytes(2)),
            part -> {
              int skip =
                  (int) Math.min(part.getValue().length, Math.max(0, offset - part.getKey()));
              bytes.write(
                  part.getValue(),
                  skip,
                  Math.min(part.getValue().length - skip, length - bytes.size()));
            },
            file.hash(),
            offset + length,
            file.hash(),
            offset);
    return bytes.toByteArray();
  }

  private Stored begin(String hash, FieldRecord record, long size) {
    drop(hash);
    transaction
        .sql()
        .update(
            "INSERT INTO file (hash, record, size, received) VALUES (?, ?, ?, 0)",
            hash,
            record.id(),
            size);
    return new Stored(hash, record.id(), size, 0);
  }

  private void drop(String hash) {
    transaction.sql().update("DELETE FROM file_part WHERE hash = ?", hash);
    transaction.sql().update("DELETE FROM file WHERE hash = ?", hash);
  }

  /** The hash of what is stored before this offset, followed by the part. */
  public String hashWith(FieldRecord record, long offset, byte[] part) {
    Stored file = new Stored(record.text("hash", ""), record.id(), offset, offset);
    MessageDigest digest = Digests.newSha256();
    for (long start = 0; start < offset; start += Limits.PART_BYTES) {
      digest.update(read(file, start, (int) Math.min(Limits.PART_BYTES, offset - start)));
    }
    digest.update(part);
    return Digests.hex(digest.digest());
  }
}
