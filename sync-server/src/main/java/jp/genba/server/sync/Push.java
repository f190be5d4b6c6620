package jp.genba.server.sync;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import jp.genba.change.Author;
import jp.genba.change.Change;
import jp.genba.change.History;
import jp.genba.importing.Amendments;
import jp.genba.office.Municipality;
import jp.genba.record.FieldRecord;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.store.ServerTransaction;
import jp.genba.store.StorageFailure;
import jp.genba.sync.ChangeKey;
import jp.genba.sync.ClockCheck;
import jp.genba.sync.SyncRequest;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** Takes the changes of one request into the log, each on its own merits. */
final class Push {
  /**
   * A change as it arrived, with the check of its time.
   *
   * @param alone the history that it makes if its record is new here; null if it cannot be admitted
   *     so
   */
  record Offer(Change change, ClockCheck clock, boolean relayed, @Nullable History alone) {
    /**
     * Another server has checked a relayed time against its author's clock, which this one cannot.
     */
    @Nullable Instant correctedTime() {
      return relayed && !clock.isImpossible(change) ? null : clock.corrected(change);
    }
  }

  /**
   * A request's changes, parsed before the write lock is taken, and those that could not be parsed.
   */
  record Opened(List<Offer> offers, Map<ChangeKey, Text> rejected) {
    static Opened of(SyncRequest request, ClockCheck clock, EnrolledDevice device) {
      Opened opened = new Opened(new ArrayList<>(), new ConcurrentHashMap<>());
      ChangeValidator validator = new ChangeValidator(device);
      opened.addAll(request.changes(), clock, false, validator);
      opened.addAll(request.refill(), ClockCheck.refill(clock.now()), false, validator);
      opened.addAll(request.relayed(), ClockCheck.refill(clock.now()), true, validator);
      // This sorts each change after those that its author had seen, whose lists of seen changes
      // are always shorter.
      opened.offers.sort(comparingInt(offer -> offer.change().after().size()));
      return opened;
    }

    private void addAll(
        List<JsonObject> changes, ClockCheck clock, boolean relayed, ChangeValidator validator) {
      offers.addAll(
          changes.parallelStream().flatMap(json -> open(json, clock, relayed, validator)).toList());
    }

    private Stream<Offer> open(
        JsonObject json, ClockCheck clock, boolean relayed, ChangeValidator validator) {
      try {
        Change change = ChangeValidator.open(json);
        return Stream.of(new Offer(change, clock, relayed, validator.alone(change.sealed(null))));
      } catch (Refusal refusal) {
        rejected.put(ChangeKey.claimedBy(json), refusal.text());
        return Stream.empty();
      }
    }
  }

  private final ServerTransaction transaction;
  private final EnrolledDevice device;
  private final ChangeValidator validator;
  private final Map<String, History> histories = new HashMap<>();
  private final List<Offer> offers;
  private final List<Offer> fresh = new ArrayList<>();
  private final List<ChangeKey> accepted = new ArrayList<>();
  private final Map<ChangeKey, Text> rejected;

  Push(ServerTransaction transaction, EnrolledDevice device, Opened opened) {
    this.offers = opened.offers();
    this.transaction = transaction;
    this.device = device;
    this.validator = new ChangeValidator(device);
    this.rejected = new LinkedHashMap<>(opened.rejected());
  }

  /**
   * Stores each change that may be stored, and notes why the others may not.
   *
   * @param refillDue whether the device has yet to send back what a restore lost. An edit then
   *     waits for all that it follows, since a verdict on part of its past might differ from a
   *     later one.
   */
  void run(boolean refillDue) {
    histories.putAll(
        transaction.histories(
            offers.stream().map(offer -> offer.change().record()).collect(toSet())));
    for (Offer offer : offers) {
      if (!refillDue || hasWholePast(offer.change())) {
        take(offer);
      }
    }
    fresh.forEach(this::correctTime);
    applyCancellations();
  }

  /** A telegram and its 取消 may have been read on different machines, and first meet here. */
  private void applyCancellations() {
    List<FieldRecord> tagged =
        fresh.stream()
            .map(Offer::change)
            .filter(change -> change.after().isEmpty() && change.set().has("serial"))
            .map(change -> requireNonNull(requireNonNull(histories.get(change.record())).record()))
            .toList();
    if (!tagged.isEmpty()) {
      Amendments.applySent(
          tagged,
          device.office(),
          transaction.recorder(new Author("気象庁", transaction.office(), true)));
    }
  }

  List<ChangeKey> accepted() {
    return accepted;
  }

  Map<ChangeKey, Text> rejected() {
    return rejected;
  }

  private boolean hasWholePast(Change change) {
    return histories.getOrDefault(change.record(), History.NONE).ids().containsAll(change.after());
  }

  private void take(Offer offer) {
    ChangeKey key = ChangeKey.of(offer.change());
    try {
      store(offer);
      accepted.add(key);
    } catch (StorageFailure failure) {
      throw failure;
    } catch (Refusal refusal) {
      rejected.put(key, refusal.text());
    }
  }

  private void store(Offer offer) {
    Change change = offer.change().sealed(null);
    History before = histories.getOrDefault(change.record(), History.NONE);
    Change held = before.find(change.id());
    if (held != null) {
      repeat(offer.change(), held, before);
      return;
    }
    Optional<Change> sealed = new Seals(transaction).vouched(offer.change(), device.isServer());
    boolean vouched = sealed.isPresent();
    History alone = vouched || before.record() != null ? null : offer.alone();
    if (vouched) {
      change = sealed.get();
    } else if (alone == null) {
      validator.check(change, before);
    }
    // The time of a sealed change is checked too, since the correction of its time may not have
    // come back with it.
    fresh.add(offer);
    History after = alone == null ? before.with(change) : alone;
    transaction.store(change, before, after, vouched ? null : device.id());
    histories.put(change.record(), after);
  }

  private void repeat(Change offered, Change held, History before) {
    Change change = offered.sealed(held.seal());
    if (!held.essence().equals(change.essence())) {
      throw new Refusal("exchange.id-reused");
    }
    if (held.isWithheld() && !change.isWithheld()) {
      if (new Seals(transaction)
          .vouched(offered, device.isServer())
          .filter(copy -> !copy.isWithheld())
          .isEmpty()) {
        validator.check(change, before);
      }
      History after = before.with(change);
      transaction.complete(change, before, after);
      histories.put(change.record(), after);
    }
  }

  /** Corrects a time from a wrong clock by an ordinary change, unless someone has since set it. */
  private void correctTime(Offer offer) {
    Change change = offer.change();
    Instant corrected = offer.correctedTime();
    History history = requireNonNull(histories.get(change.record()));
    boolean stands =
        corrected != null
            && history.changes().stream()
                .noneMatch(later -> later.set().has("at") && later.after().contains(change.id()));
    if (!stands) {
      return;
    }
    Change correction =
        new Change(
            Json.of(
                "id", transaction.ids().change(),
                "record", change.record(),
                "type", change.type(),
                "by", "Genba",
                "from",
                    transaction.office() instanceof Municipality town ? town.id() : change.from(),
                "time", transaction.now(),
                "set", Json.of("at", corrected, "timeDoubtful", true),
                "after",
                    Json.array(
                        Stream.concat(change.after().stream(), Stream.of(change.id())).toList())));
    History after = history.with(correction);
    transaction.store(correction, history, after, null);
    histories.put(change.record(), after);
  }
}
