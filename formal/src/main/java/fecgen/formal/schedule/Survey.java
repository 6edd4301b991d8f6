package fecgen.formal.schedule;

import fecgen.formal.circuit.Circuit;
import fecgen.formal.circuit.Simulation;
import fecgen.formal.circuit.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What simulation shows of some signals, in cycles when the pipeline is enabled and when it is not.
 */
record Survey(Sightings moving, Sightings still) {
  private static final int LONE_ROUNDS = 8;

  /** One word after reset. Whatever does not follow from the handshakes stays unknown. */
  static Survey ofLoneWords(Circuit circuit, List<Integer> signals, int transit) {
    Recorder recorder = new Recorder(circuit, signals);
    Simulation simulation = recorder.simulation;
    Traffic traffic = new Traffic(circuit, simulation, transit, 1);
    traffic.drive("wants_reset", 0);
    int busy = circuit.output("busy");
    int whole = circuit.output("whole");
    int valid = circuit.inputs().getOrDefault("s_axis_tvalid", List.of()).get(0);
    for (int round = 0; round < LONE_ROUNDS; round++) {
      simulation.restart();
      long sent = 0;
      long done = 0;
      for (int cycle = 0; done != Simulation.EVERY_RUN && cycle < 8 * transit + 64; cycle++) {
        traffic.driveStreams();
        simulation.settle();
        sent |= simulation.high(busy) & simulation.high(whole);
        simulation.set(valid, simulation.high(valid) & ~sent);
        simulation.settle();
        recorder.record(~done);
        done |= sent & simulation.low(busy);
        simulation.tick();
      }
    }
    return recorder.survey;
  }

  /** Many words in a row. */
  static Survey ofCrowds(Circuit circuit, List<Integer> signals, int transit) {
    Recorder recorder = new Recorder(circuit, signals);
    Traffic traffic = new Traffic(circuit, recorder.simulation, transit, 2);
    for (int cycle = 0; cycle < crowdCycles(transit); cycle++) {
      traffic.driveAll();
      recorder.simulation.settle();
      recorder.record(Simulation.EVERY_RUN);
      recorder.simulation.tick();
    }
    return recorder.survey;
  }

  static int crowdCycles(int transit) {
    return 10 * transit + 2000;
  }

  /** Files each run's values under its words' places, or under place 0 if it has no word. */
  private static final class Recorder {
    private final Ledger ledger;
    private final int[] signals;
    private final int[][] placeBits; // by slot, then view
    private final Simulation simulation;
    private final Survey survey;

    Recorder(Circuit circuit, List<Integer> signals) {
      this.signals = ints(signals);
      ledger = new Ledger(circuit);
      int views = ledger.views();
      placeBits = new int[ledger.slots() * views][];
      Arrays.setAll(placeBits, i -> ints(ledger.place(i / views, i % views)));
      List<Integer> watched = new ArrayList<>(signals);
      List.of("places", "busy", "whole", "live", "enabled")
          .forEach(name -> watched.addAll(circuit.bus(name)));
      simulation = new Simulation(circuit.aig(), watched);
      survey =
          new Survey(
              new Sightings(views, ledger.places(), signals.size()),
              new Sightings(views, ledger.places(), signals.size()));
    }

    void record(long runs) {
      int views = ledger.views();
      long enabled = simulation.high(ledger.enabled());
      long[] sample = new long[Sightings.longsFor(signals.length)];
      for (long rest = runs & simulation.high(ledger.live()); rest != 0; rest &= rest - 1) {
        long run = Long.lowestOneBit(rest);
        Arrays.fill(sample, 0);
        for (int i = 0; i < signals.length; i++) {
          Sightings.mark(sample, i, value(signals[i], run));
        }
        Sightings sightings = (enabled & run) != 0 ? survey.moving() : survey.still();
        for (int i = 0; i < placeBits.length; i++) {
          int place = number(placeBits[i], run);
          if (place != 0 || i == 0) {
            sightings.add(i % views, place, sample);
          }
          if (place == 0 && i % views == 0) {
            break; // The slots after an empty one are empty.
          }
        }
      }
    }

    private int value(int signal, long run) {
      if ((simulation.high(signal) & run) != 0) {
        return Sightings.ONE;
      }
      return (simulation.low(signal) & run) != 0 ? Sightings.ZERO : Sightings.UNKNOWN;
    }

    private int number(int[] bits, long run) {
      int number = 0;
      for (int i = 0; i < bits.length; i++) {
        number |= (simulation.high(bits[i]) & run) != 0 ? 1 << i : 0;
      }
      return number;
    }

    private static int[] ints(List<Integer> list) {
      return list.stream().mapToInt(Integer::intValue).toArray();
    }
  }
}
