// Ties the harness to one Verilated core. The build defines HAS_STATUS, HAS_WAVEFORM and
// VM_COVERAGE, and also INPUT_BUSES and OUTPUT_BUSES, each a list of BUS(port, bits).
#include "dut.h"

#include <cstring>
#include <memory>

#include "Vcore.h"
#if HAS_WAVEFORM
#include "verilated_vcd_c.h"
#endif

namespace {

constexpr size_t bytesFor(size_t bits) { return (bits + 7) / 8; }

class VerilatedDut final : public Dut {
 public:
  ~VerilatedDut() override {
    if (!VM_COVERAGE) core.final();
#if HAS_WAVEFORM
    waveform.close();
#endif
  }

  Changes lowerClock(const Inputs& inputs, uint8_t* outputs) override {
    drive(inputs);
    return sample(outputs);
  }

  Changes raiseClock(uint8_t* outputs) override {
    tick();
    return sample(outputs);
  }

#if HAS_WAVEFORM
  void openWaveform(const char* path) override {
    core.trace(&waveform, 99);
    waveform.set_time_unit("1ns");
    waveform.set_time_resolution("1ns");
    waveform.open(path);
  }
  void dump(uint64_t time) override { waveform.dump(time); }
#else
  void openWaveform(const char*) override {}
  void dump(uint64_t) override {}
#endif

#if VM_COVERAGE
  void saveCoverage(const char* path) override {
    core.contextp()->coveragep()->forcePerInstance(true);
    core.contextp()->coveragep()->write(path);
  }
#endif

  void feedBare(const uint8_t* beats, size_t count, bool last) override {
    for (size_t sent = 0; sent < count;) {
      drive({true, true, last && sent + 1 == count, true, beats + sent * inputBeatBytes});
      sent += core.s_axis_tready;
      tick();
    }
  }

 private:
  void drive(const Inputs& inputs) {
    core.aclk = 0;
    core.aresetn = inputs.resetn;
    core.s_axis_tvalid = inputs.valid;
    core.s_axis_tlast = inputs.last;
    core.m_axis_tready = inputs.ready;
    const uint8_t* next = inputs.beat;
#define BUS(port, bits) next = load<bits>(bytesOf(core.port), next);
    INPUT_BUSES
#undef BUS
    core.eval();
  }

  void tick() {
    core.aclk = 1;
    core.eval();
  }

  Changes sample(uint8_t* outputs) {
    bool offer = false;
    uint8_t* rest = outputs;
#define BUS(port, bits)                                      \
  offer |= update<bytesFor(bits)>(rest, bytesOf(core.port)); \
  rest += bytesFor(bits);
    OUTPUT_BUSES
#undef BUS
#if HAS_STATUS
    offer |= update<2>(rest, bytesOf(core.m_axis_tuser));
#endif
    offer |= update<1>(rest + 2, &core.m_axis_tlast);
    offer |= update<1>(rest + 3, &core.m_axis_tvalid);
    return {offer, update<1>(rest + 4, &core.s_axis_tready)};
  }

  // Returns the bytes that follow the port's.
  template <size_t kBits>
  static const uint8_t* load(uint8_t* port, const uint8_t* bytes) {
    constexpr size_t kBytes = bytesFor(kBits);
    std::memcpy(port, bytes, kBytes);
    // Verilator counts on the bits above a port's width being 0.
    port[kBytes - 1] &= 0xff >> (8 * kBytes - kBits);
    return bytes + kBytes;
  }

  // Returns whether the copy was out of date.
  template <size_t kBytes>
  static bool update(uint8_t* copy, const uint8_t* port) {
    uint8_t changed = 0;
    for (size_t i = 0; i < kBytes; ++i) {
      changed |= copy[i] ^ port[i];
      copy[i] = port[i];
    }
    return changed != 0;
  }

  // A port of any width is an integer or an array of them.
  template <typename Port>
  static uint8_t* bytesOf(Port& port) {
    return reinterpret_cast<uint8_t*>(&port);
  }

#if VM_COVERAGE
  // One core serves every batch, so that the counts add up and no power-up comes between them.
  static Vcore& lastingCore() {
    static Vcore* const only = new Vcore;
    return *only;
  }
  Vcore& core = lastingCore();
#else
  Vcore core;
#endif
#if HAS_WAVEFORM
  VerilatedVcdC waveform;
#endif
};

}  // namespace

#define BUS(port, bits) bytesFor(bits) +
const size_t Dut::inputBeatBytes = INPUT_BUSES 0;
const size_t Dut::outputBeatBytes = OUTPUT_BUSES 3;
#undef BUS

Dut* Dut::powerUp(uint32_t seed) {
#if HAS_WAVEFORM
  // Newer Verilators trace every core that a context has ever held, even those that are gone.
  static std::unique_ptr<VerilatedContext> context;
  context.reset();
  context = std::make_unique<VerilatedContext>();
#endif
  Verilated::randReset(VM_COVERAGE ? 0 : 2);  // all zeros, or all random
  Verilated::randSeed(seed % 0x7ffffffe + 1);  // 0 would ask for an unrepeatable seed
  Verilated::traceEverOn(HAS_WAVEFORM);
  return new VerilatedDut;
}
