package jp.genba.intake;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.ToIntFunction;
import jp.genba.compatibility.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Takes the items of a long source in batches on another thread, while the batch before is worked
 * on. They come in the same order, and a failure comes after the items that preceded it. A short
 * source needs no other thread, and one that is abandoned is read for one batch more.
 */
@Internal
public final class ReadAhead<T> implements Iterator<T> {
  private static final int BATCH_WEIGHT = 4_000;

  private record Batch<T>(Iterator<T> items, boolean last, @Nullable RuntimeException failure) {}

  private final Iterator<T> source;
  private final ToIntFunction<T> weight;
  private Batch<T> current;
  private @Nullable ForkJoinTask<Batch<T>> coming;

  /**
   * Takes a source that nothing else uses meanwhile.
   *
   * @param weight about how many cells or fields an item has, so that large ones do not fill the
   *     memory
   */
  public ReadAhead(Iterator<T> source, ToIntFunction<T> weight) {
    this.source = source;
    this.weight = weight;
    this.current = read();
    this.coming = readNext();
  }

  private @Nullable ForkJoinTask<Batch<T>> readNext() {
    return current.last ? null : ForkJoinPool.commonPool().submit(this::read);
  }

  private Batch<T> read() {
    List<T> items = new ArrayList<>();
    try {
      for (long total = 0; total < BATCH_WEIGHT && source.hasNext(); ) {
        T item = source.next();
        items.add(item);
        total += 1L + weight.applyAsInt(item);
      }
      return new Batch<>(items.iterator(), !source.hasNext(), null);
    } catch (RuntimeException failure) {
      return new Batch<>(items.iterator(), true, failure);
    }
  }

  @Override
  public boolean hasNext() {
    while (!current.items.hasNext() && coming != null) {
      current = coming.join();
      coming = readNext();
    }
    if (!current.items.hasNext() && current.failure != null) {
      throw current.failure;
    }
    return current.items.hasNext();
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return current.items.next();
  }
}
