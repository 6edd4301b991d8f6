package fecgen.hdlgen.curve;

/** The hardware for a Hermitian code. */
public final class HermitianDesigner extends CurveDesigner {
  public HermitianDesigner() {
    super("hermitian");
  }
}
