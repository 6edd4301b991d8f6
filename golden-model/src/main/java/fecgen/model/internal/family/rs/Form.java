package fecgen.model.internal.family.rs;

/** What differs between the two forms of Reed-Solomon. Its callers have checked all arguments. */
public sealed interface Form permits SystematicForm, EvaluationForm {
  /** The points x_i. Callers must not change the array. */
  int[] points();

  int[] encode(int[] message);

  int[] messageOf(int[] word);

  /** The last n-k symbols of the codeword that shares its first k with the word. */
  int[] reencode(int[] word);
}
