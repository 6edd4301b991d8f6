// Plays words.txt into a core whose state starts as X, and prints each beat that comes out.
// FourState.java writes that file and defines the macros. An input is X whenever it may be.
module four_state;
  parameter WORDS = 1;
  parameter BEATS = 1;
  parameter DATA_BITS = 8;
  parameter LANES = 1;
  parameter PATIENCE = 1000;

  reg aclk = 0;
  reg aresetn, s_axis_tvalid, s_axis_tlast, m_axis_tready;
  reg [DATA_BITS-1:0] s_axis_tdata;
  reg [LANES-1:0] s_axis_tuser;
  wire s_axis_tready, m_axis_tvalid, m_axis_tlast;
  wire [DATA_BITS-1:0] m_axis_tdata;
  wire [15:0] m_axis_tuser;

  `TOP core (
    .aclk(aclk), .aresetn(aresetn),
    .s_axis_tvalid(s_axis_tvalid), .s_axis_tready(s_axis_tready),
    .s_axis_tdata(s_axis_tdata), .s_axis_tlast(s_axis_tlast),
`ifdef ERASURES
    .s_axis_tuser(s_axis_tuser),
`endif
`ifdef STATUS
    .m_axis_tuser(m_axis_tuser),
`endif
    .m_axis_tvalid(m_axis_tvalid), .m_axis_tready(m_axis_tready),
    .m_axis_tdata(m_axis_tdata), .m_axis_tlast(m_axis_tlast)
  );
`ifndef STATUS
  assign m_axis_tuser = 0;
`endif

  // A word's plan. Chances are in 65,536.
  reg [31:0] first_beat [0:WORDS];
  reg [31:0] waits_for_idle [0:WORDS];
  reg [31:0] reset_after [0:WORDS];
  reg [31:0] source_chance [0:WORDS];
  reg [31:0] source_longest [0:WORDS];
  reg [31:0] sink_chance [0:WORDS];
  reg [31:0] sink_longest [0:WORDS];
  reg [LANES+DATA_BITS:0] beats [0:BEATS-1]; // {tlast, tuser, tdata}

  integer cycle = 0, seed = 1, idle = 0, reset_at = 0, source_wait = 0, sink_wait = 0;
  integer beat = 0, sending = 0, started = 0, receiving = 0;
  reg offering = 0;

  task fail(input [8*40-1:0] what);
    begin
      $display("FAIL in cycle %0d, word %0d: %0s", cycle, receiving, what);
      $display("s_axis_tready %b, m_axis_tvalid %b, m_axis_tlast %b, m_axis_tuser %b, m_axis_tdata %b",
          s_axis_tready, m_axis_tvalid, m_axis_tlast, m_axis_tuser, m_axis_tdata);
      $finish;
    end
  endtask

  task tick;
    begin
      #1 aclk = 1;
      #1 aclk = 0;
      cycle = cycle + 1;
    end
  endtask

  task check_known;
    if (^{s_axis_tready, m_axis_tvalid, m_axis_tlast, m_axis_tuser, m_axis_tdata} === 1'bx)
      fail("an output is X or Z");
  endtask

  // For exactly the one cycle that a core is promised. Words in flight are lost.
  task reset;
    begin
      aresetn = 0;
      {s_axis_tvalid, m_axis_tready, s_axis_tlast, s_axis_tuser, s_axis_tdata} = 'bx;
      tick;
      if ({s_axis_tready, m_axis_tvalid} !== 2'b00) fail("a handshake is not low in reset");
      check_known;
      aresetn = 1;
      sending = started;
      receiving = started;
      beat = first_beat[started];
      {offering, reset_at, source_wait, sink_wait, idle} = 0;
    end
  endtask

  function integer next_wait(input integer left, input [31:0] chance, input [31:0] longest);
    if (chance == 0) next_wait = 0;
    else if (left > 1) next_wait = left - 1;
    else if ({$random(seed)} % 65536 < chance) next_wait = 1 + {$random(seed)} % longest;
    else next_wait = 0;
  endfunction

  task exchange;
    begin
      source_wait = offering ? 0
          : next_wait(source_wait, source_chance[sending], source_longest[sending]);
      sink_wait = next_wait(sink_wait, sink_chance[receiving], sink_longest[receiving]);
      if (source_wait == 0 && sending < WORDS) begin
        if (started > sending) offering = 1;
        if (reset_at == 0 && (!waits_for_idle[sending] || receiving == sending)) offering = 1;
      end
      s_axis_tvalid = offering;
      {s_axis_tlast, s_axis_tuser, s_axis_tdata} = offering ? beats[beat] : 'bx;
      m_axis_tready = sink_wait == 0;
      #1 check_known;

      if (source_wait == 0 && sink_wait == 0) idle = idle + 1;
      if (idle > PATIENCE) fail("the core hangs");
      if (m_axis_tvalid && receiving >= started) fail("no word is due");
      if (m_axis_tvalid && m_axis_tready) begin
        $display("%0d %h %h %h", receiving, m_axis_tdata, m_axis_tuser, m_axis_tlast);
        if (m_axis_tlast && !m_axis_tuser[1]) receiving = receiving + 1;
        idle = 0;
      end
      if (offering && s_axis_tready) begin
        if (started == sending && reset_after[sending] != 0) reset_at = cycle + reset_after[sending];
        started = sending + 1;
        beat = beat + 1;
        if (beat == first_beat[started]) sending = started;
        {offering, idle} = 0;
      end
      tick;
      check_known;
    end
  endtask

  integer file, i, found;
  reg [31:0] a, b, c, d, e, f, g;
  reg [LANES+DATA_BITS:0] entry;

  initial begin
    file = $fopen("words.txt", "r");
    for (i = 0; i <= WORDS; i = i + 1) begin
      found = $fscanf(file, "%d %d %d %d %d %d %d", a, b, c, d, e, f, g);
      {first_beat[i], waits_for_idle[i], reset_after[i]} = {a, b, c};
      {source_chance[i], source_longest[i], sink_chance[i], sink_longest[i]} = {d, e, f, g};
    end
    for (i = 0; i < BEATS; i = i + 1) begin
      found = $fscanf(file, "%b", entry);
      beats[i] = entry;
    end
    reset;
    while (receiving < WORDS || reset_at != 0) begin
      if (reset_at != 0 && reset_at == cycle) reset;
      else exchange;
    end
    repeat (16) exchange;
    $display("DONE");
    $finish;
  end
endmodule
