package fecgen.model.internal.channel;

import org.jspecify.annotations.Nullable;

/**
 * What is left wrong after decoding.
 *
 * @param word the share of words that fail or are decoded to another codeword
 * @param symbol the share of wrong codeword symbols, a failed word staying as it was received
 * @param bit likewise for their bits; null on a channel that knows nothing of bits
 */
public record ErrorRates(double word, double symbol, @Nullable Double bit) {}
