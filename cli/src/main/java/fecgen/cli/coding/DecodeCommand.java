package fecgen.cli.coding;

import fecgen.cli.files.Output;
import fecgen.cli.terminal.ExitStatus;
import fecgen.cli.words.Format;
import fecgen.cli.words.Word;
import fecgen.cli.words.WordShape;
import fecgen.cli.words.WordWriter;
import fecgen.hdlgen.design.CoreOptions;
import fecgen.model.Code;
import fecgen.model.InvalidInputException;
import fecgen.model.rs.ListDecoder;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "decode",
    description = {
      "Correct your received words, with the model or the Verilog.",
      "Write ? for an erased symbol. An uncorrectable word is reported by number and keeps its place in the output; the rest are still decoded, and the exit status is 1."
    },
    footer = {
      "  echo '1 5 3 ? ? 4 5' | fecgen decode --n 7 --k 3 --q 8",
      "  fecgen decode --preset dvb --format raw photo.rs -o photo.jpg",
      "  fecgen decode --preset jt65 --radius 34 --json words.txt"
    })
public final class DecodeCommand extends WordsCommand {
  @Override
  WordShape inputShape(Code code) {
    return WordShape.receivedOf(code);
  }

  @Override
  Job job(Code code, Engine engine, Output output, WordWriter writer) {
    var decode = new Decode(code, engine, output, writer);
    return engine.listDecoder().<Job>map(decode::asLists).orElse(decode);
  }

  private final class Decode implements Job {
    private final boolean emitsCodeword = coreOptions.output == CoreOptions.Output.CODEWORD;
    private final boolean passesThrough =
        coreOptions.onFailure == CoreOptions.OnFailure.PASSTHROUGH;
    private final Code code;
    private final Engine engine;
    private final Output output;
    private final WordWriter writer;
    private long words;
    private long failures;

    Decode(Code code, Engine engine, Output output, WordWriter writer) {
      this.code = code;
      this.engine = engine;
      this.output = output;
      this.writer = writer;
    }

    ListJob asLists(ListDecoder decoder) {
      if (outputFormat() != Format.TEXT && !json) {
        throw new InvalidInputException(
            "--radius gives lists, which --format %s cannot hold. Add --json or --out-format text."
                .formatted(outputFormat()));
      }
      if ("max".equalsIgnoreCase(coreOptions.radius.radius)) {
        terminal().note("--radius max is " + decoder.radius() + " here.");
      }
      int symbols = emitsCodeword ? code.length() : code.dimension();
      var style = new ListJob.Style(json, symbols, this::members);
      return new ListJob(engine, decoder, style, output, terminal());
    }

    @Override
    public void process(List<Word> batch) {
      List<Engine.Answer> answers = engine.decode(batch.stream().map(Word::received).toList());
      for (int i = 0; i < batch.size(); i++) {
        Word word = batch.get(i);
        Engine.Answer answer = answers.get(i);
        words++;
        if (answer.failed() || word.paddingChangedIn(answer.symbols())) {
          failures++;
          terminal().note("word " + words + " is uncorrectable.");
          writeFailed(word);
        } else if (json) {
          writeJson(
              output,
              "\"failed\": false, "
                  + members(word, answer.symbols())
                  + ", \"errors\": "
                  + answer.errors());
        } else {
          writer.write(word.withoutPadding(answer.symbols()));
        }
      }
    }

    private void writeFailed(Word word) {
      if (json) {
        writeJson(
            output,
            "\"failed\": true" + (passesThrough ? ", " + members(word, uncorrected(word)) : ""));
      } else if (passesThrough || !outputFormat().holdsErasures()) {
        writer.write(word.withoutPadding(uncorrected(word)));
      } else {
        int[] erasures = new int[emitsCodeword ? code.length() : code.dimension()];
        Arrays.fill(erasures, WordWriter.ERASED);
        writer.write(word.withoutPadding(erasures));
      }
    }

    private int[] uncorrected(Word word) {
      int[] received = word.received().symbols();
      return emitsCodeword ? received : code.messageOf(received);
    }

    private String members(Word word, int[] symbols) {
      String emitted = Arrays.toString(word.withoutPadding(symbols));
      return emitsCodeword
          ? "\"message\": "
              + Arrays.toString(word.withoutPadding(code.messageOf(symbols)))
              + ", \"codeword\": "
              + emitted
          : "\"message\": " + emitted;
    }

    @Override
    public int finish() {
      if (failures > 0 && words > 1) {
        String advice =
            failures == words ? " Check that the code's options match the sender's." : "";
        terminal().note(failures + " of " + words + " words failed." + advice);
      }
      return failures == 0 ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
    }
  }
}
