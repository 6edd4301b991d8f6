package fecgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** One run of prove --json. */
record Proof(Run run) {
  static Proof of(String options, Object... more) {
    Run run = Run.of("prove --json " + options, more);
    assertThat(run.out()).as(run.err()).isNotEmpty();
    return new Proof(run);
  }

  /** Of a folder from {@link #plant}. Traces go beside it. */
  static Proof ofFolder(Path core, String options) {
    return of("--name c " + options, "--rtl", core, "--out", core.resolveSibling("proof"));
  }

  /** Generates the core as "c", and replaces text in one of its modules. */
  static Path plant(Path folder, String code, String module, String text, String edit)
      throws IOException {
    Path core = folder.resolve("core");
    assertThat(Run.of("generate --name c " + code, "--out", core).status()).isZero();
    edit(core, module, text, edit);
    return core;
  }

  static void edit(Path core, String module, String text, String edit) throws IOException {
    Path file = core.resolve("rtl/c_" + module + ".v");
    String verilog = Files.readString(file);
    assertThat(verilog).contains(text);
    Files.writeString(file, verilog.replace(text, edit));
  }

  String outcome() {
    return run.json().get("outcome").getAsString();
  }

  Map<String, String> verdicts() {
    Map<String, String> verdicts = new LinkedHashMap<>();
    rows().forEach((name, row) -> verdicts.put(name, row.get("verdict").getAsString()));
    return verdicts;
  }

  Map<String, JsonObject> rows() {
    Map<String, JsonObject> rows = new LinkedHashMap<>();
    for (JsonElement row : run.json().getAsJsonArray("properties")) {
      rows.put(row.getAsJsonObject().get("name").getAsString(), row.getAsJsonObject());
    }
    return rows;
  }
}
