package fecgen.hdlgen.delivery;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Manifest;
import fecgen.hdlgen.Packaging;
import fecgen.hdlgen.verilog.Templates;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Everything that {@code generate} hands over. */
public final class Delivery {
  private final Core core;
  private final Packaging packaging;
  private final List<Bench> benches;
  private final SortedMap<String, String> rtl;
  private final SortedMap<String, String> files = new TreeMap<>();

  private Delivery(Core core, Packaging packaging) {
    this.core = core;
    this.packaging = packaging;
    benches = packaging.roles().stream().map(role -> Bench.of(core, role)).toList();
    rtl = core.rtl(packaging);
  }

  public static SortedMap<String, String> files(Core core) {
    return files(core, Packaging.PLAIN);
  }

  /** The text of each file, by its path in the output folder. */
  public static SortedMap<String, String> files(Core core, Packaging packaging) {
    return new Delivery(core, packaging).write();
  }

  private SortedMap<String, String> write() {
    String name = core.name();
    rtl.forEach((file, text) -> files.put("rtl/" + file, text));
    files.put(name + ".json", Manifest.of(core, packaging));
    render(name + ".f", "file_list", Map.of());
    render(name + ".core", "fusesoc", Map.of());
    render("README.md", "data_sheet", Map.of("sheet", DataSheet.of(core, packaging.roles())));
    render("tb/Makefile", "makefile", Map.of());
    render("tb/" + name + "_tb.v", "bench_top", Map.of());
    for (Bench bench : benches) {
      render("tb/" + bench.module() + ".v", "bench", Map.of("bench", bench));
      for (VectorFile vectors : List.of(bench.stimulus(), bench.expected())) {
        render("tb/" + vectors.name(), "vectors", Map.of("vectors", vectors));
      }
    }
    files.replaceAll((path, text) -> path.endsWith(".v") ? packaging.applyTo(text) : text);
    if (packaging.notice() != null) {
      files.put(Packaging.noticeFile(core), packaging.notice());
    }
    return files;
  }

  private void render(String path, String template, Map<String, ?> own) {
    Map<String, Object> values = new HashMap<>(own);
    values.put("core", core);
    values.put("command", packaging.command(core));
    values.put("version", Templates.VERSION);
    values.put("name", core.name());
    values.put("benches", benches);
    values.put("hasNotice", packaging.notice() != null);
    values.put("rtl", List.copyOf(rtl.keySet()));
    files.put(path, Templates.render("delivery/" + template, values));
  }
}
