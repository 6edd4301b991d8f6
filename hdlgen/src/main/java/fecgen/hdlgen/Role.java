package fecgen.hdlgen;

import fecgen.hdlgen.port.Side;
import java.util.Locale;

/** Which of a core's two tops. */
public enum Role {
  ENCODER,
  DECODER;

  public Side of(Core core) {
    return this == ENCODER ? core.encoder() : core.decoder();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
