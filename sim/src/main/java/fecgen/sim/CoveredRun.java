package fecgen.sim;

import fecgen.sim.coverage.Coverage;
import java.util.List;

/** A campaign's outcome, with the coverage of the encoder and then the decoder if it passed. */
public record CoveredRun(CosimReport report, List<Coverage> coverage) {}
