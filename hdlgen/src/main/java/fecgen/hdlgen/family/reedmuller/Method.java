package fecgen.hdlgen.family.reedmuller;

import fecgen.model.internal.family.reedmuller.ReedMuller;

/** How the hardware finds a word's codeword. All give the same results. */
enum Method {
  /** The code has no checks, so the word is its own codeword. */
  NONE,
  TRANSFORM,
  MAJORITY,
  SUPERCODE;

  /** Majority logic grows with k, and a Reed-Solomon decoder about this much faster with d. */
  private static final int COEFFICIENTS_PER_DISTANCE = 8;

  static Method suiting(ReedMuller code) {
    if (!code.hasChecks()) {
      return NONE;
    }
    if (!code.isBinary() || code.dimension() > COEFFICIENTS_PER_DISTANCE * code.distance()) {
      return SUPERCODE;
    }
    return code.order() == 1 ? TRANSFORM : MAJORITY;
  }
}
