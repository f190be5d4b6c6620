package jp.genba.server.prepare;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.change.Replica;
import jp.genba.files.ExcelWorkbooks;
import jp.genba.importing.Intake;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.Refusal;
import jp.genba.text.Text;

/** Gives an office's towns their shelters, from a file or from the lists of 国土地理院. */
record ShelterSource(Replica author, Office office, Downloads downloads, Remarks remarks) {
  void take(String from) throws IOException {
    if (!Source.isAddress(from)) {
      store(InputFile.read(Path.of(from)));
      return;
    }
    Set<String> fetched = new HashSet<>();
    // A town's own list is newer than the national one, and may name the same shelters otherwise.
    Map<Boolean, List<Municipality>> byNeed =
        office.municipalities().stream().collect(partitioningBy(this::hasNone));
    List<Text> kept = requireNonNull(byNeed.get(false)).stream().map(Municipality::name).toList();
    if (!kept.isEmpty()) {
      remarks.say(List.of(Text.of("prepare.shelters-kept", kept)));
    }
    for (Municipality town : requireNonNull(byNeed.get(true))) {
      List<String> addresses =
          Stream.of("2", "1")
              .map(list -> from.replace("{code}", town.id()).replace("{list}", list))
              .filter(fetched::add)
              .toList();
      // Both lists arrive before either is stored, or a second run would take the town for done.
      List<InputFile> files = new ArrayList<>();
      List<Refusal> missing = new ArrayList<>();
      for (String address : addresses) {
        try {
          files.add(downloads.read(address));
        } catch (Downloads.NotFound notFound) {
          missing.add(notFound);
        }
      }
      if (files.isEmpty()) {
        missing.forEach(remarks::fail);
      } else {
        missing.forEach(notFound -> remarks.say(notFound.reasons()));
      }
      files.forEach(file -> remarks.attempt(() -> store(file)));
    }
  }

  private boolean hasNone(Municipality town) {
    return author
        .read(records -> records.find(Query.of(RecordType.SHELTER).in(town).drill(false).newest(1)))
        .isEmpty();
  }

  private void store(InputFile file) {
    Options options = new Options().type(RecordType.SHELTER.id());
    if (office instanceof Municipality) {
      options.set("municipality", office.id());
    }
    remarks.say(new Intake(new ExcelWorkbooks()).save(file, options, author).summary());
  }
}
