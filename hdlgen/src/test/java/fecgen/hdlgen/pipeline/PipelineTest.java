package fecgen.hdlgen.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fecgen.hdlgen.verilog.Library;
import fecgen.model.field.Field;
import org.junit.jupiter.api.Test;

class PipelineTest {
  private final Field field = Field.ofOrder(256);
  private final Pipeline pipeline = new Pipeline(field, 1);
  private final Signal data = hold("source").at(4).connect("in_data", "0").out("data", 8, 1);

  @Test
  void laterReadersShareTheDelaysOfEarlierOnes() {
    read("a", data, 5);
    read("b", data, 7);
    read("c", data, 10);

    assertThat(verilog())
        .containsSubsequence(
            ".in_data(source_data)",
            "#(.WIDTH(8), .DEPTH(2)) u_source_data_d2",
            ".in_data(source_data_d2)",
            "#(.WIDTH(8), .DEPTH(3)) u_source_data_d5",
            ".in_data(source_data_d5)");
  }

  @Test
  void aHeldValueIsDelayedOnlyPastItsHold() {
    read("a", data.holding(10), 14);
    assertThat(verilog()).doesNotContain("source_data_d");

    read("b", data.holding(10), 15);
    assertThat(verilog()).contains("source_data_d1 <= source_data;", ".in_data(source_data_d1)");
  }

  @Test
  void readingTooEarlyIsAnError() {
    assertThatThrownBy(() -> read("a", data, 4)).hasMessage("a reads source_data too early");
  }

  @Test
  void aBlockMustConnectJustThePortsThatItsModuleHas() {
    Block reader = hold("a").at(5).in("data", data);
    assertThatThrownBy(this::verilog).hasMessageContaining("a connects");

    reader.out("data", 8, 1);
    assertThat(verilog()).contains(".out_data(unused_a_data)");

    reader.in("stray", data);
    assertThatThrownBy(this::verilog).hasMessageContaining("in_stray");
  }

  private Block hold(String name) {
    return pipeline
        .add(name, "", (tools, suffix) -> tools.lib().shared("primitive/hold"))
        .unproved()
        .connect("in_capture", "1'b1");
  }

  private void read(String name, Signal signal, int time) {
    hold(name).at(time).in("data", signal).out("data", 8, 1);
  }

  private String verilog() {
    Library library = new Library("c", "", field);
    return library.files().get(pipeline.render(library, "side").name() + ".v");
  }
}
