package fecgen.hdlgen.family.reedmuller;

import fecgen.hdlgen.pipeline.Block;
import fecgen.hdlgen.pipeline.Blocks;
import fecgen.hdlgen.pipeline.Fields;
import fecgen.hdlgen.pipeline.Framing;
import fecgen.hdlgen.pipeline.Pipeline;
import fecgen.hdlgen.pipeline.Signal;
import fecgen.hdlgen.pipeline.Status;
import fecgen.hdlgen.pipeline.Stream;
import fecgen.model.internal.family.reedmuller.ReedMuller;
import java.util.Arrays;
import java.util.List;

/**
 * Connects Reed's decoder for a binary code. The word passes one stage for each degree, from the
 * highest down, and each stage adds its terms to the codeword known so far.
 */
record MajorityLogic(Pipeline pipeline, ReedMuller code) {
  /** A word between two stages. {@code known} has the terms that have been found. */
  private record Progress(Burst known, Fields word) {}

  public record Votes(
      int degree,
      int variables,
      List<BinaryMonomial> terms,
      int votes,
      int reach,
      boolean peels,
      boolean erasures) {}

  Candidate decode(Stream input) {
    Progress progress = stage(code.order(), input.framing(), Stores.arriving(input));
    for (int degree = code.order() - 1; degree >= 0; degree--) {
      Burst known = progress.known();
      progress = stage(degree, known.framing(), progress.word().and("known", known.data()));
    }
    Burst codeword = progress.known();
    Fields word = progress.word();
    Status status =
        new Blocks(pipeline)
            .checkDistance(
                codeword.framing(),
                word,
                codeword.data(),
                word.get("early_tlast").after(code.length() - 1),
                code.distance());
    return new Candidate(codeword, word.get("data"), null, codeword.framing(), status);
  }

  private Progress stage(int degree, Framing in, Fields word) {
    int n = code.length();
    String name = "degree_" + degree;
    List<BinaryMonomial> terms =
        Arrays.stream(code.terms())
            .filter(number -> Integer.bitCount(number) == degree)
            .mapToObj(BinaryMonomial::new)
            .toList();
    Signal known = word.find("known");
    Signal erased = word.find("erased");
    int reach = terms.get(terms.size() - 1).number();
    var values =
        new Votes(
            degree, code.variables(), terms, n >> degree, reach, known != null, erased != null);
    Block votes =
        pipeline
            .add(name + "_votes", "reedmuller/votes", "Vote on the terms of this degree.", values)
            .unproved()
            .at(word.time())
            .in("valid", in.valid())
            .in("last", in.last())
            .in("position", degree > 0 ? in.position() : null)
            .in("received", word.get("data"))
            .in("known", known)
            .in("erased", erased);
    Signal done = votes.control("done", n);
    Signal coefficients = votes.out("coefficients", terms.size(), n + 1);
    Framing out = new Blocks(pipeline).frame(name + "_counter", done, done.time(), in.word(), 1);
    Fields kept =
        new Stores(pipeline, n).beats(name + "_word", "the word during that vote.", in, word, out);
    known =
        BinaryMonomial.evaluate(
            pipeline, name + "_evaluator", terms, coefficients, out, kept.find("known"));
    return new Progress(new Burst(done, out, known), kept);
  }
}
