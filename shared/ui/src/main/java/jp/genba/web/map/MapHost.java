package jp.genba.web.map;

import com.google.gson.JsonArray;
import jp.genba.web.http.Reply;
import jp.genba.web.view.View;

/**
 * What the app and the console each add to the map.
 *
 * @param <V> what a screen is told of its user
 */
public interface MapHost<V> {
  /** Says that there is no street map yet, and how this user gets one. */
  View withoutStreets(V context);

  /** Buttons at the head of the legend. */
  default View tools(V context) {
    return View.NONE;
  }

  /** Lets a page with the map fetch its {@link #online} layers. */
  default Reply allowingOnline(V context, Reply page) {
    return page;
  }

  /** The layers that the browser may fetch from the internet. */
  default JsonArray online(V context) {
    return new JsonArray();
  }
}
