package fecgen.hdlgen;

import fecgen.hdlgen.list.ListDesign;
import fecgen.hdlgen.list.ListRequest;
import fecgen.hdlgen.pipeline.Design;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.TopModule;
import fecgen.hdlgen.verilog.Library;
import fecgen.model.Code;
import fecgen.model.internal.Symbols;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.CodeFlags;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An encoder and a decoder for one code. The Verilog is rendered only when it is asked for. */
public final class Core {
  private final Code code;
  private final CoreOptions options;
  private final Design design;
  private final @Nullable ListDesign list;
  private final String name;
  private @Nullable Library rendered;
  private @Nullable List<String> flags;

  private Core(Code code, CoreOptions options) {
    this.code = code;
    ListRequest request = options.list();
    list = request == null ? null : ListDesign.of(code, options, request);
    this.options = list == null ? options : options.withList(list.request());
    design = Designers.design(Layers.of(code), options);
    name = options.name() == null ? design.defaultName() : CoreName.checked(options.name());
  }

  /**
   * Plans a core.
   *
   * @throws fecgen.model.InvalidInputException if the hardware cannot be made
   */
  public static Core of(Code code, CoreOptions options) {
    return new Core(code, options);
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
    return side("encoder", code.dimension(), code.length(), design.encoder());
  }

  public Side decoder() {
    boolean whole = options.output() == CoreOptions.Output.CODEWORD;
    Side unique =
        side("decoder", code.length(), whole ? code.length() : code.dimension(), design.decoder());
    return list == null ? unique : list.timed(unique);
  }

  /** The cycles from a word's first beat in to its last beat out, with no stalls. */
  public int lastBeatLatency(boolean ofDecoder) {
    return (ofDecoder ? design.decoder() : design.encoder()).timing().lastBeatLatency();
  }

  /** The Verilog of each module, by file name. */
  public SortedMap<String, String> rtl() {
    return library().files();
  }

  /** Only the modules that the packaging asks for, with its command in their headers. */
  SortedMap<String, String> rtl(Packaging packaging) {
    return (packaging.equals(Packaging.PLAIN) ? library() : render(packaging)).files();
  }

  /** What each module was made from. */
  public List<Library.Entry> modules() {
    return library().entries();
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
      if (role == Role.ENCODER) {
        render(library, "encoder", encoder(), design.encoder(), false);
      } else if (list == null) {
        render(library, "decoder", decoder(), design.decoder(), true);
      } else {
        list.render(library, title(), decoder());
      }
    }
    return library;
  }

  /** The text of NAME.json. */
  public String manifest() {
    return Manifest.of(this, Packaging.PLAIN);
  }

  private Side side(String role, int symbolsIn, int symbolsOut, Pipeline pipeline) {
    int lanes = options.lanes();
    int symbolBits = Symbols.bits(code.field());
    Pipeline.Timing timing = pipeline.timing();
    return new Side(
        name + "_" + role,
        symbolsIn,
        symbolsOut,
        symbolBits,
        lanes,
        timing.latency(),
        timing.cyclesPerWord());
  }

  private void render(Library library, String role, Side side, Pipeline pipeline, boolean decodes) {
    Map<String, ?> facts =
        Map.of(
            "title",
            "the " + role + " for " + title() + ".",
            "side",
            side,
            "decodes",
            decodes,
            "erasures",
            decodes && options.erasures());
    TopModule.render(pipeline, library, role, facts);
  }
}
