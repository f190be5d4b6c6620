package jp.genba.web.entry;

import java.util.function.Function;
import jp.genba.office.Office;
import jp.genba.text.Text;
import jp.genba.web.map.MapScreens;
import jp.genba.web.view.Box;
import jp.genba.web.view.Input;
import jp.genba.web.view.MapView;
import jp.genba.web.view.PlaceBox;
import jp.genba.web.view.View;

/**
 * Where something is: its address, buttons for its position, and the position's figures folded
 * away.
 */
public final class PlaceInputs {
  private PlaceInputs() {}

  /** Takes what gives the control of a field, by the field's name. */
  public static View of(Office office, Function<String, Input> control) {
    return View.of(
        new PlaceBox(control.apply("place"), office.id()),
        new MapView(MapScreens.centre(office), 12, "", false, true),
        Box.fold(
            Text.of("entry.coordinates"),
            false,
            Box.pair(control.apply("lat"), control.apply("lon"))),
        Input.hidden("accuracy", "").with(control.apply("accuracy").values()));
  }
}
