package fecgen.hdlgen.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** No package holds a current FuseSoC, so these tests follow the core file as it does. */
class FuseSocCoreTest {
  @TempDir Path temp;
  private Path folder;
  private JsonObject core;

  @BeforeEach
  void read() throws Exception {
    // Unquoted, YAML would read this name as a boolean.
    folder = Cores.write(Cores.of("--n 7 --k 3 --q 8 --name true"), temp);
    String text = Files.readString(folder.resolve("true.core"));
    assertThat(text).startsWith("CAPI=2:\n");
    core =
        new Gson()
            .toJsonTree(new Load(LoadSettings.builder().build()).loadFromString(text))
            .getAsJsonObject();
  }

  @Test
  void usesOnlyKeysOfTheSchema() {
    assertThat(core.keySet()).containsExactly("name", "description", "filesets", "targets");
    assertThat(core.get("name").getAsString()).isEqualTo("fecgen:cores:true:0");
    assertThat(core.getAsJsonObject("filesets").asMap().values())
        .allSatisfy(
            set -> assertThat(set.getAsJsonObject().keySet()).containsOnly("file_type", "files"));
    assertThat(core.getAsJsonObject("targets").asMap().values())
        .allSatisfy(
            target ->
                assertThat(target.getAsJsonObject().keySet())
                    .isSubsetOf(
                        "description",
                        "default_tool",
                        "filesets",
                        "toplevel",
                        "flow",
                        "flow_options"));
  }

  @Test
  void aDependentCoreGetsOnlyTheDesign() throws Exception {
    assertThat(stage(target("default")))
        .contains("src/rtl/true_decoder.v")
        .allMatch(file -> file.startsWith("src/rtl/"));
  }

  @Test
  void theSimTargetPasses() throws Exception {
    run(target("sim"), "iverilog_options", "iverilog", "-o", "sim", "-s");
    assertThat(Run.in(temp, "vvp", "-n", "sim").succeeded()).contains("PASS");
  }

  @Test
  void theSimTargetPassesInVerilator() throws Exception {
    run(
        target("sim"),
        "verilator_options",
        "verilator",
        "--cc",
        "--exe",
        "--build",
        "-j",
        "0",
        "-o",
        "sim",
        "--top-module");
    assertThat(Run.in(temp, temp.resolve("obj_dir/sim").toString()).succeeded()).contains("PASS");
  }

  @ParameterizedTest
  @CsvSource({"lint, true_decoder", "lint_encoder, true_encoder"})
  void theLintTargetsPass(String name, String top) throws Exception {
    assertThat(target(name).get("toplevel").getAsString()).isEqualTo(top);
    run(target(name), "verilator_options", "verilator", "--lint-only", "--top-module");
  }

  private JsonObject target(String name) {
    return core.getAsJsonObject("targets").getAsJsonObject(name);
  }

  private void run(JsonObject target, String optionsKey, String... start) throws Exception {
    List<String> command = new ArrayList<>(List.of(start));
    command.add(target.get("toplevel").getAsString());
    JsonObject tool = target.getAsJsonObject("flow_options");
    tool.getAsJsonArray(optionsKey).forEach(option -> command.add(option.getAsString()));
    command.addAll(stage(target));
    Run.in(temp, Map.of(), command).succeeded();
  }

  /** Copies a target's files to the work folder, and returns its sources. */
  private List<String> stage(JsonObject target) throws Exception {
    List<String> sources = new ArrayList<>();
    for (JsonElement name : target.getAsJsonArray("filesets")) {
      JsonObject set = core.getAsJsonObject("filesets").getAsJsonObject(name.getAsString());
      for (JsonElement file : set.getAsJsonArray("files")) {
        if (file instanceof JsonObject detailed) {
          String path = detailed.keySet().iterator().next();
          Files.copy(
              folder.resolve(path),
              temp.resolve(detailed.getAsJsonObject(path).get("copyto").getAsString()));
        } else {
          String source = "src/" + file.getAsString();
          Files.createDirectories(temp.resolve(source).getParent());
          Files.copy(folder.resolve(file.getAsString()), temp.resolve(source));
          sources.add(source);
        }
      }
    }
    return sources;
  }
}
