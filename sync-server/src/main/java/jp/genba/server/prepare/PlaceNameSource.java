package jp.genba.server.prepare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jp.genba.change.Replica;
import jp.genba.intake.InputFile;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.place.PlaceFile;
import jp.genba.text.Json;
import jp.genba.text.Refusal;

/** Gives an office's towns their place names, from a file or from Geolonia's API. */
record PlaceNameSource(Replica author, Office office, Downloads downloads, Remarks remarks) {
  void take(String from) throws IOException {
    if (!Source.isAddress(from)) {
      store(InputFile.read(Path.of(from)));
      return;
    }
    String address =
        from.matches("(?i).*[.](json|csv)") ? from : from.replaceFirst("/+$", "") + ".json";
    InputFile first = downloads.read(address);
    if (PlaceFile.begins(first)) {
      store(first);
      return;
    }
    List<String> listed = listed(first, address);
    for (Municipality town : office.municipalities()) {
      List<String> names =
          listed.stream()
              .filter(name -> PlaceFile.townNamed(name).equals(Optional.of(town)))
              .toList();
      if (names.isEmpty()) {
        remarks.fail(new Refusal("prepare.town-not-listed", address, town.name()));
      }
      for (String name : names) {
        String file = address.replaceFirst("[.][a-zA-Z]+$", "") + "/北海道/" + name + ".json";
        try {
          InputFile fetched = downloads.read(file);
          remarks.attempt(() -> store(fetched));
        } catch (Downloads.NotFound missing) {
          remarks.fail(missing);
        }
      }
    }
  }

  /** The index names each town with its county, and 札幌市 by its wards. */
  private static List<String> listed(InputFile index, String address) {
    try {
      return Json.strings(Json.object(index.document()), "北海道");
    } catch (Refusal notTheIndex) {
      throw new Refusal("prepare.not-the-index", address);
    }
  }

  private void store(InputFile file) {
    PlaceFile names = PlaceFile.read(file, office);
    remarks.say(author.write(names::saveTo));
  }
}
