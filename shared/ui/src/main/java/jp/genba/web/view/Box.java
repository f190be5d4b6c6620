package jp.genba.web.view;

import gg.jte.generated.web.JteBoxGenerated;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** Views that belong together, with a heading where they need one. */
public record Box(Shape shape, @Nullable Text title, View body) implements View {
  public enum Shape {
    CARD,
    /** Closed until it is tapped, for what is rare. */
    FOLD,
    OPEN_FOLD,
    STACK,
    /** Side by side where there is room. */
    COLUMNS,
    /** A wide part, with a narrow one beside it where there is room. */
    BESIDE,
    /** Two short fields, always side by side. */
    PAIR,
    /** Wider than a phone, and so scrolled sideways. */
    SCROLL,
    /** Buttons or badges in a line. */
    LINE,
    /** Large buttons in a grid. */
    TILES,
    /** A drawing, and beside it what it explains. */
    FIGURE
  }

  public static Box card(@Nullable Text title, View... body) {
    return new Box(Shape.CARD, title, View.of(body));
  }

  public static Box fold(Text title, boolean open, View... body) {
    return new Box(open ? Shape.OPEN_FOLD : Shape.FOLD, title, View.of(body));
  }

  public static Box stack(View... body) {
    return new Box(Shape.STACK, null, View.of(body));
  }

  public static Box columns(View... body) {
    return new Box(Shape.COLUMNS, null, View.of(body));
  }

  public static Box beside(View wide, View narrow) {
    return new Box(Shape.BESIDE, null, View.of(wide, narrow));
  }

  public static Box pair(View left, View right) {
    return new Box(Shape.PAIR, null, View.of(left, right));
  }

  public static Box scrolling(View body) {
    return new Box(Shape.SCROLL, null, body);
  }

  public static Box line(View... body) {
    return new Box(Shape.LINE, null, View.of(body));
  }

  public static Box tiles(View... body) {
    return new Box(Shape.TILES, null, View.of(body));
  }

  @Override
  public void write(Out out) {
    JteBoxGenerated.render(out.html(), null, out, this);
  }
}
