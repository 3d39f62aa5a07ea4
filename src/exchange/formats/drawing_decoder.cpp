#include "exchange/formats/drawing_decoder.hpp"

#include "core/unicode.hpp"
#include "exchange/formats/level_reader.hpp"

namespace gridloom {

Drawing decodeDrawing(DrawingFile file, std::vector<Diagnostic>& warnings) {
  LevelFile pattern{file.path,      std::move(file.bytes),   file.legend,
                    file.neighbors, {.warnings = &warnings}, file.deadline};
  pattern.blank = file.legend.size() - 1;
  Level level = decodeLevel(readerFor(file.path), pattern);
  std::u32string symbols;
  for (const LegendEntry& entry : level.legend) symbols += decodeUtf8(entry.symbol).front();
  const auto symbolAt = [&](Point at) { return symbols[level.at(at.x, at.y, at.z)]; };
  return {file.path.generic_string(), Box<char32_t>::generate(level.size, symbolAt), std::move(level.entities)};
}

}  // namespace gridloom
