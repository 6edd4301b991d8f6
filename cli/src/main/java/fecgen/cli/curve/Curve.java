package fecgen.cli.curve;

import fecgen.model.internal.channel.ErrorRates;
import fecgen.model.internal.channel.Estimate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One code's error rates against the channel's. What its channel does not have is null or empty.
 */
public record Curve(
    String code, List<Exact> closedForm, List<Measured> simulated, List<CodingGain> codingGain) {
  public record Exact(double channel, @Nullable Double ebn0Db, ErrorRates rates) {
    double position() {
      return ebn0Db == null ? channel : ebn0Db;
    }
  }

  public record Measured(
      double channel,
      @Nullable Double ebn0Db,
      ErrorRates closedForm,
      int words,
      Estimate word,
      Estimate symbol,
      @Nullable Estimate bit) {
    double position() {
      return ebn0Db == null ? channel : ebn0Db;
    }
  }
}
