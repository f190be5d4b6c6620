package jp.genba.server.paper;

import gg.jte.generated.server.JtePaperGenerated;
import gg.jte.generated.server.JteStandaloneGenerated;
import java.util.List;
import jp.genba.files.Paper;
import jp.genba.text.Language;
import jp.genba.text.Resources;
import jp.genba.text.Text;
import jp.genba.web.view.Out;
import jp.genba.web.view.View;

/** Papers as a page that prints on A4. */
public record PrintPage(Text title, List<Paper> papers) implements View {
  /** A file that needs nothing beside it. */
  public String standalone(Language language) {
    View page =
        out ->
            JteStandaloneGenerated.render(
                out.html(), null, out, this, Resources.text("web/print.css"));
    return page.html(language);
  }

  @Override
  public void write(Out out) {
    papers.forEach(paper -> JtePaperGenerated.render(out.html(), null, out, paper));
  }
}
