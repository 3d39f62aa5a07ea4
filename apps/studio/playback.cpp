#include "studio/playback.hpp"

#include "api/inspect.hpp"

namespace gridloom::studio {

Playback::Playback(const Model& model, RunOptions options, const Strokes& strokes)
    : run_(model, std::move(options)), strokes_(strokes) {
  paint();
}

void Playback::step() {
  try {
    run_.step();
  } catch (const Error&) {
    return;  // Run::failure() has it.
  }
  paint();
}

Level Playback::result() {
  while (running()) step();
  return run_.result();
}

void Playback::paint() {
  const auto [first, last] = strokes_.equal_range(run_.turns());
  for (auto due = first; due != last; ++due) paintCells(run_, due->second.symbol, due->second.cells);
}

}  // namespace gridloom::studio
