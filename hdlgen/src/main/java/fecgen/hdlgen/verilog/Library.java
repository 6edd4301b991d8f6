package fecgen.hdlgen.verilog;

import fecgen.hdlgen.proof.Obligation;
import fecgen.model.field.Field;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The modules of one core. Each is rendered once, when something first instantiates it. */
public final class Library {
  private final String prefix;
  private final String command;
  private final Field alphabet;
  private final Map<String, VerilogModule> modules = new HashMap<>();
  private final SortedMap<String, String> files = new TreeMap<>();
  private final Set<String> templates = new HashSet<>();
  private final Set<Obligation.FieldUnit> units = new LinkedHashSet<>();

  /** Every module's name starts with {@code prefix}, and its header quotes {@code command}. */
  public Library(String prefix, String command, Field alphabet) {
    this.prefix = prefix;
    this.command = command;
    this.alphabet = alphabet;
  }

  /** The suffix of a field unit: gf_mul in the code's own field, and gf256_mul in another. */
  public String unit(Field field, String operation) {
    return "gf" + (field.order() == alphabet.order() ? "" : field.order()) + "_" + operation;
  }

  /** Renders PREFIX_{@code suffix} unless it exists. {@link Templates#render} explains scopes. */
  public VerilogModule add(String suffix, String template, Object... scopes) {
    VerilogModule module = modules.get(suffix);
    if (module == null) {
      String name = prefix + "_" + suffix;
      Map<String, ?> own = Map.of("module", name, "parts", new Parts(suffix, scopes));
      Layout layout = Layout.of(Templates.render(template, prepend(own, scopes)), command);
      module = new VerilogModule(name, layout.ports(), Map.of());
      modules.put(suffix, module);
      files.put(name + ".v", layout.text());
      templates.add(template);
    }
    return module;
  }

  /** Notes a field unit that is to be held against its definition. */
  public void require(Obligation.FieldUnit unit) {
    units.add(unit);
  }

  public List<Obligation.FieldUnit> units() {
    return List.copyOf(units);
  }

  public Set<String> templates() {
    return Set.copyOf(templates);
  }

  /** The text of each file, by name. */
  public SortedMap<String, String> files() {
    return Collections.unmodifiableSortedMap(files);
  }

  private static Object[] prepend(Object scope, Object[] scopes) {
    return Stream.concat(Stream.of(scope), Arrays.stream(scopes)).toArray();
  }

  /** Lets a template add submodules that see its own values. Templates know it as $parts. */
  public final class Parts {
    private final String parent;
    private final Object[] scopes;

    private Parts(String parent, Object[] scopes) {
      this.parent = parent;
      this.scopes = scopes;
    }

    public VerilogModule add(String suffix, String template) {
      return add(suffix, template, Map.of());
    }

    /** The submodule also sees {@code more}. */
    public VerilogModule add(String suffix, String template, Object more) {
      return shared(parent + "_" + suffix, template, more);
    }

    /** A submodule that every module which asks for this suffix shares. */
    public VerilogModule shared(String suffix, String template, Object more) {
      return Library.this.add(suffix, template, prepend(more, scopes));
    }
  }
}
