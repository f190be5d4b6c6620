package jp.genba.field.sync;

import com.google.gson.JsonPrimitive;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.List;
import jp.genba.client.HttpLink;
import jp.genba.client.Link;
import jp.genba.client.LinkFailure;
import jp.genba.field.store.Device;
import jp.genba.field.store.DeviceSender;
import jp.genba.record.FieldRecord;
import jp.genba.record.Token;
import jp.genba.sync.Limits;
import jp.genba.text.Digests;
import jp.genba.text.Refusal;

/** Gets a colleague's photo when someone asks to see it. */
public final class PhotoFetch {
  private PhotoFetch() {}

  /** The photo from the device, or else from the server, verified and kept. */
  public static byte[] bytesOf(FieldRecord photo, Device device) {
    String hash = photo.text("hash", "");
    return device
        .database()
        .read(transaction -> transaction.photos().find(hash))
        .orElseGet(() -> fromAny(device.servers(), photo));
  }

  private static byte[] fromAny(List<DeviceSender> servers, FieldRecord photo) {
    try (HttpLink link = servers.get(0).link(null)) {
      return fetch(photo, servers.get(0).device(), link);
    } catch (LinkFailure failure) {
      if (servers.size() == 1) {
        throw failure;
      }
      return fromAny(servers.subList(1, servers.size()), photo);
    }
  }

  private static byte[] fetch(FieldRecord photo, Device device, Link link) {
    String hash = Token.HASH.parse(new JsonPrimitive(photo.text("hash", ""))).getAsString();
    long size = Math.min(Limits.PHOTO_BYTES, photo.number("bytes", BigDecimal.ZERO).longValue());
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    while (all.size() < size) {
      byte[] part = link.download(hash, all.size(), Limits.PART_BYTES);
      all.write(part, 0, part.length);
    }
    byte[] bytes = all.toByteArray();
    if (!Digests.sha256(bytes).equals(hash)) {
      throw new Refusal("sync.damaged");
    }
    // It is not known when the server got the photo, so it is offered again after any restore.
    device
        .database()
        .writeWithoutResult(transaction -> transaction.photos().put(photo, bytes, Long.MAX_VALUE));
    return bytes;
  }
}
