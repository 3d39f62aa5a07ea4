#include <doctest/doctest.h>

#include <array>
#include <string>
#include <utility>
#include <vector>

#include "core/simd/kernels.hpp"
#include "gridloom/gridloom.hpp"
#include "level_text.hpp"

namespace gridloom {
namespace {

using simd::Kernels;

struct Workload {
  std::string xml;
  std::vector<Size> sizes;
};

/// Rows that end inside a vector, grids of less and of more than a block, and offsets of more than a word.
const std::vector<Size> awkwardSizes = {{7, 5, 1}, {67, 23, 1}, {13, 11, 9}};

const std::array<Workload, 8> workloads = {{
    {R"(<sequence values="BWRG">
          <union symbol="?" values="WR"/>
          <prl in="B" out="W" p="0.3" steps="1"/>
          <prl in="WB" out="*R" p="0.01" steps="3"/>
          <prl in="?B?" out="*G*" steps="2"/>
          <all in="G?/B*" out="GG/R*"/>
        </sequence>)",
     awkwardSizes},
    {R"(<sequence values="BWR">
          <prl in="B" out="W" p="0.4" steps="1"/>
          <convolution neighborhood="Moore" steps="3">
            <rule in="W" out="B" values="W" sum="0..2"/>
            <rule in="B" out="W" values="WR" sum="5..12"/>
          </convolution>
          <convolution neighborhood="VonNeumann" periodic="true" steps="3">
            <rule in="B" out="R" values="WR" sum="1..2" p="0.2"/>
          </convolution>
        </sequence>)",
     awkwardSizes},
    {R"(<sequence values="BWRGU" origin="true">
          <one in="B" out="R" steps="2"/>
          <one in="RB" out="GR" steps="9" temperature="2"><field for="R" to="W" on="B" recompute="true"/></one>
          <path from="R" to="W" on="BG" color="U"/>
        </sequence>)",
     awkwardSizes},
    {R"(<sequence values="BRWG" origin="true">
          <one in="B" out="G" steps="1"/>
          <one in="RBB" out="WBR" steps="20">
            <observe value="G" from="B" to="RB"/><observe value="B" to="BW"/><observe value="R" to="W"/>
          </one>
        </sequence>)",
     awkwardSizes},
    // A plane of a board takes one word, two with odd and even offsets, and many.
    {R"(<sequence values="BRWG" origin="true">
          <one in="B" out="W" steps="9"/>
          <one in="B" out="G" steps="1"/>
          <one search="true" limit="300" steps="60">
            <rule in="RB" out="BR"/><rule in="RWB" out="BRW"/>
            <observe value="G" from="B" to="R"/><observe value="B" to="BW"/>
            <observe value="W" to="BW"/><observe value="R" to="BW"/>
          </one>
        </sequence>)",
     {{7, 7, 1}, {12, 9, 1}, {41, 3, 1}, {21, 19, 1}, {6, 6, 5}}},
    {R"x(<sequence values="BW"><paint value="W" where="fractal(x / 9, y / 7 + z, 3) > 0"/></sequence>)x", awkwardSizes},
    // Too many tiles for a table.
    {R"(<wfc values="FEgAU" sample="parterre" n="4"/>)", {{24, 24, 1}, {26, 22, 1}}},
    // Values from each byte of a set.
    {R"(<sequence values="abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789#$%+-=@^~">
          <union symbol="?" values="bkrAKS2=~"/>
          <prl steps="1">
            <rule in="a" out="k" p="0.2"/><rule in="a" out="l" p="0.2"/><rule in="a" out="S" p="0.2"/>
            <rule in="a" out="~" p="0.2"/><rule in="a" out="^" p="0.2"/>
          </prl>
          <all in="?a" out="*9"/>
        </sequence>)",
     awkwardSizes},
}};

const Kernels& scalarKernels() { return *simd::supportedKernels().back(); }

