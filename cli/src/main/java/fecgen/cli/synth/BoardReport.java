package fecgen.cli.synth;

import fecgen.cli.terminal.Table;
import fecgen.synth.Usage;
import fecgen.synth.bitstream.BoardProject;
import fecgen.synth.bitstream.Build;
import fecgen.synth.board.Board;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code synth --board} prints. */
record BoardReport(
    String name,
    String board,
    String outcome,
    @Nullable String bitstream,
    boolean programmed,
    int luts,
    int flipFlops,
    int blockRams,
    int multipliers,
    Map<String, Integer> otherCells,
    List<Usage> usage,
    double clockMhz,
    @Nullable Double mhz,
    int baud,
    @Nullable String problem) {
  static BoardReport of(BoardProject project, Build build, Path folder, boolean programmed) {
    boolean built = build.outcome() == Build.Outcome.BUILT;
    return new BoardReport(
        project.core().name(),
        project.board().id(),
        build.outcome().name().toLowerCase(Locale.ROOT),
        built ? folder.resolve(project.bitstream()).toString() : null,
        programmed,
        build.area().luts(),
        build.area().flipFlops(),
        build.area().blockRams(),
        build.area().multipliers(),
        build.area().otherCells(),
        build.usage(),
        project.board().clockHz() / 1e6,
        build.mhz(),
        project.board().baud(),
        build.problem());
  }

  String text(Board target) {
    var table = new Table();
    table.add("Board", "%s (%s)".formatted(target.name(), target.part()));
    var cells =
        new StringBuilder(
            "LUTs: %,d; flip-flops: %,d; block RAMs: %,d".formatted(luts, flipFlops, blockRams));
    if (multipliers > 0) {
      cells.append("; multipliers: %,d".formatted(multipliers));
    }
    otherCells.forEach((type, count) -> cells.append("; %s: %,d".formatted(type, count)));
    table.add("Yosys", cells.toString());
    if (!usage.isEmpty()) {
      table.add("Chip", String.join(", ", usage.stream().map(Usage::toString).toList()));
    }
    if (mhz != null) {
      table.add("Clock", "%s MHz; the design reaches %.1f MHz".formatted(target.megahertz(), mhz));
    }
    table.add("Serial", baud + " baud");
    if (target.notes() != null) {
      table.addWrapped("Note", target.notes());
    }
    if (bitstream != null) {
      table.add("Bitstream", bitstream + (programmed ? ", now on the board" : ""));
      if (!programmed && target.loader() != null) {
        table.add("To load it", "openFPGALoader -b " + target.loader() + " " + bitstream);
      }
    }
    return table.toString();
  }
}
