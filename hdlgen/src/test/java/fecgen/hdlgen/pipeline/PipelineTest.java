package fecgen.hdlgen.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.model.field.Field;
import org.junit.jupiter.api.Test;

class PipelineTest {
  private final Pipeline pipeline = new Pipeline(Field.ofOrder(256), 1);
  private final Signal data = pipeline.add("source", "", "").at(4).result("data", 8, 1);

  @Test
  void laterReadersShareTheDelaysOfEarlierOnes() {
    assertThat(read(data, 5)).isEqualTo("source");
    assertThat(read(data, 7)).isEqualTo("source_d2");
    assertThat(read(data, 8)).isEqualTo("source_d3");
    assertThat(pipeline.blocks().stream().map(block -> block.parameters().get("DEPTH")))
        .containsExactly(null, null, 2, null, 1, null);
  }

  @Test
  void aHeldValueIsDelayedOnlyPastItsHold() {
    assertThat(read(data.holding(10), 14)).isEqualTo("source");
    assertThat(read(data.holding(10), 15)).isEqualTo("source_d1");
  }

  @Test
  void readingTooEarlyIsAnError() {
    assertThatThrownBy(() -> read(data, 4)).hasMessage("reader1 reads source too early");
  }

  private String read(Signal signal, int time) {
    return pipeline
        .add("reader" + pipeline.blocks().size(), "", "")
        .at(time)
        .in("data", signal)
        .inputs()
        .get("in_data");
  }
}
