package fecgen.cli.generate;

import static java.util.stream.Collectors.joining;

import fecgen.cli.files.FileProblem;
import fecgen.cli.options.Subcommand;
import fecgen.hdlgen.CoreName;
import fecgen.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fusesoc",
    description = {
      "Generate a core for FuseSoC, which calls this through fecgen.core.",
      "The file's parameters are the options of generate, without their dashes."
    },
    footer = "  fecgen fusesoc link_fec_input.yml")
public final class FusesocCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "The generator's input, in FuseSoC's GAPI 1.0 format.")
  @SuppressWarnings("NullAway.Init")
  Path input;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      order = 1,
      description = "The folder to write to. Default: the current one, where FuseSoC looks.")
  Path out = Path.of(".");

  @Override
  public Integer call() {
    List<String> arguments = new ArrayList<>(List.of("generate", "--out=" + out));
    Map<?, ?> gapi = read();
    Map<Object, Object> parameters =
        new LinkedHashMap<>((Map<?, ?>) Objects.requireNonNull(gapi.get("parameters")));
    if (gapi.get("vlnv") instanceof String vlnv) {
      parameters.putIfAbsent("name", CoreName.like(instanceIn(vlnv)));
    }
    // FuseSoC runs a generator in a folder of its own, away from the core file that names the path.
    if (gapi.get("files_root") instanceof String root
        && parameters.get("header") instanceof String header) {
      parameters.put("header", Path.of(root).resolve(header));
    }
    parameters.forEach(
        (name, value) -> {
          String option = "--" + String.valueOf(name).replace('_', '-');
          if (value instanceof List<?> items) {
            arguments.add(option + "=" + items.stream().map(String::valueOf).collect(joining(",")));
          } else if (value == null || value instanceof Map) {
            throw new InvalidInputException(
                input + ": the parameter " + name + " needs a plain value.");
          } else {
            arguments.add(option + "=" + value);
          }
        });
    if (json) {
      arguments.add("--json");
    }
    return program().run(arguments);
  }

  /** The VLNV's name is CORE-INSTANCE, either of which may have a dash. The file's name tells. */
  private String instanceIn(String vlnv) {
    String[] parts = vlnv.split(":", -1);
    String name = parts[Math.min(2, parts.length - 1)];
    String stem = String.valueOf(input.getFileName()).replaceFirst("_input\\.yml$", "");
    return name.endsWith("-" + stem) ? stem : name.substring(name.lastIndexOf('-') + 1);
  }

  /** The generator's input, which has parameters. */
  private Map<?, ?> read() {
    try (InputStream in = Files.newInputStream(input)) {
      Object document =
          new Load(LoadSettings.builder().setLabel(input.toString()).build())
              .loadFromInputStream(in);
      if (document instanceof Map<?, ?> gapi && gapi.get("parameters") instanceof Map) {
        return gapi;
      }
      throw new InvalidInputException(
          input + " has no parameters. Name a code under 'parameters:', as in 'preset: dvb'.");
    } catch (YamlEngineException e) {
      throw new InvalidInputException(
          input + " is not YAML: " + String.valueOf(e.getMessage()).strip());
    } catch (IOException e) {
      throw FileProblem.reading(input, e);
    }
  }
}
