// The device under test as the harness sees it. Only dut.cpp is compiled for each core.
#pragma once
#include <cstddef>
#include <cstdint>

static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "buses are copied as little-endian bytes");

struct Inputs {
  bool resetn, valid, last, ready;
  const uint8_t* beat;  // each input bus in turn, in whole bytes
};

struct Changes {
  bool offer;  // the output beat or m_axis_tvalid
  bool ready;  // s_axis_tready
};

class Dut {
 public:
  static const size_t inputBeatBytes;
  // m_axis_tdata, any sideband, two bytes of m_axis_tuser, one of m_axis_tlast.
  static const size_t outputBeatBytes;

  // A core whose every register and memory holds random bits.
  static Dut* powerUp(uint32_t seed);
  virtual ~Dut() {}

  // Each updates `outputs` (a beat, then a byte each for m_axis_tvalid and s_axis_tready) and says
  // what changed there. Comparing on this side, where the widths are constants, is much quicker.
  virtual Changes lowerClock(const Inputs& inputs, uint8_t* outputs) = 0;
  virtual Changes raiseClock(uint8_t* outputs) = 0;

  // Only in a build with tracing.
  virtual void openWaveform(const char* path) = 0;
  virtual void dump(uint64_t time) = 0;

  // Only in a build with coverage: writes the counts since the process began.
  virtual void saveCoverage(const char*) {}

  // The core alone, for comparing speeds: no stalls, no checks, outputs dropped.
  virtual void feedBare(const uint8_t* beats, size_t count, bool last) = 0;
};
