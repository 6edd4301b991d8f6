package fecgen.cli.curve;

import fecgen.model.Code;
import fecgen.model.internal.channel.ClosedForm;
import fecgen.model.internal.channel.Noise;
import fecgen.model.internal.channel.RateFormula;
import fecgen.model.internal.channel.Simulation;
import fecgen.model.internal.layout.Layers;
import fecgen.model.internal.spec.Families;
import fecgen.model.rs.ListDecoder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one curve shows: a code with its unique decoder, or with a list decoder. */
record Scheme(Code code, @Nullable ListDecoder list) {
  RateFormula closedForm(Channel channel) {
    RateFormula form =
        list != null
            ? ClosedForm.ofList(code, list.radius())
            : bound().orElseGet(() -> new ClosedForm(code));
    return channel.flipsBits() ? form.onBits() : form;
  }

  /** Present if the closed form is only an upper bound. */
  Optional<RateFormula> bound() {
    Layers layers = Layers.of(code);
    return Families.of(layers).rateBound(layers.base());
  }

  Simulation simulation(Channel channel, double rate, long seed) {
    Noise noise = channel.flipsBits() ? Noise.ofBits(rate) : Noise.ofSymbols(rate);
    return list == null
        ? new Simulation(code, noise, seed)
        : Simulation.ofList(code, list, noise, seed);
  }
}
