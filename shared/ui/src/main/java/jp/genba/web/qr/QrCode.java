package jp.genba.web.qr;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import gg.jte.generated.web.JteQrCodeGenerated;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.view.Out;
import jp.genba.web.view.View;

/** A text as a QR code on the page. */
public record QrCode(String content, Text description) implements View {
  @Override
  public void write(Out out) {
    BitMatrix modules = modules();
    StringBuilder path = new StringBuilder();
    for (int y = 0; y < modules.getHeight(); y++) {
      for (int x = 0; x < modules.getWidth(); x++) {
        if (modules.get(x, y)) {
          path.append('M').append(x).append(' ').append(y).append("h1v1h-1z");
        }
      }
    }
    JteQrCodeGenerated.render(
        out.html(), null, out.say(description), modules.getWidth(), path.toString());
  }

  private BitMatrix modules() {
    try {
      return new QRCodeWriter().encode(content, BarcodeFormat.QR_CODE, 0, 0);
    } catch (WriterException e) {
      throw new Refusal("qr.too-long");
    }
  }
}
