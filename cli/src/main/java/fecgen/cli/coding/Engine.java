package fecgen.cli.coding;

import fecgen.model.Received;
import fecgen.model.rs.ListDecoder;
import java.util.List;
import java.util.Optional;

/** What does the coding for encode and decode: the model, or the Verilog in a simulator. */
interface Engine extends AutoCloseable {
  enum Kind {
    MODEL,
    RTL
  }

  /**
   * A decoder's answer.
   *
   * @param symbols the message or the codeword, as --output says; of no use if the word failed
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Answer(boolean failed, int[] symbols, int errors) {}

  List<int[]> encode(List<int[]> messages);

  List<Answer> decode(List<Received> words);

  /** The list decoder that the engine runs or matches, if --radius asks for one. */
  Optional<ListDecoder> listDecoder();

  /** Each word's list, in order. It has no failed answers. */
  List<List<Answer>> list(List<Received> words);

  @Override
  void close();
}
