package fecgen.cli.coding;

import static java.util.stream.Collectors.joining;

import fecgen.cli.files.Output;
import fecgen.cli.terminal.ExitStatus;
import fecgen.cli.terminal.Terminal;
import fecgen.cli.words.Word;
import fecgen.model.rs.ListDecoder;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;

/** Writes what {@code decode --radius} finds: for each word, a line an entry or one JSON object. */
final class ListJob implements WordsCommand.Job {
  /**
   * How to write entries.
   *
   * @param symbols the length of an entry
   * @param members an entry's symbols as the members of a JSON object
   */
  record Style(boolean json, int symbols, BiFunction<Word, int[], String> members) {}

  private final Engine engine;
  private final ListDecoder decoder;
  private final Style style;
  private final Output output;
  private final Terminal terminal;
  private long words;
  private long failures;
  private boolean warnedOfErasures;

  /** The {@code decoder} only tells the radius; the engine does the work. */
  ListJob(Engine engine, ListDecoder decoder, Style style, Output output, Terminal terminal) {
    this.engine = engine;
    this.decoder = decoder;
    this.style = style;
    this.output = output;
    this.terminal = terminal;
  }

  @Override
  public void process(List<Word> batch) {
    List<List<Engine.Answer>> lists = engine.list(batch.stream().map(Word::received).toList());
    for (int i = 0; i < batch.size(); i++) {
      Word word = batch.get(i);
      List<Engine.Answer> entries =
          lists.get(i).stream().filter(entry -> !word.paddingChangedIn(entry.symbols())).toList();
      words++;
      warnOfErasures(word.received().erasures());
      if (entries.isEmpty()) {
        failures++;
        terminal.note("word " + words + " is uncorrectable: its list is empty.");
      }
      if (style.json()) {
        writeJson(word, entries);
      } else {
        writeText(entries);
      }
    }
  }

  /** Words are slow, and results and progress should not wait for thousands. */
  @Override
  public int mostWordsInABatch() {
    return 64;
  }

  private void warnOfErasures(int erasures) {
    int radius = decoder.radius(erasures);
    if (!warnedOfErasures && radius >= 0 && radius < decoder.radius()) {
      warnedOfErasures = true;
      terminal.note(
          "erasures shrink the radius, for word %d to %d. 'fecgen info' with this --radius has the table."
              .formatted(words, radius));
    }
  }

  private void writeJson(Word word, List<Engine.Answer> entries) {
    String list =
        entries.stream()
            .map(
                entry ->
                    "{%s, \"errors\": %d}"
                        .formatted(style.members().apply(word, entry.symbols()), entry.errors()))
            .collect(joining(", ", "[", "]"));
    WordsCommand.writeJson(output, "\"failed\": " + entries.isEmpty() + ", \"list\": " + list);
  }

  /** The comments keep the lines fit to be read back. */
  private void writeText(List<Engine.Answer> entries) {
    if (entries.isEmpty()) {
      writeLine(String.join(" ", Collections.nCopies(style.symbols(), "?")), "empty list");
    }
    for (Engine.Answer entry : entries) {
      writeLine(
          Arrays.stream(entry.symbols()).mapToObj(Integer::toString).collect(joining(" ")),
          entry.errors() + (entry.errors() == 1 ? " error" : " errors"));
    }
  }

  private void writeLine(String symbols, String remark) {
    output.write(symbols + "  # word " + words + ": " + remark + "\n");
  }

  @Override
  public int finish() {
    if (failures > 0 && words > 1) {
      terminal.note(failures + " of " + words + " words failed.");
    }
    return failures == 0 ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
  }
}
