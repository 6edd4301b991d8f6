package fecgen.hdlgen;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import fecgen.hdlgen.port.Side;
import fecgen.model.internal.list.ListPlan;

/** NAME.json: what a script needs to know about a core. docs/ports.md lists the fields. */
public final class Manifest {
  static final String RESET_CYCLES = "reset_cycles";

  private static final int FORMAT = 1;

  private Manifest() {}

  public static String of(Core core, Packaging packaging) {
    JsonObject manifest = new JsonObject();
    manifest.addProperty("format", FORMAT);
    manifest.addProperty("name", core.name());
    manifest.addProperty("command", packaging.command(core));
    manifest.addProperty(RESET_CYCLES, 1);
    JsonArray options = new JsonArray();
    core.flags().forEach(options::add);
    manifest.add("options", options);
    for (Role role : packaging.roles()) {
      JsonObject side = side(role.of(core));
      if (role == Role.DECODER) {
        side.addProperty("erasures", core.options().erasures());
        core.list().ifPresent(list -> describe(list.plan(), side));
      }
      manifest.add(role.toString(), side);
    }
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(manifest)
        + "\n";
  }

  private static void describe(ListPlan plan, JsonObject decoder) {
    decoder.addProperty("radius", plan.radius());
    decoder.addProperty("multiplicity", plan.multiplicity());
    decoder.addProperty("list_size", plan.listSize());
  }

  private static JsonObject side(Side side) {
    JsonObject json = new JsonObject();
    json.addProperty("top", side.top());
    json.addProperty("symbols_in", side.symbolsIn());
    json.addProperty("symbols_out", side.symbolsOut());
    json.addProperty("symbol_bits", side.symbolBits());
    json.addProperty("lanes", side.lanes());
    json.addProperty("bus_bits", side.busBits());
    json.addProperty("beats_in", side.beatsIn());
    json.addProperty("beats_out", side.beatsOut());
    json.addProperty("latency", side.latency());
    json.addProperty("cycles_per_word", side.cyclesPerWord());
    return json;
  }
}
