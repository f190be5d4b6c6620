package jp.genba.web.view;

import gg.jte.generated.web.JteFormGenerated;
import jp.genba.text.Text;

/**
 * A form. What the server answers, short of moving on, appears above its button, and what was typed
 * stays as it is.
 *
 * @param preview an address that is told of every edit, and answers with what it would come to
 */
public record Form(Way way, String address, Text submit, View body, String preview)
    implements View {
  public enum Way {
    POST,
    /** Posted by the browser itself, so that it can offer to keep a password. */
    PLAIN_POST,
    /** Only holds the fields that an upload sends along. */
    AROUND,
    /** Sets the page's own query. */
    FILTER
  }

  public static Form post(String address, Text submit, View... body) {
    return new Form(Way.POST, address, submit, View.of(body), "");
  }

  public static Form filter(String address, Text submit, View... body) {
    return new Form(Way.FILTER, address, submit, View.of(body), "");
  }

  public static Form around(View... body) {
    return new Form(Way.AROUND, "", Text.plain(""), View.of(body), "");
  }

  public Form previewedAt(String other) {
    return new Form(way, address, submit, body, other);
  }

  /** Where the answer to the preview goes. */
  public static View previewSlot() {
    return out -> out.html().writeContent("<div class=\"preview stack\"></div>");
  }

  @Override
  public void write(Out out) {
    JteFormGenerated.render(out.html(), null, out, this);
  }
}
