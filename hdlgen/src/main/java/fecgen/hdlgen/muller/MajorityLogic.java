package fecgen.hdlgen.muller;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Ports;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.model.internal.family.reedmuller.ReedMuller;
import java.util.Arrays;
import java.util.List;

/**
 * Connects Reed's decoder for a binary code. The word passes one stage for each degree, from the
 * highest down, and each stage adds its terms to the codeword known so far.
 */
record MajorityLogic(Pipeline pipeline, ReedMuller code) {
  /** A word between two stages. {@code known} has the terms that have been found. */
  private record Progress(Stream known, Fields word) {}

  Candidate decode(Ports.Input input, boolean erasures) {
    Progress progress = stage(code.order(), input.framing(), Fields.arriving(input, erasures));
    for (int degree = code.order() - 1; degree >= 0; degree--) {
      Stream known = progress.known();
      progress = stage(degree, known.framing(), progress.word().and("known", known.data()));
    }
    Stream codeword = progress.known();
    Fields word = progress.word();
    Status status =
        new Blocks(pipeline)
            .verdict(
                codeword.framing(),
                word.get("received"),
                word.find("erased"),
                codeword.data(),
                word.get("early_tlast").after(code.length() - 1),
                code.distance());
    return new Candidate(codeword, word.get("received"), null, codeword.framing(), status);
  }

  private Progress stage(int degree, Framing in, Fields word) {
    int n = code.length();
    String name = "degree_" + degree;
    List<BinaryMonomial> terms =
        Arrays.stream(code.terms())
            .filter(number -> Integer.bitCount(number) == degree)
            .mapToObj(BinaryMonomial::new)
            .toList();
    Block votes =
        pipeline
            .add(name + "_votes", "muller/votes", "Vote on the terms of degree " + degree + ".")
            .resets()
            .with("degree", degree)
            .with("variables", code.variables())
            .with("terms", terms)
            .with("votes", n >> degree)
            .with("reach", terms.get(terms.size() - 1).number())
            .with("peels", word.find("known") != null)
            .with("erasures", word.find("erased") != null)
            .at(word.time())
            .in("valid", in.valid())
            .in("last", in.last());
    if (degree > 0) {
      votes.in("position", in.position());
    }
    for (String port : List.of("received", "known", "erased")) {
      if (word.find(port) != null) {
        votes.in(port, word.get(port));
      }
    }
    Signal done = votes.control("done", n);
    Signal coefficients = votes.out("coefficients", terms.size(), n + 1);
    Framing out = new Blocks(pipeline).scan(name + "_scan", done, done.time(), in.word(), 1);
    Fields kept =
        new Stores(pipeline, n).beats(name + "_word", "the word during that vote.", in, word, out);
    Signal known =
        BinaryMonomial.evaluate(
            pipeline, name + "_known", terms, coefficients, out, kept.find("known"));
    return new Progress(new Stream(done, out, known), kept);
  }
}
