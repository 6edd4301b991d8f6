package fecgen.cli.setup;

import fecgen.cli.options.Subcommand;
import fecgen.cli.terminal.ExitStatus;
import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a script that completes commands and options in Bash and Zsh.",
    footer = "  source <(fecgen completion)")
public final class CompletionCommand extends Subcommand {
  @Override
  public Integer call() {
    String script = AutoComplete.bash("fecgen", spec.root().commandLine());
    report(Map.of("script", script), script);
    return ExitStatus.SUCCESS;
  }
}
