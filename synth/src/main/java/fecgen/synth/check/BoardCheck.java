package fecgen.synth.check;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Expected;
import fecgen.hdlgen.port.StatusBits;
import fecgen.model.Received;
import fecgen.synth.bitstream.BuildRecord;
import fecgen.synth.bitstream.SelfTest;
import fecgen.synth.link.BoardFault;
import fecgen.synth.link.Identity;
import fecgen.synth.link.Line;
import fecgen.synth.link.RemoteCore;
import fecgen.synth.link.RemoteCore.Answer;
import fecgen.synth.link.RemoteCore.Greeting;
import fecgen.synth.link.RemoteCore.Verdict;
import fecgen.synth.link.SimulatedLine;
import fecgen.tools.Progress;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Asks a board what it is, then holds its encoder and decoder against the model. */
public final class BoardCheck {
  private final Core core;
  private final BuildRecord build;
  private final Line line;
  private final RemoteCore remote;
  private @Nullable Greeting greeting;
  private int encoded;
  private int decoded;
  private int uncorrectable;

  private BoardCheck(Core core, BuildRecord build, Line line) {
    this.core = core;
    this.build = build;
    this.line = line;
    remote = new RemoteCore(core, build.board(), line);
  }

  /** Sends {@code words} words through each core, and stops at the first fault. */
  public static CheckReport run(
      Core core, BuildRecord build, Line line, int words, long seed, Progress progress) {
    var check = new BoardCheck(core, build, line);
    progress.begin("testing the board", words);
    try {
      check.greet();
      var source = new Words(core, seed);
      for (int index = 0; index < words; index++) {
        check.decode(source.damage(check.encode(source.message()), index));
        progress.advance(1);
      }
      return check.report(null);
    } catch (BoardFault fault) {
      return check.report(fault.getMessage());
    } finally {
      progress.end();
    }
  }

  private void greet() {
    Greeting heard = remote.identify();
    greeting = heard;
    Identity wanted = Identity.of(build.options());
    if (!heard.identity().equals(wanted)) {
      throw new BoardFault(
          "wrong bitstream: the board holds the core %s, but this folder is for %s."
              .formatted(heard.identity(), wanted));
    }
    if (heard.selfTest() == Verdict.RUNNING) {
      line.allow(
          Duration.ofSeconds(new SelfTest(core).cycles()).dividedBy(build.board().clockHz()));
      while (line.read().length > 0) {
        // The board says nothing unasked: this only lets its time pass.
      }
      heard = remote.identify();
      greeting = heard;
    }
    if (heard.selfTest() != Verdict.PASSED) {
      throw new BoardFault(
          "the board's self-test %s. Check the cores with fecgen cosim, and the board's clock and supply."
              .formatted(heard.selfTest() == Verdict.FAILED ? "failed" : "never ended"));
    }
    if (line instanceof SimulatedLine simulated && !simulated.showsPass()) {
      throw new BoardFault("the self-test passed, but the LED that should show it is dark.");
    }
  }

  private int[] encode(int[] message) {
    int[] codeword = core.code().encode(message);
    compare("encoder", encoded, remote.encode(message), new Answer(codeword, 0));
    encoded++;
    return codeword;
  }

  private void decode(Received word) {
    Expected expected = Expected.of(core.code(), core.options(), word, false);
    int status = expected.status(false);
    compare("decoder", decoded, remote.decode(word), new Answer(expected.symbols(), status));
    decoded++;
    uncorrectable += expected.failed() ? 1 : 0;
  }

  private static void compare(String role, int word, Answer found, Answer wanted) {
    String where = "the %s differs from the model on word %d: ".formatted(role, word);
    if (found.status() != wanted.status()) {
      throw new BoardFault(
          where + "it says %s, and the model %s.".formatted(status(found), status(wanted)));
    }
    int at = Arrays.mismatch(found.symbols(), wanted.symbols());
    if (at >= 0) {
      throw new BoardFault(
          where
              + "symbol %d is %d, and should be %d."
                  .formatted(at, found.symbols()[at], wanted.symbols()[at]));
    }
  }

  private static String status(Answer answer) {
    int status = answer.status();
    return "%s (status 0x%04x)"
        .formatted(
            StatusBits.FAILED.of(status) == 1
                ? "failed"
                : "an error count of " + StatusBits.ERRORS.of(status),
            status);
  }

  private CheckReport report(@Nullable String problem) {
    return new CheckReport(
        problem == null,
        greeting == null ? null : greeting.identity().toString(),
        greeting == null ? null : greeting.selfTest().name().toLowerCase(Locale.ROOT),
        encoded,
        decoded,
        uncorrectable,
        remote.repeats(),
        problem);
  }
}
