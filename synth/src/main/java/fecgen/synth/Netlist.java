package fecgen.synth;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/** Measures a flat JSON netlist. It is read a cell at a time, as it can be very large. */
final class Netlist {
  /** A cell, with the nets that pass straight through it. */
  private record Cell(Cost cost, List<Integer> inputs, List<Integer> outputs) {}

  private final Family family;
  private final Map<String, Cost> costs = new HashMap<>();
  private final List<Cell> cells = new ArrayList<>();
  private final Map<String, Integer> otherCells = new TreeMap<>();
  private int ports;

  private Netlist(Family family) {
    this.family = family;
  }

  static Area measure(Reader text, String top, Family family) throws IOException {
    var netlist = new Netlist(family);
    var json = new JsonReader(text);
    enter(json, "modules");
    enter(json, top);
    netlist.readModule(json);
    return new Area(
        netlist.total(Cost::luts),
        netlist.total(Cost::flipFlops),
        netlist.total(Cost::blockRams),
        netlist.total(Cost::multipliers),
        netlist.depth(),
        netlist.ports,
        netlist.otherCells);
  }

  private static void enter(JsonReader json, String member) throws IOException {
    json.beginObject();
    while (!json.nextName().equals(member)) {
      json.skipValue();
    }
  }

  private void readModule(JsonReader json) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "ports" -> {
          for (JsonElement port : JsonParser.parseReader(json).getAsJsonObject().asMap().values()) {
            ports += port.getAsJsonObject().getAsJsonArray("bits").size();
          }
        }
        case "cells" -> {
          json.beginObject();
          while (json.hasNext()) {
            json.skipValue();
            cells.add(cellOf(JsonParser.parseReader(json).getAsJsonObject()));
          }
          json.endObject();
        }
        default -> json.skipValue();
      }
    }
  }

  private Cell cellOf(JsonObject json) {
    String type = json.get("type").getAsString();
    Cost cost = costs.computeIfAbsent(type, family::costOf);
    if (cost.equals(Cost.UNKNOWN)) {
      otherCells.merge(type, 1, Integer::sum);
    }
    var cell = new Cell(cost, new ArrayList<>(), new ArrayList<>());
    if (json.has("port_directions")) {
      for (var port : json.getAsJsonObject("connections").entrySet()) {
        String direction = json.getAsJsonObject("port_directions").get(port.getKey()).getAsString();
        if (direction.equals("output")) {
          addNets(port.getValue(), cell.outputs());
        } else if (cost.through().matcher(port.getKey()).matches()) {
          addNets(port.getValue(), cell.inputs());
        }
      }
    }
    return cell;
  }

  /** Nets are numbers, and constants are strings. */
  private static void addNets(JsonElement bits, List<Integer> nets) {
    for (JsonElement bit : bits.getAsJsonArray()) {
      if (bit.getAsJsonPrimitive().isNumber()) {
        nets.add(bit.getAsInt());
      }
    }
  }

  private int total(ToIntFunction<Cost> resource) {
    return cells.stream().map(Cell::cost).mapToInt(resource).sum();
  }

  private int depth() {
    Map<Integer, Integer> drivers = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      for (int net : cells.get(i).outputs()) {
        drivers.put(net, i);
      }
    }
    int[] levels = new int[cells.size()];
    boolean[] opened = new boolean[cells.size()];
    boolean[] closed = new boolean[cells.size()];
    Deque<Integer> stack = new ArrayDeque<>();
    for (int i = 0; i < cells.size(); i++) {
      stack.push(i);
    }
    int deepest = 0;
    while (!stack.isEmpty()) {
      int at = stack.element();
      List<Integer> sources =
          cells.get(at).inputs().stream().filter(drivers::containsKey).map(drivers::get).toList();
      if (!opened[at]) {
        opened[at] = true;
        sources.stream().filter(source -> !opened[source]).forEach(stack::push);
        continue;
      }
      stack.pop();
      if (!closed[at]) {
        closed[at] = true;
        int before = sources.stream().mapToInt(source -> levels[source]).max().orElse(0);
        levels[at] = before + cells.get(at).cost().levels();
        deepest = Math.max(deepest, levels[at]);
      }
    }
    return deepest;
  }
}
