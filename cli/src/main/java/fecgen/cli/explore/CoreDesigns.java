package fecgen.cli.explore;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Packaging;
import fecgen.hdlgen.Role;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.ListRequest;
import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import java.util.List;
import java.util.OptionalInt;

/** Asks the generator itself, so that explore knows no family's rules. */
record CoreDesigns(Code code, Role role) implements Designs {
  Core core(CoreOptions options) {
    if (options.list() != null) {
      ListRequest.refuseConflicts(options);
    }
    return Core.of(code, options);
  }

  @Override
  public OptionalInt cycles(CoreOptions options) {
    try {
      return OptionalInt.of(role.of(core(options)).cyclesPerWord());
    } catch (InvalidInputException refused) {
      return OptionalInt.empty();
    }
  }

  @Override
  public boolean same(CoreOptions one, CoreOptions other) {
    Core first = core(one);
    Core second = core(other);
    // Rendering a wide core is slow, and the timing nearly always tells two apart.
    return role.of(first).timing().equals(role.of(second).timing())
        && verilog(first).equals(verilog(second));
  }

  /** Without the comments, which quote the command. */
  private List<String> verilog(Core core) {
    return core.rtl(new Packaging(role, null, null)).values().stream()
        .flatMap(String::lines)
        .filter(line -> !line.stripLeading().startsWith("//"))
        .toList();
  }
}
