package fecgen.hdlgen.list;

import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.Designer;
import fecgen.hdlgen.design.ListRequest;
import fecgen.hdlgen.port.Timing;
import fecgen.hdlgen.stage.Chain;
import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.list.ListPlan;
import fecgen.model.internal.list.ListPlanner;
import fecgen.model.internal.spec.option.Option;
import fecgen.model.internal.spec.option.Refusal;
import fecgen.model.internal.spec.option.Settings;
import fecgen.model.rs.ListDecoder;
import fecgen.model.rs.ListDecoder.Algorithm;
import fecgen.model.rs.ReedSolomon;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The hardware for one list decoder. */
public final class ListDesign {
  /** Each entry costs a processing element: a RAM and three multipliers. */
  private static final int LONGEST_LIST = 32;

  /** This also bounds each RAM, and the multiplicity. */
  public static final int MOST_CYCLES = Designer.MOST_CYCLES;

  private final Layers layers;
  private final ReedSolomon code;
  private final CoreOptions options;
  private final ListPlan plan;

  /** A design that may be past the limits; see {@link #obstacle}. */
  public ListDesign(Code code, CoreOptions options, ListPlan plan) {
    this.layers = Layers.of(code);
    this.code = layers.reedSolomon();
    this.options = options;
    this.plan = plan;
  }

  /** Settles the radius, and refuses what the hardware cannot do. */
  public static ListDesign of(Code code, CoreOptions options, ListRequest request) {
    ListRequest.refuseConflicts(options);
    if (request.algorithm() == Algorithm.BASIC) {
      throw new InvalidInputException(
          "--algorithm basic exists only in the model. Leave it out: the hardware reaches further"
              + " with less work.");
    }
    ListPlanner planner = ListPlanner.of(code, request.algorithm());
    Integer radius = request.radius();
    if (radius == null) {
      return largest(code, options, planner);
    }
    Optional<ListDesign> design = planner.find(radius).map(p -> new ListDesign(code, options, p));
    Optional<String> obstacle =
        design.isEmpty() ? Optional.of(planner.obstacle(radius)) : design.get().obstacle();
    if (obstacle.isPresent()) {
      Settings largest = Option.RADIUS.set(largest(code, options, planner).plan.radius());
      throw new Refusal(
          obstacle.get(), "The largest that works in hardware is " + largest + ".", largest);
    }
    return design.orElseThrow();
  }

  private static ListDesign largest(Code code, CoreOptions options, ListPlanner planner) {
    ListDesign cheapest = new ListDesign(code, options, planner.plan(0));
    List<ListDesign> fitting =
        planner.steps().stream()
            .map(plan -> new ListDesign(code, options, plan))
            .filter(design -> design.obstacle().isEmpty())
            .toList();
    if (fitting.isEmpty()) {
      throw new InvalidInputException(
          "no radius works in hardware for this code: even %s. Leave out --radius."
              .formatted(cheapest.obstacle().orElseThrow()));
    }
    return fitting.get(fitting.size() - 1);
  }

  /** Why the hardware cannot be made, if it cannot. */
  public Optional<String> obstacle() {
    if (plan.algorithm() == Algorithm.BASIC) {
      return Optional.of("--algorithm basic exists only in the model");
    }
    if (plan.listSize() > LONGEST_LIST) {
      return Optional.of(
          "--radius %s needs a list size of %s, but the hardware's limit is %s"
              .formatted(plan.radius(), plan.listSize(), LONGEST_LIST));
    }
    if (cycles().word() > MOST_CYCLES) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "--radius %s needs up to %,d cycles a word, but the hardware's limit is %,d",
              plan.radius(),
              cycles().word(),
              MOST_CYCLES));
    }
    return Optional.empty();
  }

  public ListPlan plan() {
    return plan;
  }

  /** The model's decoder, whose lists the hardware's match. */
  public ListDecoder model() {
    return ListDecoder.of(layers.toCode(), plan.radius(), plan.algorithm());
  }

  public ListCycles cycles() {
    return new ListCycles(code, plan, symbolsOut());
  }

  /** The request with its radius settled, so that it names this design under any limits. */
  public ListRequest request() {
    return new ListRequest(plan.radius(), plan.algorithm());
  }

  /** Load a word, search for its list, and send that in order. One word is in them at a time. */
  public Chain stages() {
    ListCycles cycles = cycles();
    long search = cycles.interpolation() + cycles.factoring() + cycles.checking();
    ListSizes sizes = ListSizes.of(layers, plan, options);
    return new Chain(
        List.of(
            new ListStage(
                "input", "Take in a word.", Timing.atMost(cycles.input(), cycles.input()), sizes),
            new ListStage("search", "Find the candidates.", Timing.atMost(search, search), sizes),
            new ListStage(
                "output",
                "Keep those within the radius, and send them in order.",
                Timing.atMost(cycles.outputLatency(), cycles.output()),
                sizes)));
  }

  private int symbolsOut() {
    return options.emitsCodeword() ? code.length() : code.dimension();
  }
}
