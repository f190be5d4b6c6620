package jp.genba.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import jp.genba.sync.CourierFile;
import jp.genba.sync.EnclosedPhoto;
import jp.genba.sync.Limits;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.SyncRequest;
import jp.genba.sync.Urgency;
import jp.genba.text.Refusal;
import jp.genba.text.Text;

/**
 * Sync with no network: the exchange as a sealed file. Nothing counts as sent until its answer is
 * back.
 */
public final class Courier {
  /**
   * A file to carry, and how many changes and photos it holds.
   *
   * @param left the changes of that urgency which did not fit
   */
  public record Packed(byte[] bytes, int changes, long left, int photos, int photosLeft) {
    /** What its maker must know beside the number of changes. */
    public List<Text> notes() {
      List<Text> notes = new ArrayList<>();
      if (photos + photosLeft > 0) {
        notes.add(Text.of("device.packed-photos", photos, photosLeft));
      }
      if (left + photosLeft > 0) {
        notes.add(Text.of("device.carry-again"));
      }
      return notes;
    }
  }

  /** How much the photos in a file may take unless its maker says otherwise. */
  public static final int USUAL_MEGABYTES = 10;

  private static final int MOST_IN_QR_CODES = 40;

  /** For the names, hashes and punctuation around one photo. */
  private static final int AROUND_A_PHOTO = 200;

  private Courier() {}

  public static Packed pack(Sender sender) {
    return pack(sender, USUAL_MEGABYTES);
  }

  /**
   * Everything unsent, or as much as one exchange takes, the most urgent first. Photos come last.
   */
  public static Packed pack(Sender sender, int photoMegabytes) {
    if (photoMegabytes < 0 || photoMegabytes > Limits.ENCLOSED_MEGABYTES) {
      throw new Refusal("device.photo-megabytes", Limits.ENCLOSED_MEGABYTES);
    }
    return pack(sender, Limits.CHANGES, 0, Limits.CHANGES, (long) photoMegabytes << 20);
  }

  /** The urgent records alone, small enough for a few QR codes. It asks for nothing back. */
  public static Packed packUrgent(Sender sender) {
    return pack(sender, MOST_IN_QR_CODES, Urgency.URGENT, 0, 0);
  }

  private static Packed pack(
      Sender sender, int size, int leastUrgency, int limit, long photoBytes) {
    sender.gather();
    return sender.inspect(
        state -> {
          Membership membership = state.membership().required();
          SyncRequest records =
              new ClientExchange(state)
                  .request(sender.clock().instant(), state.next(size, leastUrgency), limit);
          long left = Math.max(0, state.queued(leastUrgency) - records.size());
          List<SenderState.QueuedPhoto> waiting = state.photos(Integer.MAX_VALUE, false);
          List<EnclosedPhoto> photos =
              left > 0 || waiting.isEmpty()
                  ? List.of()
                  : enclosed(state, waiting, Math.min(photoBytes, roomBeside(records)));
          return new Packed(
              CourierFile.seal(
                  false,
                  membership.id(),
                  membership.text("key"),
                  records.enclosing(photos).toJson()),
              records.size(),
              left,
              photos.size(),
              waiting.size() - photos.size());
        });
  }

  /** Base64 takes four characters for three bytes. */
  private static long roomBeside(SyncRequest records) {
    return (Limits.INFLATED_BYTES - records.toJson().toString().getBytes(UTF_8).length) * 3L / 4;
  }

  private static List<EnclosedPhoto> enclosed(
      SenderState state, List<SenderState.QueuedPhoto> waiting, long room) {
    List<EnclosedPhoto> photos = new ArrayList<>();
    long free = room;
    for (SenderState.QueuedPhoto photo : waiting) {
      if (photo.size() + AROUND_A_PHOTO <= free) {
        free -= photo.size() + AROUND_A_PHOTO;
        photos.add(
            new EnclosedPhoto(
                photo.hash(),
                photo.record(),
                state.photoPart(photo.hash(), 0, (int) photo.size())));
      }
    }
    return photos;
  }

  public static SyncResult unpack(Sender sender, byte[] bytes) {
    return unpack(List.of(sender), bytes);
  }

  /**
   * Reads the answer of any of a replica's servers. Reading one twice, or an old one, does no harm.
   */
  public static SyncResult unpack(List<? extends Sender> senders, byte[] bytes) {
    CourierFile file = CourierFile.parse(bytes);
    if (!file.isAnswer()) {
      throw new Refusal("device.not-an-answer");
    }
    Sender sender =
        senders.stream()
            .filter(
                each ->
                    each.inspect(state -> state.membership().required().id()).equals(file.device()))
            .findFirst()
            .orElseThrow(() -> new Refusal("device.answer-for-other"));
    SyncResult result =
        sender.update(
            state -> {
              Membership membership = state.membership();
              SyncAnswer answer = SyncAnswer.fromJson(file.open(membership.text("key")));
              if (membership.lastSync().orElse(Instant.MIN).isBefore(answer.time())) {
                state.serverTimeWas(answer.time(), false);
                membership.set("lastSync", answer.time());
              }
              return new ClientExchange(state).apply(answer, true);
            });
    sender.caughtUp();
    return result;
  }
}
