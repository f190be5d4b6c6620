package jp.genba.field.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import jp.genba.text.Digests;
import org.junit.jupiter.api.Test;

class AssetAddressTest extends AppTestBase {
  @Test
  void aPageAsksForItsAssetsByTheDigestOfWhatIsServed() {
    Map<String, String> addresses = new TreeMap<>();
    Pattern.compile("\"(/assets/[^\"]*)\"")
        .matcher(user.get("/"))
        .results()
        .forEach(found -> addresses.put(found.group(1).split("[?]", 2)[0], found.group(1)));
    ByteArrayOutputStream served = new ByteArrayOutputStream();
    addresses
        .values()
        .forEach(address -> served.writeBytes(user.send("GET", address, Map.of()).body()));

    String digest = Digests.sha256(served.toByteArray()).substring(0, 12);
    assertThat(addresses).containsKey("/assets/map.js");
    assertThat(addresses.values()).allMatch(address -> address.endsWith("?v=" + digest));
  }
}
