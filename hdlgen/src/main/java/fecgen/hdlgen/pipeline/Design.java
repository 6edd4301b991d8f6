package fecgen.hdlgen.pipeline;

/**
 * What a family makes of a code.
 *
 * @param defaultName the prefix of its modules, such as rs_255_239_256
 * @param title the code in a few words, for headers
 */
public record Design(String defaultName, String title, Pipeline encoder, Pipeline decoder) {}
