package fecgen.cli.words;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** How words lie in a file. */
public enum Format {
  TEXT,
  HEX,
  RAW,
  PACKED,
  PACKED_LSB,
  COE,
  MIF;

  /** The format that a file's name asks for, if it names one. */
  public static Optional<Format> ofFileName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return Stream.of(COE, MIF).filter(format -> lower.endsWith("." + format)).findFirst();
  }

  /** Whether a file is any bytes at all, so that nothing can be told from its content. */
  public boolean isBinary() {
    return this == RAW || this == PACKED || this == PACKED_LSB;
  }

  public boolean holdsErasures() {
    return this == TEXT || this == HEX;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
