package fecgen.sim;

import static org.junit.jupiter.api.Named.named;

import fecgen.hdlgen.Core;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** Cores that between them span every field, form and option, written as on the command line. */
final class Catalogue {
  private Catalogue() {}

  static Stream<Named<Supplier<Core>>> quick() {
    return cores(
        """
        --n 255 --k 239 --q 256
        --n 255 --k 223 --q 256 --erasures
        --n 7 --k 3 --q 7 --points 0..6
        --n 16 --k 7 --q 16 --form evaluation
        --n 25 --k 14 --q 25 --form evaluation
        --n 15 --k 3 --q 16
        --n 40 --k 29 --q 929
        --n 70 --k 60 --q 65536
        --n 2 --k 1 --q 2
        --n 2 --k 1 --q 3 --optimize latency
        --n 3 --k 2 --q 3 --erasures --output codeword
        --n 7 --k 1 --q 8 --erasures
        --n 12 --k 8 --q 65537 --erasures
        --n 27 --k 20 --q 27 --first-root 5 --erasures --output codeword
        --n 17 --k 11 --q 256 --root-step 15 --first-root 3 --field-poly 0x11b --on-failure passthrough
        --n 6 --k 2 --q 13 --points 3,5,9,0,12,1 --erasures --output codeword --on-failure passthrough
        --n 8 --k 3 --q 9 --form evaluation --erasures --optimize latency
        --preset j83b --output codeword
        --preset dvb --optimize latency
        --preset ccsds-239 --n 40 --k 24 --interleave 2 --erasures
        --n 10 --k 6 --q 11 --interleave 3 --output codeword --on-failure passthrough
        --n 15 --k 7 --q 16 --interleave 5 --output codeword
        --n 9 --k 4 --q 9 --interleave 8
        --n 31 --k 25 --q 32 --lanes 4 --erasures
        --n 12 --k 7 --q 13 --lanes 3 --output codeword
        --n 30 --k 26 --q 1024 --lanes 7 --optimize latency
        --n 7 --k 3 --q 8 --lanes 8 --erasures --on-failure passthrough
        --n 200 --k 194 --q 256 --erasures
        """);
  }

  /** Each kind of Berlekamp-Massey solver, normalised Berlekamp-Welch, and the slow cores. */
  static Stream<Named<Supplier<Core>>> solvers() {
    return cores(
        """
        --n 255 --k 239 --q 256 --solver syndrome
        --n 53 --k 38 --q 64 --first-root 9 --root-step 5 --solver syndrome
        --n 16 --k 9 --q 16 --lanes 3 --erasures --solver syndrome
        --n 200 --k 184 --q 256 --erasures --solver syndrome
        --n 31 --k 15 --q 32 --erasures --interleave 2 --max-cycles 20000
        --n 255 --k 223 --q 256
        --n 25 --k 14 --q 25 --form evaluation --max-cycles 10000
        --n 40 --k 26 --q 64 --lanes 8 --solver syndrome
        --n 27 --k 20 --q 27 --first-root 5 --output codeword --solver syndrome
        --n 15 --k 7 --q 16 --erasures --max-cycles 900 --solver syndrome
        --n 30 --k 22 --q 8192 --optimize latency --solver syndrome
        --n 15 --k 7 --q 16 --on-failure passthrough --max-cycles 150
        --n 40 --k 29 --q 929 --max-cycles 10000
        --n 6 --k 2 --q 13 --points 3,5,9,0,12,1 --erasures --output codeword --on-failure passthrough --max-cycles 9000
        --n 17 --k 9 --q 17 --output codeword --max-cycles 9000
        --n 400 --k 368 --q 512
        --n 8 --k 7 --q 32 --output codeword --solver syndrome
        --n 440 --k 424 --q 512 --erasures
        """);
  }

  static Stream<Named<Supplier<Core>>> large() {
    return cores(
        """
        --preset ccsds --interleave 5
        --preset g709 --interleave 16
        --preset kr4 --lanes 16
        --preset kp4 --lanes 32
        --preset kr4 --lanes 16 --solver syndrome
        --preset kp4 --lanes 32 --solver syndrome
        --preset ccsds --interleave 5 --solver syndrome
        --n 255 --k 191 --q 256 --solver syndrome
        --preset jt65 --erasures --optimize latency
        --n 255 --k 239 --q 256 --lanes 8 --erasures
        --n 255 --k 191 --q 256 --optimize latency
        --n 4095 --k 4075 --q 4096
        """);
  }

  /** List decoders whose words can have empty, single and longer lists. */
  static Stream<Named<Supplier<Core>>> lists() {
    return cores(
        """
        --n 16 --k 2 --q 16 --form evaluation --radius 11
        --n 15 --k 3 --q 16 --radius 9
        --n 13 --k 3 --q 13 --radius 7
        --preset jt65 --radius 34
        --n 9 --k 3 --q 9 --form evaluation --radius 4 --erasures --output codeword
        --preset ccsds --n 8 --k 2 --radius 4 --erasures --output codeword
        """);
  }

  static Stream<Named<Supplier<Core>>> moreLists() {
    return cores(
        """
        --n 2 --k 1 --q 2 --radius 1 --erasures
        --n 3 --k 2 --q 3 --form evaluation --radius 0
        --n 16 --k 2 --q 16 --radius 11 --erasures
        --n 8 --k 4 --q 8 --radius 3 --output codeword
        --n 32 --k 1 --q 32 --radius 31
        --k 2 --q 27 --points 26,0,5,1,9,13,2,20 --radius 5 --erasures
        --n 40 --k 29 --q 929 --radius 5 --erasures
        --n 8 --k 2 --q 65537 --radius 4 --erasures
        --n 12 --k 2 --q 65536 --root-step 3 --radius 7
        --preset jt65 --radius 33 --erasures --output codeword
        --n 255 --k 63 --q 256 --radius 112
        """);
  }

  /** Made lazily, so that a core that cannot be generated fails only its own test. */
  private static Stream<Named<Supplier<Core>>> cores(String lines) {
    return lines.lines().map(line -> named(line, () -> CoreWords.core(line)));
  }
}
