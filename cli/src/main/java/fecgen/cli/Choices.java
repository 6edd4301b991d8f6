package fecgen.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Spells every enum option's values in lower case, in errors and in shell completion. */
final class Choices {
  private Choices() {}

  static void applyTo(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    for (OptionSpec option : List.copyOf(spec.options())) {
      if (option.type().isEnum() && option.group() == null) {
        Object[] values = option.type().getEnumConstants();
        List<String> names =
            Arrays.stream(values).map(value -> value.toString().toLowerCase(Locale.ROOT)).toList();
        spec.remove(option);
        spec.addOption(
            option.toBuilder()
                .completionCandidates(names)
                .converters(text -> values[indexOf(text, names)])
                .build());
      }
    }
    command.getSubcommands().values().forEach(Choices::applyTo);
  }

  private static int indexOf(String text, List<String> names) {
    int index = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new TypeConversionException(
          "'" + text + "' is not " + String.join(", ", names).replaceFirst(", ([^,]*)$", " or $1"));
    }
    return index;
  }
}
