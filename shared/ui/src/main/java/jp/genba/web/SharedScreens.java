package jp.genba.web;

import jp.genba.web.entry.ChoiceScreens;
import jp.genba.web.entry.EntryScreens;
import jp.genba.web.entry.SavedScreen;
import jp.genba.web.http.Assets;
import jp.genba.web.http.Need;
import jp.genba.web.http.Routes;
import jp.genba.web.map.MapScreens;
import jp.genba.web.office.OfficeScreens;
import jp.genba.web.record.ListScreen;
import jp.genba.web.record.RecordScreens;
import jp.genba.web.river.RiverScreens;
import jp.genba.web.screen.Visit;

/** The screens that the field app and the console both have, at the same addresses. */
public final class SharedScreens {
  private SharedScreens() {}

  public static void addTo(Routes<? extends Visit> routes) {
    Assets.addTo(routes);
    OfficeScreens.addTo(routes);
    routes.get("/rivers", Need.READING, RiverScreens::rivers);
    routes.get("/site", Need.READING, RiverScreens::site);
    routes.get("/new", Need.WORKING, ChoiceScreens::menu);
    routes.get("/entry", Need.WORKING, EntryScreens::form);
    routes.post("/entry", Need.WORKING, EntryScreens::save);
    routes.post("/entry/preview", Need.WORKING, EntryScreens::preview);
    routes.post("/entry/discard", Need.WORKING, EntryScreens::discard);
    routes.get("/saved", Need.WORKING, SavedScreen::show);
    routes.get("/records", Need.READING, ListScreen::show);
    routes.get("/record", Need.READING, RecordScreens::show);
    routes.post("/record/set", Need.WORKING, RecordScreens::set);
    routes.post("/record/settle", Need.WORKING, RecordScreens::settle);
    routes.get("/photo", Need.READING, RecordScreens::photo);
    routes.post("/photo/remove", Need.WORKING, RecordScreens::removePhoto);
    routes.get("/map", Need.READING, MapScreens::show);
    routes.get("/map/points", Need.READING, MapScreens::points);
    routes.get("/tile", Need.READING, MapScreens::tile);
  }
}
