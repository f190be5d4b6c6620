package jp.genba.demo.sync;

import jp.genba.client.Link;
import jp.genba.client.SenderState;
import jp.genba.sync.FileReceipt;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.SyncRequest;

/** Passes everything on to a real link. A test overrides what it watches or spoils. */
class PassingLink implements Link {
  private final Link real;

  PassingLink(Link real) {
    this.real = real;
  }

  @Override
  public SyncAnswer exchange(SyncRequest request) {
    return real.exchange(request);
  }

  @Override
  public void expect(SenderState.Batch batch) {
    real.expect(batch);
  }

  @Override
  public FileReceipt upload(String hash, String record, long offset, byte[] part) {
    return real.upload(hash, record, offset, part);
  }

  @Override
  public byte[] download(String hash, long offset, int length) {
    return real.download(hash, offset, length);
  }

  @Override
  public byte[] carry(byte[] file) {
    return real.carry(file);
  }
}
