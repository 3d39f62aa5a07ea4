// The functions that libFuzzer calls. --target=NAME picks the parser; libFuzzer itself ignores such flags.
#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <iostream>

#include "mutation.hpp"
#include "targets.hpp"

extern "C" std::size_t LLVMFuzzerMutate(char* data, std::size_t size, std::size_t room);

namespace {

using namespace gridloom::fuzz;

const Target* chosen = nullptr;

void mutateText(std::string& text) {
  const std::size_t size = text.size();
  text.resize(size + 32);
  text.resize(LLVMFuzzerMutate(text.data(), size, text.size()));
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(const int* count, char*** arguments) {
  for (const Target& target : targets()) {
    if (std::count(*arguments, *arguments + *count, "--target=" + std::string(target.name)) > 0) chosen = &target;
  }
  if (chosen != nullptr) return 0;
  std::cerr << "Give one of these:\n";
  for (const Target& target : targets()) std::cerr << "--target=" << target.name << '\n';
  std::exit(2);
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  chosen->feed({data, size});
  return 0;
}

extern "C" std::size_t LLVMFuzzerCustomMutator(char* data, std::size_t size, std::size_t room, unsigned seed) {
  if (seed % 4 != 0) {
    for (const auto mutated : {mutatedJson, mutatedXml, mutatedPng}) {
      if (const auto file = mutated({data, size}, seed, mutateText)) return file->copy(data, room);
    }
  }
  return LLVMFuzzerMutate(data, size, room);
}

extern "C" std::size_t LLVMFuzzerCustomCrossOver(const char* data, std::size_t size, const char* donor,
                                                 std::size_t donorSize, char* out, std::size_t room, unsigned seed) {
  if (const auto xml = graftedXml({data, size}, {donor, donorSize}, seed)) return xml->copy(out, room);
  std::string spliced(data, size);
  spliced.insert(seed % (size + 1), std::string(donor, donorSize), (seed >> 8) % (donorSize + 1), seed >> 26);
  return spliced.copy(out, room);
}
