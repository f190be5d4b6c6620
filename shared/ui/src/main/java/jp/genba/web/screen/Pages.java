package jp.genba.web.screen;

import java.util.function.BiFunction;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Document;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.Unframed;
import jp.genba.web.view.View;

/**
 * Makes the replies to one request, in its user's language.
 *
 * @param frame puts a title and a body into the frame of the app or the console
 */
public record Pages(Request request, Language language, BiFunction<Text, View, Document> frame) {
  /** A whole page. */
  public Reply page(Text title, View... body) {
    return part(frame.apply(title, View.of(body)));
  }

  /** A part of a page, for its script to put in place. */
  public Reply part(View... views) {
    return Reply.html(View.of(views).html(language));
  }

  /** A page for the printer, with no frame. */
  public Reply printable(Text title, View paper) {
    return part(
        new Document(
            title,
            "light",
            "",
            new Unframed(title, View.of(Box.line(Action.back(), Action.print()), paper))));
  }

  public Reply goTo(String address) {
    return Reply.goTo(request, address);
  }

  /** Says why something could not be done, in place or as a page. */
  public Reply problem(Text reason, int status) {
    View notice = Note.notice(Tone.ERROR, reason);
    return (request.isPartial() ? part(notice) : page(Text.of("view.problem"), notice))
        .withStatus(status);
  }
}
