package fecgen.hdlgen.curve;

/** The hardware for a code on the Garcia-Stichtenoth tower. */
public final class GarciaStichtenothDesigner extends CurveDesigner {
  public GarciaStichtenothDesigner() {
    super("tower");
  }
}
