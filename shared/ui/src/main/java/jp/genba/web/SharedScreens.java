package jp.genba.web;

import jp.genba.web.dispatch.DispatchScreens;
import jp.genba.web.entry.ChoiceScreens;
import jp.genba.web.entry.EntryScreens;
import jp.genba.web.entry.NewGaugeScreen;
import jp.genba.web.entry.PlaceLookup;
import jp.genba.web.entry.SavedScreen;
import jp.genba.web.http.Assets;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.office.DutyScreens;
import jp.genba.web.office.OfficeScreens;
import jp.genba.web.record.ListScreen;
import jp.genba.web.record.PhotoScreens;
import jp.genba.web.record.RecordScreens;
import jp.genba.web.report.DistrictScreen;
import jp.genba.web.river.RiverScreens;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.survey.SurveyScreens;

/** The screens that the field app and the console both have, at the same addresses. */
public final class SharedScreens {
  private SharedScreens() {}

  public static void addTo(Routes<? extends ScreenContext> routes) {
    Assets.addTo(routes);
    OfficeScreens.addTo(routes);
    DispatchScreens.addTo(routes);
    SurveyScreens.addTo(routes);
    routes.get("/rivers", Permission.READING, SharedScreens::situation);
    routes.get("/site", Permission.READING, RiverScreens::site);
    routes.get("/new", Permission.WORKING, ChoiceScreens::menu);
    routes.get("/entry", Permission.WORKING, EntryScreens::form);
    routes.post("/entry", Permission.WORKING, EntryScreens::save);
    routes.post("/entry/preview", Permission.WORKING, EntryScreens::preview);
    routes.post("/entry/discard", Permission.WORKING, EntryScreens::discard);
    routes.post("/places", Permission.WORKING, PlaceLookup::answer);
    routes.get("/districts", Permission.READING, DistrictScreen::show);
    routes.get("/gauge/new", Permission.WORKING, NewGaugeScreen::form);
    routes.post("/gauge/new", Permission.WORKING, NewGaugeScreen::add);
    routes.get("/saved", Permission.WORKING, SavedScreen::show);
    routes.get("/records", Permission.READING, ListScreen::show);
    routes.get("/record", Permission.READING, RecordScreens::show);
    routes.post("/record/set", Permission.WORKING, RecordScreens::set);
    routes.post("/record/settle", Permission.WORKING, RecordScreens::settle);
    routes.get("/photo", Permission.READING, RecordScreens::photo);
    routes.get("/photo/add", Permission.WORKING, PhotoScreens::form);
    routes.post("/photo/add", Permission.WORKING, PhotoScreens::add);
    routes.post("/photo/remove", Permission.WORKING, RecordScreens::removePhoto);
  }

  /** The app's first screen. */
  public static Reply situation(ScreenContext context) {
    return RiverScreens.rivers(context, DutyScreens::firstPressing);
  }
}
