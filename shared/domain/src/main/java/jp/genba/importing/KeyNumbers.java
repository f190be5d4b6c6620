package jp.genba.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.function.IntBinaryOperator;
import jp.genba.text.Digests;

/**
 * A positive number for each of very many keys. It keeps 64 bits of each key's hash in an array,
 * since a map's objects for every row of a long file would keep the garbage collector busy.
 */
final class KeyNumbers {
  private final MessageDigest digest = Digests.newSha256();
  private long[] hashes = new long[64];

  /** A slot is free while its number is 0. */
  private int[] numbers = new int[64];

  private int size;

  /** Like {@link java.util.Map#merge}. */
  int merge(String key, int number, IntBinaryOperator together) {
    if (2 * size >= hashes.length) {
      grow();
    }
    long hash = ByteBuffer.wrap(digest.digest(key.getBytes(UTF_8))).getLong();
    int slot = slotOf(hash);
    if (numbers[slot] == 0) {
      size++;
      hashes[slot] = hash;
      numbers[slot] = number;
    } else {
      numbers[slot] = together.applyAsInt(numbers[slot], number);
    }
    return numbers[slot];
  }

  private int slotOf(long hash) {
    int slot = (int) hash & (hashes.length - 1);
    while (numbers[slot] != 0 && hashes[slot] != hash) {
      slot = (slot + 1) & (hashes.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] oldHashes = hashes;
    int[] oldNumbers = numbers;
    hashes = new long[2 * oldHashes.length];
    numbers = new int[hashes.length];
    for (int i = 0; i < oldHashes.length; i++) {
      if (oldNumbers[i] != 0) {
        int slot = slotOf(oldHashes[i]);
        hashes[slot] = oldHashes[i];
        numbers[slot] = oldNumbers[i];
      }
    }
  }
}
