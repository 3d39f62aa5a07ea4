#include "formats/level_reader.hpp"

#include <array>
#include <vector>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "formats/csv.hpp"
#include "formats/level_json.hpp"
#include "formats/png.hpp"
#include "formats/tiled.hpp"
#include "formats/txt.hpp"
#include "formats/vox.hpp"
#include "gridloom/error.hpp"

namespace gridloom {
namespace {

constexpr std::array readers{
    &txtReader, &pngReader, &csvReader, &jsonReader, &voxReader, &tmxReader, &tmjReader,
};

}  // namespace

const LevelReader& readerFor(const std::filesystem::path& path) {
  const std::string extension = lowercase(path.extension().string());
  std::vector<std::string> known;
  for (const LevelReader* reader : readers) {
    if (reader->extension == extension) return *reader;
    known.emplace_back(reader->extension);
  }
  throw Error("a level is read from a " + listed(known) + " file", path.string());
}

Size checkedSize(std::int64_t width, std::int64_t height, std::int64_t depth) {
  const std::string sides = std::to_string(width) + "x" + std::to_string(height) + "x" + std::to_string(depth);
  if (width < 1 || height < 1 || depth < 1) throw Error("its size is " + sides);
  if (static_cast<double>(width) * height * depth > limits::cells) {
    throw Error("its size of " + sides + " is over the limit of " + std::to_string(limits::cells) + " cells");
  }
  return {static_cast<int>(width), static_cast<int>(height), static_cast<int>(depth)};
}

}  // namespace gridloom
