package jp.genba.web.qr;

import static java.util.stream.Collectors.toList;

import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jp.genba.text.Digests;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;

/**
 * A courier file as a few QR codes, each {@code GQ1:<file>:<n>/<of>:<base64url>}, read in any
 * order.
 */
public final class QrParts {
  private static final int CHARACTERS = 450;
  private static final Pattern PART =
      Pattern.compile(
          "GQ1:([0-9a-f]{6}):([0-9]{1,3})/([0-9]{1,3}):([a-zA-Z0-9_-]+?)(?=GQ1:|[^a-zA-Z0-9_-]|$)");

  private QrParts() {}

  public static List<String> split(byte[] file) {
    String text = Base64.getUrlEncoder().withoutPadding().encodeToString(file);
    String name = Digests.sha256(file).substring(0, 6);
    int count = (text.length() + CHARACTERS - 1) / CHARACTERS;
    int size = (text.length() + count - 1) / count;
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                "GQ1:"
                    + name
                    + ":"
                    + (i + 1)
                    + "/"
                    + count
                    + ":"
                    + text.substring(i * size, Math.min(text.length(), (i + 1) * size)))
        .collect(toList());
  }

  /** The files that the scanned text holds. Refuses while any of their parts is missing. */
  public static List<byte[]> join(String scanned) {
    Map<String, Map<Integer, String>> files = new LinkedHashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    Matcher part = PART.matcher(Spelling.narrow(scanned));
    while (part.find()) {
      files
          .computeIfAbsent(part.group(1), name -> new TreeMap<>())
          .put(Integer.valueOf(part.group(2)), part.group(4));
      counts.put(part.group(1), Integer.valueOf(part.group(3)));
    }
    if (files.isEmpty()) {
      throw new Refusal("qr.none");
    }
    return files.entrySet().stream()
        .map(file -> whole(file.getValue(), counts.getOrDefault(file.getKey(), 0)))
        .collect(toList());
  }

  private static byte[] whole(Map<Integer, String> parts, int count) {
    List<Integer> missing =
        IntStream.rangeClosed(1, count)
            .filter(n -> !parts.containsKey(n))
            .boxed()
            .collect(toList());
    if (!missing.isEmpty()) {
      throw new Refusal("qr.missing", count, missing);
    }
    try {
      return Base64.getUrlDecoder().decode(String.join("", parts.values()));
    } catch (IllegalArgumentException e) {
      throw new Refusal("sync.damaged");
    }
  }
}
