package fecgen.hdlgen.concatenated;

import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.rs.OuterCode;

/** Lays out the encoder: it gathers the message, encodes it as symbols and sends their blocks. */
record Encoder(Pipeline pipeline, Arrangement code) {
  void build() {
    Ports ports = new Ports(pipeline, false);
    Ports.Input input = ports.input(code.bits(), code.bits().dimension(), false);
    int k = code.outer().dimension();
    int m = code.inner().symbolBits();
    Pacing pacing = new Pacing(pipeline);
    Pacing.Groups symbols =
        pacing.collect(
            "symbols",
            "Gather the message's bits into symbols.",
            input.framing().inMessage(),
            input.data(),
            null,
            m,
            k,
            !code.backwards());
    Signal gathered = pacing.countOff("gathered", "Wait for the last one.", symbols.valid(), k);
    Framing framing =
        new Blocks(pipeline).scan("scan", gathered, gathered.time(), code.symbols(), 1);
    Signal message =
        new Store(pipeline, "message", "the message until it is whole.", code.period())
            .writesUpTo(symbols.valid(), code.atThePorts(k, m))
            .keeps("symbol", symbols.data())
            .reads(framing.inMessage(), framing.time(), code.inOrder(k))
            .column("symbol");
    Signal codeword = new OuterCode(pipeline, code.outer()).complete(framing, message);

    int n = code.outer().length();
    Sender sender = new Sender(pipeline, code, true, framing.ends(), codeword.time() + n - 1);
    Sender.Source source =
        new Sender.Source(framing.valid(), codeword, codeword.time(), code.inOrder(n), null);
    Signal bits = sender.bits(sender.symbols(source), null);
    ports.output(sender.frame(framing.ends(), bits.time()), bits);
  }
}
