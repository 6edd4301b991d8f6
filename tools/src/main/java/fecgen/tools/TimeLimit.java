package fecgen.tools;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How long a program may keep fecgen waiting.
 *
 * @param advice what to say after it has run out
 */
record TimeLimit(Duration duration, String advice) {
  private static final String VARIABLE = "FECGEN_TIMEOUT";

  static TimeLimit exactly(Duration duration) {
    return new TimeLimit(duration, "");
  }

  /** The seconds in $FECGEN_TIMEOUT, or else {@code usual}. */
  static TimeLimit usually(Duration usual) {
    return new TimeLimit(
        parse(System.getenv(VARIABLE), usual),
        " If it only needs longer, set " + VARIABLE + " to more seconds.");
  }

  static Duration parse(@Nullable String seconds, Duration usual) {
    if (seconds == null || seconds.isEmpty()) {
      return usual;
    }
    if (!seconds.matches("0*[1-9][0-9]{0,8}")) {
      throw new BadSettingException(
          VARIABLE + " must be a whole number of seconds from 1 to 999999999, such as 7200.");
    }
    return Duration.ofSeconds(Long.parseLong(seconds));
  }
}
