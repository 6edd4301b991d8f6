package fecgen.hdlgen.list;

import fecgen.hdlgen.field.Conversion;
import fecgen.hdlgen.field.FieldUnits;
import fecgen.hdlgen.field.Rom;
import fecgen.hdlgen.pipeline.Lanes;
import fecgen.hdlgen.verilog.Library;
import fecgen.hdlgen.verilog.Syntax;
import fecgen.model.field.Field;
import fecgen.model.internal.family.rs.Weights;
import fecgen.model.internal.layout.Layers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Adds the list decoder's modules to a library and gives their names. Templates know it as $units.
 */
public final class ListUnits {
  private final Library library;
  private final Layers layers;
  private final Field field;
  private final Map<String, Object> shared;

  /** Every module's template sees the {@code values}. */
  ListUnits(Library library, Layers layers, Map<String, ?> values) {
    this.library = library;
    this.layers = layers;
    field = layers.base().field();
    shared = new HashMap<>(values);
    shared.put("gf", new FieldUnits(field, library));
  }

  void addTop() {
    library.add("decoder", "list/top", values(Map.of()));
  }

  /** The module that the template of this name makes. */
  public String add(String name) {
    return add(name, "list/" + name, Map.of());
  }

  /** A partial sweep can start at any row. */
  public String sweep(String name, boolean partial) {
    return add(name, "list/sweep", Map.of("partial", partial));
  }

  /** The RAM module with its parameters. */
  public String ram(int width, Number entries) {
    int depth = Math.max(2, entries.intValue());
    return "%s #(.WIDTH(%s), .DEPTH(%s), .ADDRESS_BITS(%s))"
        .formatted(add("ram"), width, depth, Syntax.bitsFor(depth - 1));
  }

  public String points() {
    return rom(
        "points", "the point x_i of each position.", Arrays.stream(layers.reedSolomon().points()));
  }

  public String multipliers() {
    return rom("multipliers", "the multiplier v_i of each position.", eachMultiplier());
  }

  public String divisors() {
    return rom("divisors", "1 / v_i for each position.", eachMultiplier().map(field::inverse));
  }

  public boolean convertsInward() {
    return Conversion.inward(field, layers.dualBasis()).isPresent();
  }

  public boolean convertsOutward() {
    return Conversion.outward(field, layers.dualBasis()).isPresent();
  }

  public String inward() {
    return converter("convert_in", Conversion.inward(field, layers.dualBasis()));
  }

  public String outward() {
    return converter("convert_out", Conversion.outward(field, layers.dualBasis()));
  }

  private IntStream eachMultiplier() {
    return Arrays.stream(Weights.multipliers(layers.reedSolomon()));
  }

  private String rom(String name, String contents, IntStream elements) {
    int addressBits = Syntax.bitsFor(layers.base().length() - 1);
    Rom rom = new Rom(contents, elements.boxed().toList(), 1, addressBits);
    return add(name, "stream/rom", Map.of("rom", rom));
  }

  private String converter(String name, Optional<Conversion> needed) {
    Conversion conversion = needed.orElseThrow();
    Map<String, Object> own = new HashMap<>(conversion.values());
    own.put("purpose", conversion.purpose());
    own.put("fromBits", conversion.fromBits());
    own.put("toBits", conversion.toBits());
    own.put("lanes", new Lanes(1, FieldUnits.widthIn(field)));
    return add(name, "field/converter", own);
  }

  private String add(String name, String template, Map<String, ?> own) {
    return library.add("decoder_" + name, template, values(own));
  }

  private Map<String, Object> values(Map<String, ?> own) {
    Map<String, Object> values = new HashMap<>(shared);
    values.putAll(own);
    values.put("units", this);
    return values;
  }
}
