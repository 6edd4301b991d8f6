package fecgen.cli.curve;

import java.util.Locale;

/** What damages the words, and so what a plot's horizontal axis measures. */
public enum Channel {
  SYMBOL("the q-ary symmetric channel", "Channel symbol error rate"),
  BSC("the binary symmetric channel", "Channel bit error rate"),
  AWGN("BPSK in Gaussian noise, with hard decisions", "Eb/N0 in dB");

  final String title;
  final String axis;

  Channel(String title, String axis) {
    this.title = title;
    this.axis = axis;
  }

  boolean flipsBits() {
    return this != SYMBOL;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
