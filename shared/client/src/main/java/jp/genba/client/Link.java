package jp.genba.client;

import jp.genba.sync.FileReceipt;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.SyncRequest;

/**
 * The way to a server. Every method either gives the server's own answer or throws {@link
 * LinkFailure}.
 */
public interface Link {
  SyncAnswer exchange(SyncRequest request);

  /** Says what the next request will probably carry, so that it can be packed during a wait. */
  default void expect(SenderState.Batch batch) {}

  /** Sends part of a photo. An empty part only asks how much the server has. */
  FileReceipt upload(String hash, String record, long offset, byte[] part);

  /** Fetches up to so many bytes of a file. */
  byte[] download(String hash, long offset, int length);

  /** Hands over someone else's courier file, and returns the sealed answer to it. */
  byte[] carry(byte[] file);
}
