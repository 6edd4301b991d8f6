package fecgen.cli.info;

import fecgen.cli.options.CoreMixin;
import fecgen.cli.options.Request;
import fecgen.cli.options.Subcommand;
import fecgen.cli.terminal.ExitStatus;
import fecgen.cli.terminal.Table;
import fecgen.cli.terminal.TimingText;
import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.list.ListPlanner;
import fecgen.model.internal.spec.CodeFacts;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "info",
    description =
        "Show a code's parameters, polynomials and bounds, and its core's latency and throughput.",
    footer = {
      "  fecgen info --n 255 --k 239 --q 256",
      "  fecgen info --preset ccsds --erasures --json"
    })
public final class InfoCommand extends Subcommand {
  /** The generator polynomial of any Reed-Solomon core is shorter. */
  private static final int LONGEST_TEXT = 8000;

  @Mixin CoreMixin coreOptions = new CoreMixin();

  @Override
  public Integer call() {
    Request request = coreOptions.request();
    Code code = request.codeThatSuitsTheOptions();
    CoreOptions options = request.coreOptions();
    CodeFacts facts = CodeFacts.of(code);
    Map<String, Object> values = new LinkedHashMap<>(facts.values());
    var table = new Table();
    facts.facts().forEach(fact -> table.addWrapped(fact.label(), textOf(fact, options)));
    Map<String, Object> listValues = new LinkedHashMap<>();
    String lists =
        options.list() == null && !ListPlanner.supports(code)
            ? ""
            : ListInfo.describe(code, options, Request.hasCore(code), listValues);
    try {
      Core core = request.core();
      values.put("name", core.name());
      values.put("encoder", SideInfo.of(core.encoder()));
      values.put("decoder", SideInfo.of(core.decoder()));
      table.add("Core", core.name());
      table.add("Encoder", TimingText.of(core.encoder()));
      table.add("Decoder", TimingText.ofDecoder(core));
      if (core.options().maxCycles() != null) {
        table.addWrapped("", core.decoderMethod());
      }
    } catch (InvalidInputException refusal) {
      String reason = String.valueOf(refusal.getMessage());
      values.put("no_core", reason);
      table.addWrapped("Core", "none, though the model can encode and decode: " + reason);
    }
    values.putAll(listValues);
    report(values, facts.title() + "\n\n" + table + lists);
    return ExitStatus.SUCCESS;
  }

  private static String textOf(CodeFacts.Fact fact, CoreOptions options) {
    String text = fact.text();
    if (text.length() > LONGEST_TEXT) {
      return text.substring(0, LONGEST_TEXT / 10).replaceFirst(" \\S*$", "")
          + " ... (--json gives all of it)";
    }
    boolean needsOption = fact.key().equals("correctable_erasures") && !options.erasures();
    return needsOption ? text + "; a core needs --erasures for that" : text;
  }
}
