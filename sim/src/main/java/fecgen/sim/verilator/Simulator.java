package fecgen.sim.verilator;

import fecgen.tools.BuildCache;
import fecgen.tools.RunningProcess;
import fecgen.tools.Subprocess;
import fecgen.tools.ToolFailedException;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;

/** A running simulator. It works through the batches in order while the caller prepares more. */
public final class Simulator implements AutoCloseable {
  private final Top top;
  private final Path log;
  private final RunningProcess process;

  // A thread for each pipe, or each process could block on writing to the other.
  private final ExecutorService writer = Background.thread();
  private final ExecutorService reader = Background.thread();
  private volatile boolean crashed;

  public Simulator(Top top, Subprocess command, BuildCache cache) {
    this.top = top;
    log = cache.newLog("simulator", "log");
    process = command.start(log);
  }

  public CompletableFuture<Trace> submit(Batch batch, Batch.Mode mode) {
    writer.execute(() -> write(batch.request(top, mode)));
    return CompletableFuture.supplyAsync(() -> read(batch), reader);
  }

  public Trace run(Batch batch, Batch.Mode mode) {
    return Background.await(submit(batch, mode));
  }

  private void write(byte[] request) {
    try {
      process.input().write(request);
      process.input().flush();
    } catch (IOException e) {
      // The simulator has died, and the reader will say why.
    }
  }

  private Trace read(Batch batch) {
    try {
      DataInputStream replies = new DataInputStream(process.output());
      byte[] reply = new byte[Integer.reverseBytes(replies.readInt())];
      replies.readFully(reply);
      return Trace.parse(reply, batch.transfers().size(), top);
    } catch (IOException e) {
      crashed = true;
      process.finish();
      throw new ToolFailedException(
          "simulator", "ended early; does the Verilog call $finish?", log);
    }
  }

  @Override
  public void close() {
    boolean keepLog = crashed;
    writer.shutdownNow();
    reader.shutdownNow();
    process.close();
    // What the user's $display printed is theirs to read.
    if (!keepLog && log.toFile().length() == 0) {
      Log.discard(log);
    }
  }
}
