package fecgen.formal.harness;

/** A signal inside the core: the harness's name for it, and its path once flattened. */
public record Probe(String name, String path, int width) {
  /** The path as a Verilog name, which a space must end. */
  public String escaped() {
    return "\\" + path + " ";
  }
}
