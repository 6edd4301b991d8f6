package fecgen.model.internal.stimulus;

import fecgen.model.Received;

/** A received word made to reach one corner of a decoder; {@code kind} names that in reports. */
public record RareWord(String kind, Received word) {}
