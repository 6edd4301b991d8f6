package fecgen.cli.options;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.ListRequest;
import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.spec.CodeOptions;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.internal.spec.option.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * A code and a core, as the user has asked for them. A refusal suggests only what has been tried.
 */
public record Request(CodeOptions codeOptions, CoreOptions coreOptions) {
  /** Each step mends one fault, and no request has more. */
  private static final int MOST_STEPS = 8;

  public Core core() {
    return build(request -> Core.of(request.codeOptions.toCode(), request.coreOptions));
  }

  /** For the model alone, which can also make the list decoder if there is one. */
  public Code code() {
    return build(Request::modelled);
  }

  /** As {@link #code}, but if the code has any core, the core's options must suit it too. */
  public Code codeThatSuitsTheOptions() {
    return build(
        request -> {
          Code code = request.modelled();
          if (hasCore(code)) {
            // A radius that only the model reaches is no fault.
            Core.of(code, request.coreOptions.withList(null));
          }
          return code;
        });
  }

  public static boolean hasCore(Code code) {
    try {
      Core.of(code, CoreOptions.DEFAULTS);
      return true;
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private Code modelled() {
    Code code = codeOptions.toCode();
    ListRequest list = coreOptions.list();
    if (list != null) {
      list.decoder(code);
    }
    return code;
  }

  private <T> T build(Function<Request, T> builder) {
    try {
      return builder.apply(this);
    } catch (Refusal refusal) {
      throw checked(refusal, builder);
    }
  }

  private InvalidInputException checked(Refusal refusal, Function<Request, ?> builder) {
    List<Settings> working = new ArrayList<>();
    String remaining = "";
    for (Settings suggestion : refusal.suggestions()) {
      try {
        working.add(completed(suggestion, builder));
      } catch (InvalidInputException next) {
        String fault = next instanceof Refusal again ? again.fault() + "." : next.getMessage();
        remaining = remaining.isEmpty() ? "With %s, %s".formatted(suggestion, fault) : remaining;
      }
    }
    if (working.equals(refusal.suggestions())) {
      return refusal;
    }
    return working.isEmpty()
        ? new Refusal(refusal.fault(), remaining)
        : new Refusal(refusal.fault(), working.stream().distinct().toList());
  }

  /** The suggestion, with whatever more it takes to succeed. Throws what stops it. */
  private Settings completed(Settings suggestion, Function<Request, ?> builder) {
    Settings changes = suggestion;
    Refusal first = null;

    for (int step = 0; step < MOST_STEPS; step++) {
      try {
        var unused = builder.apply(with(changes));
        return changes;
      } catch (Refusal refusal) {
        first = Objects.requireNonNullElse(first, refusal);
        if (refusal.suggestions().isEmpty()) {
          break;
        }
        changes = changes.and(refusal.suggestions().get(0));
      } catch (InvalidInputException other) {
        throw Objects.requireNonNullElse(first, other);
      }
    }
    throw Objects.requireNonNull(first);
  }

  private Request with(Settings changes) {
    CoreOptions core = changes.number(Option.LANES).map(coreOptions::withLanes).orElse(coreOptions);
    core = changes.number(Option.MAX_CYCLES).map(core::withMaxCycles).orElse(core);
    Integer radius = changes.number(Option.RADIUS).orElse(null);
    if (radius != null) {
      core =
          core.withList(new ListRequest(radius, Objects.requireNonNull(core.list()).algorithm()));
    }
    return new Request(
        codeOptions.with(changes.without(List.of(Option.LANES, Option.MAX_CYCLES, Option.RADIUS))),
        core);
  }
}
