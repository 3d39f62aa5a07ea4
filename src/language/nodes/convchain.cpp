// <convchain> fills an area with two values so that its small windows occur about as often as in a sample.

#include "core/grid/windows.hpp"
#include "core/maths/maths.hpp"
#include "core/text.hpp"
#include "language/compiler/formulas.hpp"
#include "language/engine/context.hpp"
#include "language/loading/sample_reader.hpp"
#include "language/loading/symbols.hpp"
#include "language/nodes/kinds.hpp"

namespace gridloom {
namespace {

/// A window's cells as bits, in scan order.
using Window = std::uint32_t;

constexpr std::uint32_t opaqueWhite = 0xFFFFFFFF;
constexpr int largestTabledSide = 3;

struct ChainSettings {
  Value on = 0;
  Value black = 0;
  Value white = 0;
  int side = 0;
  Formula temperature;
  Formula steps;
  Buffer<std::uint32_t> counts;  ///< How often the sample has each window.

  /// For small windows, ratioOf() for each window and each of its bits.
  std::vector<double> ratios;

  /// How flipping one of its bits changes a window's weight.
  [[nodiscard]] double ratioOf(Window window, int bit) const {
    const auto weightOf = [&](Window any) { return counts[any] > 0 ? counts[any] : 0.1; };
    return weightOf(window ^ Window{1} << bit) / weightOf(window);
  }
};

/// One call's Metropolis sweep. It keeps every window up to date, so a proposal costs only table look-ups.
template <int Side>
class Sweep {
 public:
  Sweep(const ChainSettings& settings, double temperature, std::vector<Value> cells, Size size)
      : settings_(settings),
        exponent_(1 / temperature),
        size_(size),
        cells_(std::move(cells)),
        windows_(cells_.size()) {
    for (int x = 1 - Side; x < size.width; ++x) columns_.push_back(wrapped({x, 0}, size).x);
    for (int y = 1 - Side; y < size.height; ++y) rows_.push_back(wrapped({0, y}, size).y * size.width);
    forEachPoint(size, [&](Point at) {
      const Window white = cells_[indexOf(at, size)] == settings.white ? 1 : 0;
      forEachWindow(at, [&](Window& window, int bit) { window ^= white << bit; });
    });
  }

  void propose(int cell, Random& random) {
    const Point at{cell % size_.width, cell / size_.width};
    double ratio = 1;
    forEachWindow(at, [&](Window window, int bit) {
      ratio *=
          Side <= largestTabledSide ? settings_.ratios[window * Side * Side + bit] : settings_.ratioOf(window, bit);
    });
    if (ratio < 1 && !accepts(ratio, random.real())) return;
    const Value toggled = cells_[cell] == settings_.black ? settings_.white : settings_.black;
    if ((toggled == settings_.white) != (cells_[cell] == settings_.white)) {
      forEachWindow(at, [](Window& window, int bit) { window ^= Window{1} << bit; });
    }
    cells_[cell] = toggled;
  }

  [[nodiscard]] const std::vector<Value>& cells() const { return cells_; }

 private:
  /// Whether ratio ^ (1 / temperature) is above the draw. The power is on a known side of the ratio, which often tells.
  [[nodiscard]] bool accepts(double ratio, double draw) const {
    if (exponent_ == 1 || (ratio > draw) == (exponent_ < 1)) return ratio > draw;
    return maths::pow(ratio, exponent_) > draw;
  }

  /// Visits the windows that hold the cell, with the cell's bit in each.
  template <class Visit>
  void forEachWindow(Point at, Visit visit) {
    for (int y = 0; y < Side; ++y) {
      for (int x = 0; x < Side; ++x)
        visit(windows_[rows_[at.y + y] + columns_[at.x + x]], Side * Side - 1 - (y * Side + x));
    }
  }

  const ChainSettings& settings_;
  double exponent_;
  Size size_;
  std::vector<Value> cells_;
  std::vector<Window> windows_;  ///< By corner.
  /// Wrapped coordinates, from 1 - side on. Rows are multiplied by the width.
  std::vector<int> columns_;
  std::vector<int> rows_;
};

class ChainRunner final : public Runner {
 public:
  ChainRunner(Context& context, const ChainSettings& settings)
      : canvas_(context.canvas),
        random_(context.random),
        facts_(context.facts),
        settings_(settings),
        counter_(settings.steps, context.facts) {}

  bool call() override {
    if (counter_.usedUp()) return false;
    counter_.add();
    if (counter_.count() == 1) return scatter();
    constexpr std::array sweeps = {&ChainRunner::sweep<1>, &ChainRunner::sweep<2>, &ChainRunner::sweep<3>,
                                   &ChainRunner::sweep<4>, &ChainRunner::sweep<5>};
    (this->*sweeps[settings_.side - 1])();
    return true;
  }

