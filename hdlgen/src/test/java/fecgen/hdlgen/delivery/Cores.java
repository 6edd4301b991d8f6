package fecgen.hdlgen.delivery;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.ListRequest;
import fecgen.model.internal.spec.CodeOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** Cores from command-line words. */
final class Cores {
  private Cores() {}

  static Core of(String line) {
    CoreOptions options = CoreOptions.DEFAULTS;
    List<String> code = new ArrayList<>();
    for (Iterator<String> words = List.of(line.split(" ", -1)).iterator(); words.hasNext(); ) {
      String word = words.next();
      switch (word) {
        case "--name" -> options = options.withName(words.next());
        case "--erasures" -> options = options.withErasures(true);
        case "--lanes" -> options = options.withLanes(Integer.parseInt(words.next()));
        case "--radius" ->
            options = options.withList(ListRequest.of(Integer.parseInt(words.next())));
        case "--output" -> options = options.withOutput(CoreOptions.Output.valueOf(upper(words)));
        case "--on-failure" ->
            options = options.withOnFailure(CoreOptions.OnFailure.valueOf(upper(words)));
        case "--optimize" ->
            options = options.withOptimize(CoreOptions.Optimize.valueOf(upper(words)));
        default -> code.add(word);
      }
    }
    return Core.of(CodeOptions.parse(code).toCode(), options);
  }

  /** Writes what generate would into a new folder, whose name has a space, and returns it. */
  static Path write(Core core, Path parent) throws IOException {
    Path folder = parent.resolve("my " + core.name());
    for (var file : Delivery.files(core).entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
    return folder;
  }

  private static String upper(Iterator<String> words) {
    return words.next().toUpperCase(Locale.ROOT);
  }
}
