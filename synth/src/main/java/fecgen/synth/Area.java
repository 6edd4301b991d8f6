package fecgen.synth;

import java.util.Map;

/**
 * A design as Yosys maps it.
 *
 * @param luts those used as logic, as carry logic and as small memories
 * @param depth the most LUTs on any path between registers or ports
 * @param otherCells how many there are of each type of cell that none of the figures covers
 */
public record Area(
    int luts,
    int flipFlops,
    int blockRams,
    int multipliers,
    int depth,
    int ports,
    Map<String, Integer> otherCells) {}
