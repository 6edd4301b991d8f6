package fecgen.hdlgen.family.reedmuller;

import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import org.jspecify.annotations.Nullable;

/**
 * What a decoder makes of a word: the right codeword, unless the status says that it failed.
 *
 * @param received the word as it came, framed alike, if failures are passed through
 * @param coefficients the codeword's, if the decoder has worked them out anyway
 * @param judged the framing whose last beat the status follows
 */
record Candidate(
    Burst codeword,
    @Nullable Signal received,
    @Nullable Coefficients coefficients,
    Framing judged,
    Status status) {
  /** All n coefficients, each with its place in the message. */
  record Coefficients(Burst stream, Signal slot) {}
}
