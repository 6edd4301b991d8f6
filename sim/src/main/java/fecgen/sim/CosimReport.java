package fecgen.sim;

import fecgen.sim.scoreboard.SideReport;
import java.time.Duration;
import java.util.List;

/** The outcome of a campaign. The {@code runTime} leaves out building and making waveforms. */
public record CosimReport(
    SideReport encoder, SideReport decoder, Duration buildTime, Duration runTime) {

  public List<SideReport> sides() {
    return List.of(encoder, decoder);
  }

  public boolean passed() {
    return encoder.passed() && decoder.passed();
  }
}
