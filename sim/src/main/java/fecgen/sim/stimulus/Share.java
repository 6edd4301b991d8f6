package fecgen.sim.stimulus;

import fecgen.model.Received;
import java.util.List;

/**
 * One batch's part of a campaign. Batches and words are numbered from 1.
 *
 * @param userWords empty if the words are to be made up
 */
public record Share(long batch, long firstWord, int size, List<Received> userWords) {}
