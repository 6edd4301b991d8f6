package fecgen.model.internal.spec;

/**
 * What a decoder's error count counts.
 *
 * @param errors the most errors that it corrects and reports
 * @param span the symbols that make one error, all of them wrong and the first at a multiple of it
 */
public record Reach(int errors, int span) {}
