package fecgen.cli.options;

import fecgen.cli.terminal.Terminal;
import fecgen.hdlgen.Core;
import fecgen.hdlgen.CoreFiles;
import fecgen.model.InvalidInputException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * What all commands share. A command returns an {@code ExitStatus}, or throws what {@code Errors}
 * reports.
 */
@Command(
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    footerHeading = "%nExamples:%n")
public abstract class Subcommand implements Callable<Integer> {
  @Spec
  @SuppressWarnings("NullAway.Init")
  protected CommandSpec spec;

  @Option(names = "--json", order = 100, description = "Print results as JSON, one object a line.")
  public boolean json;

  @Option(
      names = {"-h", "--help"},
      order = 101,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  protected final Program program() {
    return (Program) spec.root().userObject();
  }

  protected final Terminal terminal() {
    return program().terminal();
  }

  /** Says so if the folder that --rtl names has one side only. */
  protected final void noteMissingSide(@Nullable Path folder, Core core) {
    if (folder != null) {
      CoreFiles.read(folder, core)
          .supplied()
          .ifPresent(
              role ->
                  terminal()
                      .note(
                          "%s has no %s, so a new one is checked in its place."
                              .formatted(folder, role)));
    }
  }

  protected static void refuseIf(boolean fault, String message) {
    if (fault) {
      throw new InvalidInputException(message);
    }
  }

  /** Prints a result: {@code value} as JSON with --json, and otherwise {@code text}. */
  protected final void report(Object value, String text) {
    if (json) {
      terminal().printJson(value);
    } else {
      terminal().print(text);
    }
  }
}
