package fecgen.cli.terminal;

import fecgen.cli.files.FileProblem;
import fecgen.model.InvalidInputException;
import fecgen.tools.BadSettingException;
import fecgen.tools.MissingToolException;
import fecgen.tools.Shutdown;
import fecgen.tools.ToolFailedException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever a command throws into a message and an exit status. */
public final class Errors {
  private Errors() {}

  public static int report(Throwable thrown, Terminal terminal) {
    if (thrown instanceof ExecutionException && thrown.getCause() != null) {
      return report(thrown.getCause(), terminal);
    }
    if (Shutdown.hasBegun()) {
      // The signal is the cause, and sets the exit status.
      return ExitStatus.FAILURE;
    }
    if (thrown instanceof FileProblem problem && problem.isClosedPipe()) {
      return ExitStatus.CLOSED_PIPE;
    }
    int status = statusOf(thrown);
    terminal.note(status == ExitStatus.INTERNAL_ERROR ? internalError(thrown) : messageOf(thrown));
    return status;
  }

  private static int statusOf(Throwable thrown) {
    if (thrown instanceof MissingToolException) {
      return ExitStatus.MISSING_TOOL;
    }
    if (thrown instanceof ToolFailedException) {
      return ExitStatus.FAILURE;
    }
    boolean usersToMend =
        thrown instanceof InvalidInputException
            || thrown instanceof BadSettingException
            || thrown instanceof ParameterException
            || thrown instanceof InvalidPathException
            || thrown instanceof UncheckedIOException
            || thrown instanceof IOException
            || thrown instanceof OutOfMemoryError;
    return usersToMend ? ExitStatus.BAD_INPUT : ExitStatus.INTERNAL_ERROR;
  }

  private static String messageOf(Throwable thrown) {
    if (thrown instanceof ParameterException usage) {
      return usageError(usage);
    }
    if (thrown instanceof OutOfMemoryError) {
      return "out of memory. Give Java more, as in JAVA_OPTS=-Xmx4g, or choose a smaller code.";
    }
    if (thrown instanceof InvalidPathException path) {
      return problemWith(path) + ".";
    }
    if (thrown instanceof IOException unexplained) {
      return String.valueOf(FileProblem.inScratch(unexplained).getMessage());
    }
    return String.valueOf(thrown.getMessage());
  }

  public static String problemWith(InvalidPathException path) {
    return path.getInput().chars().allMatch(c -> c < 0x80)
        ? String.valueOf(path.getMessage())
        : "Java cannot spell the path %s in this locale. Set LC_ALL=C.UTF-8, or keep to ASCII"
            .formatted(path.getInput());
  }

  private static String usageError(ParameterException error) {
    String message = String.valueOf(error.getMessage());
    var command = error.getCommandLine().getCommandSpec();
    if (error instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String kind = command.parent() == null ? "unknown command" : "unexpected argument";
      message =
          "%s '%s'"
              .formatted(
                  unmatched.isUnknownOption() ? "unknown option" : kind,
                  unmatched.getUnmatched().get(0));
      List<String> similar = unmatched.getSuggestions();
      if (!similar.isEmpty()) {
        message +=
            ". Did you mean "
                + String.join(" or ", similar.subList(0, Math.min(2, similar.size())))
                + "?";
      }
    }
    return "%s%s%s See %s --help."
        .formatted(
            Character.toLowerCase(message.charAt(0)),
            message.substring(1),
            message.endsWith(".") || message.endsWith("?") ? "" : ".",
            command.qualifiedName());
  }

  private static String internalError(Throwable thrown) {
    if (System.getenv("FECGEN_DEBUG") == null) {
      return "internal error: "
          + thrown
          + ". Please report it; FECGEN_DEBUG=1 shows where it arose.";
    }
    var trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return "internal error: " + trace;
  }
}
