package fecgen.hdlgen.family.concatenated;

import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.hdlgen.solver.OuterCode;

/** Lays out the encoder: it gathers the message, encodes it as symbols and sends their blocks. */
record Encoder(Pipeline pipeline, Arrangement code) {
  void build() {
    Ports ports = new Ports(pipeline, false);
    Stream in = ports.input(code.bits(), code.bits().dimension(), false);
    int k = code.outer().dimension();
    int m = code.inner().symbolBits();
    Pacing pacing = new Pacing(pipeline);
    String purpose = "Gather the message's bits into symbols.";
    Pacing.Groups symbols =
        pacing.collect(
            "deserialiser", purpose, in.framing().inMessage(), in.beat(), m, k, !code.backwards());
    Signal whole = pacing.everyNth("symbol_counter", "Wait for the last one.", symbols.valid(), k);
    Framing framing =
        new Blocks(pipeline).frame("outer_counter", whole, whole.time() + 1, code.symbols(), 1);
    Fields entry = Fields.of("symbol", symbols.data());
    var writes = Store.Writes.upTo(symbols.valid(), entry, code.atThePorts(k, m));
    Signal message =
        new Store(pipeline, "message", "the message until it is whole.", code.period(), writes)
            .read(framing.inMessage(), framing.time(), code.inOrder(k))
            .get("symbol");
    Signal codeword = new OuterCode(pipeline, code.outer()).complete(framing, message);

    int n = code.outer().length();
    Sender sender = new Sender(pipeline, code, true, framing.ends(), codeword.time() + n - 1);
    Fields result = Fields.of("symbol", codeword);
    Signal sent =
        sender.symbols(
            Store.Writes.from(framing.valid(), result, codeword.time(), code.inOrder(n), null));
    Signal bits = sender.bits(sent, null);
    ports.output(sender.frame(framing.ends(), bits.time()), bits);
  }
}
