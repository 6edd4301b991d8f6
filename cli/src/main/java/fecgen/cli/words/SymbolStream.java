package fecgen.cli.words;

import java.io.IOException;

/** The symbols of a file in which words are counted off, so that line breaks do not matter. */
interface SymbolStream {
  int END = -1;
  int ERASED = -2;

  /** A symbol of the alphabet, {@link #ERASED}, or {@link #END} from the end on. */
  int next() throws IOException;
}
