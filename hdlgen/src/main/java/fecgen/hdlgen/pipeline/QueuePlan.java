package fecgen.hdlgen.pipeline;

/** The plan of a block that may hold a queue, which proofs then watch. */
public interface QueuePlan {
  /** The entries of the queue; 0 if there is none. */
  int queueDepth();
}
