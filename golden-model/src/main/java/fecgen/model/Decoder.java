package fecgen.model;

/** Turns received words back into codewords. */
public interface Decoder {
  /**
   * With s erasures, finds the one codeword that differs from the word in e unerased places with 2e
   * + s &lt; d, and fails if there is none. The {@code hqc} presets alone have another rule: each
   * block's nearest byte, then this rule for the outer code, counting bytes.
   *
   * @throws InvalidInputException if the length is wrong or an unerased symbol is outside the field
   */
  Decoding decode(Received received);
}
