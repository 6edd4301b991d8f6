package fecgen.cli.words;

import fecgen.model.InvalidInputException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file of words.
 *
 * @param column the name of the CSV column that holds the symbols, or null
 */
public record Reading(Format format, @Nullable String column) {
  public Reading {
    if (column != null && format.isBinary()) {
      throw new InvalidInputException(
          "--column reads a CSV file, but --format %s is binary. Use --out-format for the output alone."
              .formatted(format));
    }
  }

  /** Messages call the input {@code name}; {@code notes} hears how it is being read. */
  public WordReader reader(InputStream in, String name, WordShape shape, Consumer<String> notes) {
    return switch (format) {
      case RAW -> new RawReader(in, name, shape);
      case PACKED, PACKED_LSB -> new PackedReader(in, name, shape, Packing.of(format, shape));
      case TEXT, HEX, COE, MIF -> {
        var input = new TextInput(new TextSource(in, name), shape, format == Format.HEX, notes);
        yield column == null
            ? new Recogniser(input)
            : new CountingReader(input, new ColumnSymbols(input, column));
      }
    };
  }
}
