package fecgen.formal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import fecgen.formal.harness.ChainHarness;
import fecgen.formal.harness.Harness;
import fecgen.formal.harness.StreamHarness;
import fecgen.formal.harness.Subject;
import fecgen.formal.harness.UnitHarnesses;
import fecgen.hdlgen.Core;
import fecgen.hdlgen.CoreFiles;
import fecgen.hdlgen.Role;
import fecgen.model.InvalidInputException;
import fecgen.tools.Progress;
import fecgen.tools.Tool;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The proofs of one core. */
public final class Prover {
  /** The findings, and the text of each trace that they name. */
  public record Report(List<Finding> findings, SortedMap<String, String> traces) {}

  private final CoreFiles sources;
  private final List<String> only;
  private final String sourceList;
  private final List<Job> jobs = new ArrayList<>();
  private final List<Finding> skipped = new ArrayList<>();

  /**
   * Plans them. Each of {@code only} is a property's name, or either half of it; if there are none,
   * all that the code's size allows are tried.
   */
  public Prover(Core core, CoreFiles sources, List<String> only) {
    this.sources = sources;
    this.only = only;
    sourceList =
        sources.verilog().keySet().stream()
            .filter(name -> !name.endsWith("h"))
            .map(name -> "rtl/" + name)
            .collect(joining(" "));
    Subject subject = Subject.of(core, sources);
    for (Role role : Role.values()) {
      jobs.add(new StructureJob(role.toString(), role.of(core).top(), sourceList));
      add(StreamHarness.of(subject, role));
    }
    UnitHarnesses.of(subject).forEach(this::add);
    Arrays.stream(ChainHarness.values()).forEach(chain -> plan(subject, chain));
    refuseUnknownNames();
    dropUnwantedJobs();
  }

  /** The RTL, harnesses and Yosys scripts, by path. */
  public SortedMap<String, byte[]> files() {
    SortedMap<String, byte[]> files = new TreeMap<>();
    sources.verilog().forEach((name, text) -> files.put("rtl/" + name, text.getBytes(ISO_8859_1)));
    jobs.forEach(job -> job.files().forEach((path, text) -> files.put(path, text.getBytes(UTF_8))));
    return files;
  }

  /** Every path that a trace might get. */
  public List<String> tracePaths() {
    return jobs.stream().flatMap(job -> job.names().stream().map(job::tracePath)).toList();
  }

  /** Gives each property up to {@code timeout}. */
  public Report run(Duration timeout, Progress progress) {
    Tool.YOSYS.require();
    Tool.YOSYS_ABC.require();
    try (Workspace workspace = new Workspace(files())) {
      Session session = new Session(workspace, timeout, this::wants, progress);
      jobs.forEach(job -> job.run(session));
      skipped.stream().filter(finding -> wants(finding.name())).forEach(session.findings::add);
      return new Report(List.copyOf(session.findings), session.traces);
    }
  }

  private void add(Harness harness) {
    jobs.add(new HarnessJob(harness, sourceList));
  }

  private void plan(Subject subject, ChainHarness chain) {
    Core core = subject.core();
    boolean asked = !only.isEmpty() && wants(chain.property());
    Optional<String> reason =
        ChainHarness.obstacle(core).or(() -> asked ? Optional.empty() : chain.excess(core));
    if (reason.isPresent()) {
      // What was asked for by name and cannot be done must not pass for a success.
      Verdict verdict = asked ? Verdict.UNCHECKED : Verdict.SKIPPED;
      skipped.add(Finding.untried(chain.property(), chain.statement(), verdict, reason.get()));
    } else {
      add(chain.of(subject));
    }
  }

  private void refuseUnknownNames() {
    List<String> names = new ArrayList<>();
    jobs.forEach(job -> names.addAll(job.names()));
    skipped.forEach(finding -> names.add(finding.name()));
    for (String pattern : only) {
      if (names.stream().noneMatch(name -> matches(pattern, name))) {
        throw new InvalidInputException(
            "--only %s names no property. This core has:\n  %s"
                .formatted(pattern, String.join("\n  ", names)));
      }
    }
  }

  /** A top's structure stays if any proof rests on that top's having one clock. */
  private void dropUnwantedJobs() {
    List<Job> wanted =
        jobs.stream().filter(job -> job.names().stream().anyMatch(this::wants)).toList();
    jobs.removeIf(
        job ->
            job instanceof StructureJob structure
                ? wanted.stream().noneMatch(other -> other.restsOn(structure.role()))
                : !wanted.contains(job));
  }

  private boolean wants(String name) {
    return only.isEmpty() || only.stream().anyMatch(pattern -> matches(pattern, name));
  }

  private static boolean matches(String pattern, String name) {
    return name.equals(pattern) || name.startsWith(pattern + ".") || name.endsWith("." + pattern);
  }
}
