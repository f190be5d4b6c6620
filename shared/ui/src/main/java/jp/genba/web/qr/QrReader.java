package jp.genba.web.qr;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonArray;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.NotFoundException;
import com.google.zxing.PlanarYUVLuminanceSource;
import com.google.zxing.Result;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.multi.qrcode.QRCodeMultiReader;
import java.util.Arrays;
import java.util.Map;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;

/**
 * Reads the QR codes in a picture that the page sends as grey bytes, which needs no image library.
 */
public final class QrReader {
  private QrReader() {}

  public static Reply scan(Request request) {
    byte[] grey = request.bytes(4);
    int width = request.number("width");
    if (width == 0 || grey.length < width) {
      throw new Refusal("text.bad-member", "width");
    }
    int height = grey.length / width;
    BinaryBitmap picture =
        new BinaryBitmap(
            new HybridBinarizer(
                new PlanarYUVLuminanceSource(grey, width, height, 0, 0, width, height, false)));
    try {
      Result[] codes =
          new QRCodeMultiReader().decodeMultiple(picture, Map.of(DecodeHintType.TRY_HARDER, true));
      return Reply.json(Json.array(Arrays.stream(codes).map(Result::getText).collect(toList())));
    } catch (NotFoundException none) {
      return Reply.json(new JsonArray());
    }
  }
}
