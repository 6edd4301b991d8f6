package fecgen.hdlgen.delivery;

import fecgen.hdlgen.Core;
import fecgen.hdlgen.Role;
import fecgen.model.internal.spec.CodeFacts;
import fecgen.model.internal.spec.CodeFacts.Fact;
import fecgen.model.internal.spec.Families;
import fecgen.model.internal.spec.Family;
import java.util.List;
import java.util.Set;

/** What the data sheet says that depends on the core, and not only on its code. */
public record DataSheet(Core core, List<Role> roles, List<Fact> facts) {
  /** They bind only very long codes, so a core may well have a higher rate. */
  private static final Set<String> ASYMPTOTIC =
      Set.of("singleton_rate_bound", "hamming_rate_bound");

  public static DataSheet of(Core core, List<Role> roles) {
    boolean erasures = roles.contains(Role.DECODER) && core.options().erasures();
    List<Fact> facts =
        CodeFacts.of(core.code()).facts().stream()
            .filter(fact -> !ASYMPTOTIC.contains(fact.key()))
            .filter(fact -> erasures || !fact.key().equals("correctable_erasures"))
            .toList();
    return new DataSheet(core, roles, facts);
  }

  public boolean encodes() {
    return roles.contains(Role.ENCODER);
  }

  public boolean decodes() {
    return roles.contains(Role.DECODER);
  }

  /** What a failed word's symbols are: the name of a {@link Family.Failure}. */
  public String failure() {
    if (core.list().isPresent()) {
      return Family.Failure.ZEROS.name();
    }
    return core.options().passesThrough()
        ? Family.Failure.RECEIVED.name()
        : Families.of(core.code()).failure().name();
  }

  /** Whether the message stands at the start of the codeword. */
  public boolean isSystematic() {
    return facts.stream()
        .anyMatch(fact -> fact.key().equals("form") && fact.text().startsWith("systematic"));
  }

  /** How many lanes the last beat of so many symbols fills. */
  public int lastLanes(int symbols) {
    return (symbols - 1) % core.options().lanes() + 1;
  }
}
