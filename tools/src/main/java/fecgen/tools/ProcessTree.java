package fecgen.tools;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A program and those that it starts. Once it dies, the system forgets whose children they are. */
final class ProcessTree {
  /** Time for a compiler to remove its temporary files. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  private final Process root;
  private final Set<ProcessHandle> members = new LinkedHashSet<>();

  ProcessTree(Process root) {
    this.root = root;
    members.add(root.toHandle());
  }

  Process root() {
    return root;
  }

  /** Notes the members of the moment, so that they can be found after their parent is killed. */
  synchronized void survey() {
    members.removeIf(member -> !member.isAlive());
    List<ProcessHandle> parents = root.isAlive() ? List.of(root.toHandle()) : List.copyOf(members);
    parents.forEach(parent -> parent.descendants().forEach(members::add));
  }

  /** Asks them all to end, and then insists. */
  synchronized void kill() {
    survey();
    members.forEach(ProcessHandle::destroy);
    Pause.until(this::hasEnded, GRACE);
    survey();
    members.forEach(ProcessHandle::destroyForcibly);
    Pause.until(this::hasEnded, GRACE);
  }

  /** A dead process that nobody has reaped yet is still listed, but has no command. */
  private boolean hasEnded() {
    return members.stream()
        .noneMatch(member -> member.isAlive() && member.info().command().isPresent());
  }
}
