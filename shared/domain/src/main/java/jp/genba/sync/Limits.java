package jp.genba.sync;

import jp.genba.compatibility.Internal;

/** The protocol's limits. Each sits well above real use; {@code docs/protocol.md} states them. */
public final class Limits {
  public static final int BODY_BYTES = 16 << 20;
  public static final int INFLATED_BYTES = 32 << 20;
  public static final int CHANGES = 50_000;
  public static final int ANCHORS = 1_000;
  public static final int PHOTO_BYTES = 20 << 20;
  public static final int PART_BYTES = 1 << 20;

  /**
   * Where a sender stops filling a message: a third of the limit, as a character may be 3 bytes.
   */
  public static final int BATCH_CHARACTERS = 8 << 20;

  /**
   * The most that the photos in a courier file may take. In base64 they then fit in one message.
   */
  @Internal public static final int ENCLOSED_MEGABYTES = 20;

  private Limits() {}
}