  void reset() override {
    counter_.reset();
    free_ = {};
  }

 private:
  template <int Side>
  void sweep() {
    Sweep<Side> sweep(settings_, temperature_, canvas_.grid.packed(), canvas_.grid.size());
    for (std::size_t i = 0; i < free_.size(); ++i) {
      const std::size_t cell = random_.below(free_.size());
      if (free_[cell] != 0) sweep.propose(static_cast<int>(cell), random_);
      canvas_.watchdog.spend(1);
    }
    const Value* value = sweep.cells().data();
    canvas_.grid.layout().forEachCell([&](Cell cell) { write(cell, *value++); });
  }

  bool scatter() {
    temperature_ = settings_.temperature(facts_);
    canvas_.grid.layout().forEachCell([&](Cell cell) {
      free_.push(canvas_.grid[cell] == settings_.on ? 1 : 0);
      if (free_.back() != 0) write(cell, random_.below(2) == 0 ? settings_.black : settings_.white);
    });
    return std::ranges::count(free_, 1) > 0;
  }

  void write(Cell cell, Value value) {
    canvas_.rewrites += canvas_.grid[cell] != value ? 1 : 0;
    canvas_.change(cell, value);
  }

  Canvas& canvas_;
  Random& random_;
  Facts& facts_;
  const ChainSettings& settings_;
  StepCounter counter_;
  double temperature_ = 1;
  Buffer<std::uint8_t> free_;
};

Buffer<std::uint32_t> countWindows(const Box<std::uint32_t>& sample, int side, Symmetry symmetry,
                                   const Deadline& deadline) {
  auto counts = Buffer<std::uint32_t>::zeroed(std::size_t{1} << side * side);
  const WindowCutter cutter(side, symmetry);
  std::vector<std::uint32_t> scratch;
  forEachPoint(sample.size, [&](Point corner) {
    if (corner.x == 0) deadline.check();
    cutter.forEachVariant(sample, corner, scratch, [&](const std::vector<std::uint32_t>& pixels) {
      Window window = 0;
      for (std::size_t i = 0; i < pixels.size(); ++i) window |= pixels[i] == opaqueWhite ? Window{1} << i : 0;
      ++counts[window];
    });
  });
  return counts;
}

class Convchain final : public Node {
 public:
  Convchain(Reader& reader, const Scope& scope)
      : settings_{readValue(reader, "on", scope.alphabet()),    readValue(reader, "black", scope.alphabet()),
                  readValue(reader, "white", scope.alphabet()), static_cast<int>(reader.integer("n")),
                  readFormula(reader, "temperature", scope),    readSteps(reader, scope)} {
    if (!scope.size.flat()) {
      throw reader.element().location.error("<convchain> needs a flat grid, but this one is " + formatSize(scope.size));
    }
    const Box<std::uint32_t>* const picture = readPictureSample(reader, scope);
    const Box<std::uint32_t> sample = picture != nullptr ? *picture : drawnSample(reader, scope);
    if (std::ranges::count(sample.items, opaqueWhite) == 0) {
      reader.reporter().warn(reader.locate("sample"),
                             std::string(picture != nullptr ? "the sample has no pure white pixel"
                                                            : "the sample has no cell with the value of 'white'") +
                                 ", so all of it counts as black");
    }
    settings_.counts = countWindows(sample, settings_.side, scope.symmetry, reader.reporter().deadline);
    for (Window window = 0; settings_.side <= largestTabledSide && window < settings_.counts.size(); ++window) {
      for (int bit = 0; bit < settings_.side * settings_.side; ++bit)
        settings_.ratios.push_back(settings_.ratioOf(window, bit));
    }
  }

 private:
  std::unique_ptr<Runner> makeRunner(Context& context) const override {
    return std::make_unique<ChainRunner>(context, settings_);
  }

  Box<std::uint32_t> drawnSample(Reader& reader, const Scope& scope) const {
    const Box<Value> cells =
        valuesOf(Clip(readDrawing(reader, "sample", scope, {scope.alphabet(), "samples/"})), scope.alphabet());
    return Box<std::uint32_t>::generate(cells.size,
                                        [&](Point at) { return cells[at] == settings_.white ? opaqueWhite : 0; });
  }

  ChainSettings settings_;
};

}  // namespace

NodeKind convchainKind() {
  using enum AttributeType;
  return {{"convchain",
           "Fills an area with two values, in the texture of a sample.",
           {{"sample", text, "a black and white picture in samples/, without .png; or a drawing of any kind"},
            artAttribute(),
            {"on", text, "the value of the area"},
            {"black", text, "the value for the sample's black"},
            {"white", text, "the value for the sample's white"},
            {"n", integer, "the side of the windows that are compared", "3", 1, 5},
            {"temperature", real, "higher is noisier", "1", 0},
            stepsAttribute()}},
          construct<Convchain>};
}

}  // namespace gridloom
