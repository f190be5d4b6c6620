package jp.genba.server.store;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The short runs of characters in some texts, as a Bloom filter. It can say that a phrase is in
 * none of them. Japanese has no spaces and its words are often two characters, so each character
 * counts, and each pair. Latin letters count in threes. Digits and ids are left out, since every
 * record has most.
 */
final class Grams {
  private static final int BITS = 1 << 14;
  private static final int BITS_FOR_A_GRAM = 3;

  private final BitSet bits;

  Grams() {
    this.bits = new BitSet(BITS);
  }

  Grams(byte[] stored) {
    this.bits = BitSet.valueOf(stored);
  }

  /** Each character is folded by itself, so that a phrase folds alike wherever it stands. */
  static String fold(String text) {
    char[] folded = text.toCharArray();
    for (int i = 0; i < folded.length; i++) {
      folded[i] = Character.toLowerCase(folded[i]);
    }
    return new String(folded);
  }

  Grams add(String text) {
    String folded = fold(text);
    for (int i = 0; i < folded.length(); i++) {
      char last = folded.charAt(i);
      char before = i > 0 ? folded.charAt(i - 1) : 0;
      if (last > 127) {
        set(last);
      }
      if (i > 0 && (last > 127 || before > 127)) {
        set((long) before << 16 | last);
      } else if (i > 1 && (isLetter(last) || isLetter(before) || isLetter(folded.charAt(i - 2)))) {
        set((long) folded.charAt(i - 2) << 32 | (long) before << 16 | last);
      }
    }
    return this;
  }

  private static boolean isLetter(char each) {
    return each > 'f' && each <= 'z';
  }

  /** Filters are stored, so this may change only with a rebuild of the index. */
  private void set(long gram) {
    long hash = gram * 0x9e3779b97f4a7c15L;
    hash = (hash ^ hash >>> 32) * 0xbf58476d1ce4e5b9L;
    for (int i = 1; i <= BITS_FOR_A_GRAM; i++) {
      bits.set((int) (hash >>> (64 - 14 * i)) & (BITS - 1));
    }
  }

  boolean isEmpty() {
    return bits.isEmpty();
  }

  IntStream bits() {
    return bits.stream();
  }

  boolean mayContain(Grams phrase) {
    return phrase.bits().allMatch(bits::get);
  }

  byte[] toBytes() {
    return bits.toByteArray();
  }
}
