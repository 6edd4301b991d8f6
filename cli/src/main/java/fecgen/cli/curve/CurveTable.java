package fecgen.cli.curve;

import static java.nio.charset.StandardCharsets.UTF_8;

import fecgen.cli.files.FileProblem;
import fecgen.model.internal.channel.ErrorRates;
import fecgen.model.internal.channel.Estimate;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The plotted numbers as CSV, one row a point. */
public final class CurveTable {
  /** Every table starts with these columns. A channel's own come after them. */
  private static final String HEADER =
      "code,source,channel_error_rate,word_error_rate,symbol_error_rate,words,word_low,word_high,symbol_low,symbol_high";

  private CurveTable() {}

  public static String csv(List<Curve> curves, Channel channel) {
    var csv = new StringBuilder(HEADER);
    csv.append(channel.flipsBits() ? ",bit_error_rate,bit_low,bit_high" : "");
    csv.append(channel == Channel.AWGN ? ",ebn0_db\n" : "\n");
    for (Curve curve : curves) {
      String code = '"' + curve.code().replace("\"", "\"\"") + '"';
      for (Curve.Exact point : curve.closedForm()) {
        ErrorRates rates = point.rates();
        csv.append(code + ",closed form" + cells(point.channel(), rates.word(), rates.symbol()));
        csv.append(",,,,," + (rates.bit() == null ? "" : cells(rates.bit()) + ",,"));
        csv.append(ending(point.ebn0Db()));
      }
      for (Curve.Measured point : curve.simulated()) {
        Estimate word = point.word();
        Estimate symbol = point.symbol();
        Estimate bit = point.bit();
        csv.append(code + ",simulated" + cells(point.channel(), word.value(), symbol.value()));
        csv.append(
            "," + point.words() + cells(word.low(), word.high(), symbol.low(), symbol.high()));
        csv.append(bit == null ? "" : cells(bit.value(), bit.low(), bit.high()));
        csv.append(ending(point.ebn0Db()));
      }
    }
    return csv.toString();
  }

  private static String ending(@Nullable Double ebn0Db) {
    return ebn0Db == null ? "\n" : cells(ebn0Db) + "\n";
  }

  /** Whether the file starts as these tables do. */
  public static boolean wrote(Path file) {
    byte[] header = HEADER.getBytes(UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(header.length), header);
    } catch (IOException e) {
      throw FileProblem.reading(file, e);
    }
  }

  private static String cells(double... values) {
    var cells = new StringBuilder();
    for (double value : values) {
      cells.append(String.format(Locale.ROOT, ",%.6e", value));
    }
    return cells.toString();
  }
}
