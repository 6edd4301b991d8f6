package fecgen.cli.options;

import fecgen.cli.files.OutputFolder;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The options of a command that fills a folder. */
public final class FolderMixin {
  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "DIR",
      order = 1,
      description = "The folder to write to. Required.")
  @SuppressWarnings("NullAway.Init")
  public Path path;

  @Option(
      names = "--force",
      order = 2,
      description = "Give up files in the way: yours, and fecgen's that were edited.")
  boolean force;

  public OutputFolder folder() {
    return new OutputFolder(path, force);
  }
}
