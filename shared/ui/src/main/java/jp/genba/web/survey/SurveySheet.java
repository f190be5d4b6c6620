package jp.genba.web.survey;

import java.util.List;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.sync.Photo;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Url;
import jp.genba.web.record.RecordViews;
import jp.genba.web.record.SurveyCard;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Box;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picture;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** One house's survey on paper: its answers, its arithmetic, its history and its photos. */
final class SurveySheet {
  private SurveySheet() {}

  static Reply print(ScreenContext context) {
    FieldRecord house = context.access().record(context.request().text("id"));
    if (!house.is(RecordType.BUILDING)) {
      throw new Refusal("view.no-such-page");
    }
    RecordViews views = RecordViews.of(context);
    List<FieldRecord> photos = context.read(records -> Photo.of(house, records));
    Text title = Text.of("survey.sheet").drilled(house.drill());
    View body =
        View.of(
            Note.heading(
                Text.of(
                    "text.aside",
                    title,
                    Text.of("text.pair", house.label("serial"), Houses.number(house)))),
            Box.line(View.each(views.words().marks(house), mark -> Note.badge(Tone.WARNING, mark))),
            SurveyCard.result(house),
            views.details(house),
            SurveyCard.steps(context, house),
            Box.line(
                View.each(
                    photos,
                    photo ->
                        new Picture(Url.of("/photo", "id", photo.id()), Text.of("records.photo")))),
            Note.of(Text.of("survey.no-photo")).onlyIf(photos.isEmpty()),
            Note.quiet(Text.of("survey.not-a-certificate")));
    return context
        .pages()
        .printable(
            title,
            out -> {
              out.html().writeContent("<section class=\"paper survey stack\">");
              body.write(out);
              out.html().writeContent("</section>");
            });
  }
}
