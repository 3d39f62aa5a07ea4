#include "codecs/vox_scene.hpp"

#include <doctest/doctest.h>

#include "gridloom/error.hpp"

namespace gridloom {
namespace {

using doctest::Contains;

std::string voxWords(std::initializer_list<std::size_t> numbers) {
  std::string bytes;
  for (const std::size_t number : numbers) {
    for (int shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(number >> shift);
  }
  return bytes;
}

std::string voxChunk(const char* id, const std::string& content) {
  return id + voxWords({content.size(), 0}) + content;
}
std::string voxShape(std::size_t id) { return voxChunk("nSHP", voxWords({id, 0, 1, 0, 0})); }
std::string voxPair(std::size_t id, std::size_t a, std::size_t b) {
  return voxChunk("nGRP", voxWords({id, 0, 2, a, b}));
}

std::string voxFrame(std::size_t id, std::size_t child, const std::string& key, const std::string& value) {
  return voxChunk("nTRN", voxWords({id, 0, child, 0, 0, 1, 1, key.size()}) + key + voxWords({value.size()}) + value);
}

/// The indices of a scene whose one model is a row of the indices 1 and 2.
std::string mergedRow(const std::string& nodes) {
  const std::string bytes = "VOX " + voxWords({150}) + voxChunk("MAIN", "") + voxChunk("SIZE", voxWords({2, 1, 1})) +
                            voxChunk("XYZI", voxWords({2, 0x01000000, 0x02000001})) + nodes;
  std::string row;
  for (const std::uint8_t index : mergedScene(parseVox(bytes)).items) row += static_cast<char>('0' + index);
  return row;
}

TEST_CASE("a shape, a transform or a group that is shared shows at each of its places") {
  const auto twice = [](std::size_t id, std::size_t child, const std::string& key, const std::string& value) {
    return voxPair(id, id + 1, id + 2) + voxFrame(id + 1, child, "_t", "0 0 0") + voxFrame(id + 2, child, key, value);
  };
  CHECK(mergedRow(twice(0, 9, "_t", "3 0 0") + voxShape(9)) == "12012");
  CHECK(mergedRow(twice(0, 3, "_t", "6 0 0") + twice(3, 9, "_t", "3 0 0") + voxShape(9)) == "12012012012");
  const std::string mirror = "20";
  CHECK(mergedRow(twice(0, 3, "_r", mirror) + voxFrame(3, 9, "_t", "2 0 0") + voxShape(9)) == "210012");
}

TEST_CASE("a scene with a cycle, or that multiplies past the limit, is refused without being unfolded") {
  CHECK_THROWS_WITH_AS(mergedRow(voxPair(0, 9, 1) + voxPair(1, 9, 0) + voxShape(9)), Contains("in a cycle"), Error);
  CHECK_THROWS_WITH_AS(mergedRow(voxPair(0, 9, 1) + voxShape(9)), Contains("there is no node 1"), Error);
  std::string doubling;
  for (std::size_t id = 0; id < 100; ++id) doubling += voxPair(id, id + 1, id + 1);
  CHECK_THROWS_WITH_AS(mergedRow(doubling + voxShape(100)), Contains("over the limit"), Error);
  CHECK_THROWS_WITH_AS(mergedRow(doubling + voxChunk("nGRP", voxWords({100, 0, 0}))), Contains("over the limit"),
                       Error);
}

}  // namespace
}  // namespace gridloom
