package fecgen.hdlgen.pipeline;

import fecgen.hdlgen.verilog.VerilogModule;

/**
 * The signals that say where in its word each beat of a stream is.
 *
 * @param validNext is {@code valid}, a cycle early
 * @param inMessage high for a valid beat that holds only message symbols
 * @param check high for a beat that holds a check symbol, valid or not
 */
public record Framing(
    String name,
    WordShape word,
    Signal validNext,
    Signal valid,
    Signal inMessage,
    Signal check,
    Signal last,
    Signal position) {
  /** Declares them as outputs of a block that has a latency of one cycle. */
  static Framing from(Block block, WordShape word) {
    return new Framing(
        block.name(),
        word,
        block.control("valid_next", 0),
        block.control("valid", 1),
        block.control("message_valid", 1),
        block.out("is_check", 1, 1),
        block.out("last", 1, 1),
        block.out("position", word.positionBits(), 1));
  }

  /** Sets the parameters of a module that counts out such words. */
  static VerilogModule counting(VerilogModule module, WordShape word) {
    return module
        .with("BITS", word.positionBits())
        .with("BEATS", word.beats())
        .with("FIRST_CHECK_BEAT", word.firstCheckBeat());
  }

  public int time() {
    return valid.time();
  }

  /** Connects in_valid_next, which announces each beat that the block reads at {@code time}. */
  public Block announceTo(Block block, int time) {
    return block.at(time - 1).in("valid_next", time > time() ? valid : validNext).at(time);
  }

  /** A pulse with the last beat. Its time is that beat's. */
  public Signal ends() {
    int wait = word.beats() - 1;
    return Signal.flag(name + "_ends", time() + wait, valid.after(wait).and(last.after(wait)));
  }

  /** High for each valid beat that holds a check symbol. */
  public Signal inChecks() {
    return Signal.flag(name + "_check_valid", time(), valid.and(check));
  }
}
