package fecgen.hdlgen.verilog;

import fecgen.model.field.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The modules of one core. Each is rendered once, when something first instantiates it. */
public final class Library {
  /** A module, and what it was made from. */
  public record Entry(String module, String template, Map<String, ?> values) {}

  private final List<Entry> entries = new ArrayList<>();
  private final String prefix;
  private final String command;
  private final Field alphabet;
  private final SortedMap<String, String> files = new TreeMap<>();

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

  /** Renders the module PREFIX_{@code suffix} unless it exists, and returns its name. */
  public String add(String suffix, String template, Map<String, ?> values) {
    String module = prefix + "_" + suffix;
    if (!files.containsKey(module + ".v")) {
      Map<String, Object> context = new HashMap<>(values);
      context.put("module", module);
      context.put("parts", new Parts(suffix, values));
      files.put(module + ".v", Layout.of(Templates.render(template, context), command));
      entries.add(new Entry(module, template, values));
    }
    return module;
  }

  /** Every module, after those that it instantiates. */
  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  /** The text of each file, by name. */
  public SortedMap<String, String> files() {
    return Collections.unmodifiableSortedMap(files);
  }

  /** Lets a template add submodules that see its own values. Templates know it as $parts. */
  public final class Parts {
    private final String parent;
    private final Map<String, ?> values;

    private Parts(String parent, Map<String, ?> values) {
      this.parent = parent;
      this.values = values;
    }

    public String add(String suffix, String template) {
      return Library.this.add(parent + "_" + suffix, template, values);
    }

    /**
     * A submodule that every module which asks for this suffix shares. It also sees {@code more}.
     */
    public String shared(String suffix, String template, Map<String, ?> more) {
      Map<String, Object> all = new HashMap<>(values);
      all.putAll(more);
      return Library.this.add(suffix, template, all);
    }
  }
}
