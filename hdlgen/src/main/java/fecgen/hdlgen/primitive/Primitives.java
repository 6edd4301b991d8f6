package fecgen.hdlgen.primitive;

import fecgen.hdlgen.verilog.Library;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.hdlgen.verilog.VerilogModule;
import java.util.Map;

/**
 * Adds each primitive to a library, and sets its parameters. Templates know it as $lib. A size may
 * be a number, or a Verilog expression of the parent's own parameters.
 */
public record Primitives(Library library) {
  /** A parameterised module that a core holds once, named as its template is. */
  public VerilogModule shared(String template) {
    return library.add(
        template.substring(template.indexOf('/') + 1), template, Map.of("lib", this));
  }

  /** With {@code inBlockRam}, synthesis is not left to choose. */
  public VerilogModule ram(Object width, Object addressBits, Object depth, Object inBlockRam) {
    return shared("primitive/ram")
        .with("WIDTH", width)
        .with("ADDRESS_BITS", addressBits)
        .with("DEPTH", depth)
        .with("BLOCK_RAM", inBlockRam);
  }

  public VerilogModule ram(int width, int depth) {
    return ram(width, Syntax.bitsFor(depth - 1), Math.max(2, depth), false);
  }

  public VerilogModule rom(String suffix, Rom rom) {
    return library.add(suffix + "_rom", "primitive/rom", rom);
  }

  /** {@code depth} is a power of 2. */
  public VerilogModule fifo(Object width, Object depth) {
    return shared("primitive/fifo").with("WIDTH", width).with("DEPTH", depth);
  }

  /** Counts from 0 to {@code count} - 1. */
  public VerilogModule counter(Object bits, Object count) {
    return shared("primitive/counter").with("BITS", bits).with("COUNT", count);
  }

  public VerilogModule counter(int count) {
    return counter(Syntax.bitsFor(count - 1), count);
  }

  public VerilogModule delayLine(Object width, Object depth, boolean inRam) {
    VerilogModule line = shared("primitive/delay_line").with("WIDTH", width).with("DEPTH", depth);
    return inRam ? line.with("BLOCK_RAM", true) : line;
  }

  public VerilogModule serialiser(int width, int count) {
    return shared("primitive/serialiser").with("WIDTH", width).with("COUNT", count);
  }

  public VerilogModule deserialiser(int width, int count) {
    return shared("primitive/deserialiser").with("WIDTH", width).with("COUNT", count);
  }

  public VerilogModule skidBuffer(int width) {
    return shared("primitive/skid_buffer").with("WIDTH", width);
  }

  public VerilogModule countOnes(OnesTree tree) {
    return library.add("count_ones_" + tree.bits(), "primitive/count_ones", Map.of("ones", tree));
  }
}
