package fecgen.cli.info;

import static java.util.stream.Collectors.joining;

import fecgen.cli.terminal.Table;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.hdlgen.design.ListRequest;
import fecgen.hdlgen.list.ListDesign;
import fecgen.model.Code;
import fecgen.model.internal.list.ListPlan;
import fecgen.model.internal.list.ListPlanner;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code info} says of list decoding, in the shape of its JSON.
 *
 * @param multiplicities the largest radius of each multiplicity that reaches further than the last
 * @param chosen the model's decoder for --radius, if that was given
 * @param radiusByErasures its radius for 0 to n-k erasures
 */
record ListInfo(
    String algorithm,
    int johnsonRadius,
    List<Cost> multiplicities,
    @Nullable Cost chosen,
    @Nullable List<Integer> radiusByErasures) {

  /** There are no {@code cyclesPerWord} if there can be no core. */
  record Cost(
      int multiplicity,
      int radius,
      int listSize,
      long multiplications,
      @Nullable Long cyclesPerWord) {}

  /** Adds to the JSON's values, and returns the text. */
  static String describe(
      Code code, CoreOptions options, boolean hasCore, Map<String, Object> values) {
    ListRequest request = options.list();
    var algorithm = request == null ? ListRequest.USUAL_ALGORITHM : request.algorithm();
    ListPlanner planner = ListPlanner.of(code, algorithm);
    Map<Integer, Cost> furthest = new TreeMap<>();
    for (ListPlan step : planner.steps()) {
      furthest.put(step.multiplicity(), cost(code, options, hasCore, step));
    }
    ListPlan plan = request == null ? null : planner.plan(request.decoder(code).radius());
    var info =
        new ListInfo(
            ListPlanner.nameOf(algorithm),
            planner.johnsonRadius(),
            List.copyOf(furthest.values()),
            plan == null ? null : cost(code, options, hasCore, plan),
            plan == null
                ? null
                : IntStream.range(0, code.distance()).mapToObj(plan::radius).toList());
    values.put("list_decoding", info);
    return info.text() + (plan == null ? "" : erasuresText(plan));
  }

  private static Cost cost(Code code, CoreOptions options, boolean hasCore, ListPlan plan) {
    var design = new ListDesign(code, options, plan);
    return new Cost(
        plan.multiplicity(),
        plan.radius(),
        plan.listSize(),
        plan.work(),
        hasCore && design.obstacle().isEmpty() ? design.cycles().word() : null);
  }

  private String text() {
    String heading =
        "\nList decoding (%s): the Johnson bound allows a radius of %d"
            .formatted(algorithm, johnsonRadius);
    if (multiplicities.isEmpty()) {
      return heading + ", but none is within the work limit.\n";
    }
    var table = new Table();
    table.add("Radius", "Multiplicity", "List size", "Multiplications a word", "Cycles, at most");
    String mark =
        chosen != null && chosen.cyclesPerWord() == null ? " (chosen; model only)" : " (chosen)";
    multiplicities.forEach(cost -> addRow(table, cost, cost.equals(chosen) ? mark : ""));
    if (chosen != null && !multiplicities.contains(chosen)) {
      addRow(table, chosen, mark);
    }
    return heading + ".\n\n" + table;
  }

  private static void addRow(Table table, Cost cost, String mark) {
    table.add(
        cost.radius() + mark,
        Integer.toString(cost.multiplicity()),
        Integer.toString(cost.listSize()),
        "%,d".formatted(cost.multiplications()),
        cost.cyclesPerWord() == null ? "no core" : "%,d".formatted(cost.cyclesPerWord()));
  }

  private static String erasuresText(ListPlan plan) {
    var table = new Table();
    table.addWrapped(
        "Erasures:radius",
        plan.erasureSpans().stream()
            .map(span -> span.erasures() + ":" + span.radius())
            .collect(joining("  ")));
    return "\n" + table;
  }
}