/// Puts a version in use until the end of a scope.
class KernelChoice {
 public:
  explicit KernelChoice(const Kernels& version) { simd::useKernels(version); }
  KernelChoice(const KernelChoice&) = delete;
  KernelChoice& operator=(const KernelChoice&) = delete;
  ~KernelChoice() { simd::useKernels(before_); }

 private:
  const Kernels& before_ = simd::kernels();
};

/// The turns and the grid of a run.
std::string outcomeWith(const Kernels& version, const std::string& xml, Size size, std::int32_t seed) {
  const KernelChoice choice(version);
  Run run(Model::parse(xml, "workload", {.size = size}), {.seed = seed, .steps = 80});
  REQUIRE(toString(run.finish()) != "failed");
  return std::to_string(run.turns()) + " turns\n" + levelText(run.level());
}

TEST_CASE("each vector target that this machine has gives the scalar target's grid") {
  REQUIRE(scalarKernels().name == "scalar");
  for (const Workload& workload : workloads) {
    INFO(workload.xml);
    for (const Size size : workload.sizes) {
      for (const std::int32_t seed : {1, 31337, -800000}) {
        const std::string expected = outcomeWith(scalarKernels(), workload.xml, size, seed);
        for (const Kernels* version : simd::supportedKernels().first(simd::supportedKernels().size() - 1)) {
          INFO(version->name, ", seed ", seed);
          CHECK(outcomeWith(*version, workload.xml, size, seed) == expected);
        }
      }
    }
  }
}

TEST_CASE("the chosen rows are united, also where their length is no multiple of a stretch") {
  const std::array<Word, 2> chosen = {bitOf(0) | bitOf(63), bitOf(5)};
  for (const std::size_t length : {16, 20, 42}) {
    std::vector<Word> rows(chosen.size() * wordBits * length);
    for (std::size_t i = 0; i < rows.size(); ++i) rows[i] = bitOf(i % 61);
    for (const Kernels* version : simd::supportedKernels()) {
      std::vector<Word> united(length, bitOf(63));
      version->uniteRows(rows.data(), chosen, united);
      for (std::size_t i = 0; i < length; ++i) {
        CHECK(united[i] == (bitOf(63) | rows[i] | rows[63 * length + i] | rows[69 * length + i]));
      }
    }
  }
}

template <auto Kernel>
int kernelCalls = 0;

template <auto Kernel, class Result, class... Arguments>
Result countedKernel(Arguments... arguments) {
  ++kernelCalls<Kernel>;
  return (scalarKernels().*Kernel)(arguments...);
}

/// How often the workloads call each of the kernels.
template <auto... Kernel>
std::array<int, sizeof...(Kernel)> countKernelCalls() {
  static_assert(sizeof(Kernels) == sizeof(Kernels::name) + sizeof...(Kernel) * sizeof(Kernels::paint), "name them all");
  Kernels counted;
  ((counted.*Kernel = countedKernel<Kernel>), ...);
  for (const Workload& workload : workloads) outcomeWith(counted, workload.xml, workload.sizes[1], 1);
  return {kernelCalls<Kernel>...};
}

TEST_CASE("the models that compare the vector targets reach every kernel") {
  const auto calls = countKernelCalls<&Kernels::selectCells, &Kernels::flagCells, &Kernels::sumNeighbours,
                                      &Kernels::intersect, &Kernels::paint, &Kernels::countBits, &Kernels::bitsOfRanks,
                                      &Kernels::uniteRows, &Kernels::extendDraws, &Kernels::findAtMost, &Kernels::infer,
                                      &Kernels::forwardEstimates, &Kernels::calculate, &Kernels::sampleNoise>();
  for (std::size_t kernel = 0; kernel < calls.size(); ++kernel) CHECK_MESSAGE(calls[kernel] > 0, "kernel ", kernel);
}

}  // namespace
}  // namespace gridloom
