// What goes through the pipes; Batch.java and Trace.java are the other end. Each message is its
// size in bytes, then that many bytes. All numbers are 32-bit little-endian.
#pragma once
#include <cstdint>

// A request is a BatchHeader, then for each word a WordHeader and its beats. One with no words
// asks for the coverage file.
struct BatchHeader {
  uint32_t words;
  uint32_t beatsOut;     // of a packet
  uint32_t packets;      // the most that a word can give: more than 1 for a list decoder
  uint32_t thinking;     // cycles that a word can take beyond line rate
  uint32_t patience;     // unstalled cycles without a beat that make a hang
  uint32_t quietCycles;  // how long to watch for stray output at the end
  uint32_t trafficSeed;
  uint32_t powerUpSeed;
  uint32_t resetCycles;
  uint32_t bare;
  uint32_t waveformFrom, waveformUntil;
};

struct Stalls {
  uint32_t chance;  // in 65,536, each cycle
  uint32_t longest;
};

struct WordHeader {
  uint32_t beats;
  uint32_t marksLast;
  uint32_t waitsForIdle;
  uint32_t resetAfter;  // cycles from its first beat; 0 for no reset
  Stalls source, sink;
  uint32_t sinkWaitsForValid;
};

enum Fault : uint32_t { kNone, kHang, kNotHeld, kNotQuiet, kCombinational, kStrayOutput };

// A reply is a TraceHeader, then for each word an OutputHeader and room for its packets.
struct TraceHeader {
  Fault fault;
  uint32_t word;  // the one due out when the run ended
  uint32_t cycles;
  uint32_t microseconds;
};

struct OutputHeader {
  uint32_t beats;
  uint32_t firstIn, firstOut, lastOut;  // cycles
};
