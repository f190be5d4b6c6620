package jp.genba.client;

import java.util.ArrayList;
import java.util.List;
import jp.genba.text.Text;

/**
 * What one or more exchanges came to.
 *
 * @param restored whether the server had lost changes, which are then queued again
 * @param more whether the server has more to hand out
 */
public record SyncResult(
    int sent, int received, int rejected, int photos, boolean restored, boolean more) {
  static final SyncResult NOTHING = new SyncResult(0, 0, 0, 0, false, true);

  public SyncResult then(SyncResult next) {
    return new SyncResult(
        sent + next.sent,
        received + next.received,
        rejected + next.rejected,
        photos + next.photos,
        restored || next.restored,
        next.more);
  }

  public List<Text> summary() {
    List<Text> lines = new ArrayList<>(List.of(Text.of("device.synced", sent, received, photos)));
    if (restored) {
      lines.add(Text.of("device.server-restored"));
    }
    if (rejected > 0) {
      lines.add(Text.of("device.some-rejected", rejected));
    }
    return lines;
  }
}
