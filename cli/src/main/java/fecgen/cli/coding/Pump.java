package fecgen.cli.coding;

import fecgen.cli.files.Output;
import fecgen.cli.words.Word;
import fecgen.cli.words.WordFile;
import fecgen.model.InvalidInputException;
import fecgen.tools.Progress;
import java.util.ArrayList;
import java.util.List;

/** Feeds a file's words to a job in batches, cutting a batch short when the input pauses. */
final class Pump {
  private final WordFile input;
  private final WordsCommand.Job job;
  private final Output output;
  private final Progress progress;
  private final List<Word> waiting = new ArrayList<>();
  private long bytesReported;

  Pump(WordFile input, WordsCommand.Job job, Output output, Progress progress) {
    this.input = input;
    this.job = job;
    this.output = output;
    this.progress = progress;
  }

  void run(int batchSize) {
    input.beforeWaiting(this::drain);
    progress.begin("bytes", input.size() > 0 ? input.size() : Progress.UNKNOWN);
    try {
      for (Word word = input.next(); word != null; word = input.next()) {
        waiting.add(word);
        if (waiting.size() == batchSize) {
          drain();
        }
      }
      drain();
    } catch (InvalidInputException e) {
      // What a stream gets before a bad line must not depend on where a batch happened to end.
      drain();
      throw e;
    } finally {
      progress.end();
    }
  }

  private void drain() {
    if (waiting.isEmpty()) {
      return;
    }
    List<Word> batch = List.copyOf(waiting);
    waiting.clear();
    job.process(batch);
    output.flush();
    progress.advance(input.bytesRead() - bytesReported);
    bytesReported = input.bytesRead();
  }
}
