package fecgen.synth.bitstream;

import static java.util.stream.Collectors.joining;

import fecgen.synth.Attempt;
import java.util.List;
import java.util.stream.Stream;

/**
 * A program that is run on the way to a bitstream.
 *
 * @param origin where to get it, as a sentence
 */
record Step(Kind kind, String executable, String origin, List<String> arguments) {
  /** What the step's log tells. */
  enum Kind {
    NEXTPNR("placing and routing"),
    VENDOR("building"),
    PACK("packing");

    final String doing;

    Kind(String doing) {
      this.doing = doing;
    }
  }

  String shellLine(Attempt attempt) {
    List<String> more = kind == Kind.NEXTPNR ? attempt.nextpnrOptions() : List.of();
    return Stream.of(List.of(executable), arguments, more)
        .flatMap(List::stream)
        .collect(joining(" "));
  }
}
