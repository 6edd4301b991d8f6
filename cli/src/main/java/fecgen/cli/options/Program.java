package fecgen.cli.options;

import fecgen.cli.terminal.Terminal;
import java.util.List;

/** What a command may ask of the program that runs it. */
public interface Program {
  Terminal terminal();

  /** Runs another command line on the same terminal, and returns its exit status. */
  int run(List<String> arguments);
}
