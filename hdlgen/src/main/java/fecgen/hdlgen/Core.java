package fecgen.hdlgen;

import static java.util.stream.Collectors.joining;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.Design;
import fecgen.hdlgen.design.ListRequest;
import fecgen.hdlgen.list.ListDesign;
import fecgen.hdlgen.port.PortLayout;
import fecgen.hdlgen.port.Side;
import fecgen.hdlgen.proof.Obligation;
import fecgen.hdlgen.stage.Chain;
import fecgen.hdlgen.stage.Stage;
import fecgen.hdlgen.verilog.Library;
import fecgen.model.Code;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.list.ListPlan;
import fecgen.model.internal.spec.CodeFlags;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An encoder and a decoder for one code. The Verilog is rendered only when it is asked for. */
public final class Core {
  private final Code code;
  private final CoreOptions options;
  private final Design design;
  private final @Nullable ListDesign list;
  private final String name;
  private final UnaryOperator<PortLayout> extraPorts;
  private final Side encoder;
  private final Side decoder;
  private @Nullable Library rendered;
  private @Nullable List<String> flags;

  private Core(Code code, CoreOptions options, UnaryOperator<PortLayout> extraPorts) {
    this.code = code;
    this.extraPorts = extraPorts;
    ListRequest request = options.list();
    list = request == null ? null : ListDesign.of(code, options, request);
    this.options = list == null ? options : options.withList(list.request());
    Design unique = Designers.design(Layers.of(code), options);
    design =
        list == null
            ? unique
            : new Design(unique.defaultName(), unique.title(), unique.encoder(), list.stages());
    name = options.name() == null ? design.defaultName() : CoreName.checked(options.name());

    int bits = Symbols.bits(code.field());
    int lanes = options.lanes();
    int n = code.length();
    int k = code.dimension();
    PortLayout encoding = extraPorts.apply(PortLayout.ofEncoder(bits, lanes));
    encoder =
        new Side(name + "_encoder", k, n, bits, lanes, 1, design.encoder().timing(), encoding);
    PortLayout decoding =
        extraPorts.apply(PortLayout.ofDecoder(bits, lanes, options.erasures(), list != null));
    int sent = options.emitsCodeword() ? n : k;
    int packets = list == null ? 1 : list.plan().listSize();
    decoder =
        new Side(
            name + "_decoder", n, sent, bits, lanes, packets, design.decoder().timing(), decoding);
  }

  /**
   * Plans a core.
   *
   * @throws fecgen.model.InvalidInputException if the hardware cannot be made
   */
  public static Core of(Code code, CoreOptions options) {
    return new Core(code, options, UnaryOperator.identity());
  }

  /** The same core, with a field on both streams of each top that it carries past its stages. */
  public Core withSideband(String field, int width) {
    return new Core(code, options, ports -> extraPorts.apply(ports).withSideband(field, width));
  }

  public Code code() {
    return code;
  }

  public CoreOptions options() {
    return options;
  }

  /** The decoder's design, if it is a list decoder. */
  public Optional<ListDesign> list() {
    return Optional.ofNullable(list);
  }

  public @Nullable ListPlan listPlan() {
    return list == null ? null : list.plan();
  }

  /** The prefix of every module and file. */
  public String name() {
    return name;
  }

  /** The code in a few words. */
  public String title() {
    return design.title();
  }

  /** The command-line words that name this core. None needs quoting in a shell. */
  public synchronized List<String> flags() {
    // Every file quotes them, and telling a field from the default one means building that.
    if (flags == null) {
      flags = Stream.concat(CodeFlags.of(code).stream(), options.flags().stream()).toList();
    }
    return flags;
  }

  /** The command that generates this core again, from the folder that holds it. */
  public String command() {
    return Packaging.PLAIN.command(this);
  }

  public Side encoder() {
    return encoder;
  }

  public Side decoder() {
    return decoder;
  }

  /** How the decoder is built, if its family has a choice; otherwise empty. */
  public String decoderMethod() {
    return design.decoder().stages().stream().map(Stage::method).collect(joining(" ")).strip();
  }

  /** The Verilog of each module, by file name. */
  public SortedMap<String, String> rtl() {
    return library().files();
  }

  /** Only the modules that the packaging asks for, with its command in their headers. */
  public SortedMap<String, String> rtl(Packaging packaging) {
    return (packaging.equals(Packaging.PLAIN) ? library() : render(packaging)).files();
  }

  /** What is to be proved of a top's blocks, by the name of each stage's instance. */
  public Map<String, List<Obligation>> obligations(Role role) {
    Map<String, List<Obligation>> byStage = new LinkedHashMap<>();
    chain(role).stages().forEach(stage -> byStage.put("u_" + stage.name(), stage.obligations()));
    return byStage;
  }

  public List<Obligation.FieldUnit> fieldUnits() {
    return library().units();
  }

  /** The templates that its modules come from. */
  public Set<String> templates() {
    return library().templates();
  }

  private Chain chain(Role role) {
    return role == Role.ENCODER ? design.encoder() : design.decoder();
  }

  private synchronized Library library() {
    if (rendered == null) {
      rendered = render(Packaging.PLAIN);
    }
    return rendered;
  }

  private Library render(Packaging packaging) {
    Library library = new Library(name, packaging.command(this), code.field());
    for (Role role : packaging.roles()) {
      String job = role == Role.DECODER && list != null ? "list decoder" : role.toString();
      chain(role)
          .render(library, role.toString(), "the " + job + " for " + title() + ".", role.of(this));
    }
    return library;
  }

  /** The text of NAME.json. */
  public String manifest() {
    return Manifest.of(this, Packaging.PLAIN);
  }
}
