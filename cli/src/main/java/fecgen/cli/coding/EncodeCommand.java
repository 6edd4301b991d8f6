package fecgen.cli.coding;

import fecgen.cli.files.Output;
import fecgen.cli.terminal.ExitStatus;
import fecgen.cli.words.Word;
import fecgen.cli.words.WordShape;
import fecgen.cli.words.WordWriter;
import fecgen.model.Code;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "encode",
    description = "Encode your messages, with the model or the Verilog.",
    footer = {
      "  echo 1 2 3 | fecgen encode --n 7 --k 3 --q 8",
      "  fecgen encode --preset dvb --format raw photo.jpg -o photo.rs"
    })
public final class EncodeCommand extends WordsCommand {
  @Override
  WordShape inputShape(Code code) {
    return WordShape.messagesOf(code);
  }

  @Override
  Job job(Code code, Engine engine, Output output, WordWriter writer) {
    return new Job() {
      @Override
      public void process(List<Word> batch) {
        List<int[]> codewords =
            engine.encode(batch.stream().map(word -> word.received().symbols()).toList());
        for (int i = 0; i < batch.size(); i++) {
          int[] codeword = batch.get(i).withoutPadding(codewords.get(i));
          if (json) {
            writeJson(output, "\"codeword\": " + Arrays.toString(codeword));
          } else {
            writer.write(codeword);
          }
        }
      }

      @Override
      public int finish() {
        return ExitStatus.SUCCESS;
      }
    };
  }
}
