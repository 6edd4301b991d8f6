package fecgen.cli.terminal;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import fecgen.cli.files.Output;
import fecgen.tools.Progress;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;

/** The standard streams: results go to {@code out}, progress and messages to {@code err}. */
public final class Terminal {
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean showsProgress;
  private volatile boolean barMayBeShowing;

  public Terminal(InputStream in, OutputStream out, PrintStream err, boolean showsProgress) {
    this.in = in;
    this.out = out;
    this.err = err;
    this.showsProgress = showsProgress;
  }

  public static Terminal ofProcess() {
    // System.out would hide a full disk.
    return new Terminal(
        System.in, new FileOutputStream(FileDescriptor.out), System.err, errorsGoToScreen());
  }

  private static boolean errorsGoToScreen() {
    try {
      return !"dumb".equals(System.getenv("TERM"))
          && Path.of("/dev/stderr").toRealPath().toString().matches("/dev/(pts/|tty).*");
    } catch (IOException e) {
      return false;
    }
  }

  public InputStream in() {
    return in;
  }

  public Output out() {
    return Output.toStream(out, "standard output");
  }

  /** Prints a result, ending its last line. */
  public void print(String text) {
    try (Output output = out()) {
      output.write(text.endsWith("\n") ? text : text + "\n");
      output.commit();
    }
  }

  /** Prints maps, lists and records as one line of JSON, with fields' names in snake case. */
  public void printJson(Object value) {
    print(gson().toJson(value));
  }

  public static Gson gson() {
    return new GsonBuilder()
        .setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true))
        .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
        .serializeNulls()
        .disableHtmlEscaping()
        .create();
  }

  /** Prints "fecgen: " and the message on standard error. */
  public void note(String message) {
    err.println((barMayBeShowing ? ProgressLine.ERASE : "") + "fecgen: " + message);
  }

  /** A progress bar on standard error, if that is a screen. */
  public Progress progress() {
    barMayBeShowing = showsProgress;
    return showsProgress ? new ProgressLine(err, ProgressLine.PATIENCE) : Progress.NONE;
  }
}
