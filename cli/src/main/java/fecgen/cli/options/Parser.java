package fecgen.cli.options;

import fecgen.cli.terminal.Errors;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Sets picocli up to read a command line. */
public final class Parser {
  private Parser() {}

  public static CommandLine of(Object command) {
    var parser = new CommandLine(command);
    lowerChoices(parser);
    return parser
        .registerConverter(Path.class, Parser::pathOf)
        .setExpandAtFiles(false)
        .setUsageHelpLongOptionsMaxWidth(26);
  }

  /** An empty path is usually a script's unset variable, and Java would take it as "here". */
  private static Path pathOf(String text) {
    if (text.isEmpty()) {
      throw new TypeConversionException("the path is empty");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(Errors.problemWith(e));
    }
  }

  /** Spells every enum option's values in lower case, in errors and in shell completion. */
  private static void lowerChoices(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    for (OptionSpec option : List.copyOf(spec.options())) {
      if (option.type().isEnum() && option.group() == null) {
        Object[] values = option.type().getEnumConstants();
        List<String> names =
            Arrays.stream(values)
                .map(value -> value.toString().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        spec.remove(option);
        spec.addOption(
            option.toBuilder()
                .completionCandidates(names)
                .converters(text -> values[indexOf(text, names)])
                .build());
      }
    }
    command.getSubcommands().values().forEach(Parser::lowerChoices);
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
