#pragma once

#include <cstddef>
#include <cstdint>

// What gridloom refuses, so that bad input gets a message instead of exhausting the machine. docs/limits.md lists it.
namespace gridloom::limits {

/// A set of values is 128 bits, which one vector shuffle can test, and the grid's border takes one of them.
constexpr int values = 127;
/// A pattern cell is one byte that names a value or a union.
constexpr int valueSets = 255;
/// 512x512x512 or 11585x11585. With its border, such a grid still has 32-bit cell numbers.
constexpr std::int64_t cells = std::int64_t{1} << 27;
/// The relation between tiles takes tiles squared bits for each side.
constexpr int tiles = 16384;
/// A model, tileset, universe or job list, and its elements and attributes together, which take 160 bytes each.
constexpr std::size_t xmlBytes = std::size_t{16} << 20;
constexpr int xmlItems = 1'000'000;
/// Enough for a pattern of 1000x1000 cells.
constexpr std::size_t attributeBytes = std::size_t{1} << 20;
/// Far more than any model needs, and far less than would overflow the stack.
constexpr int nesting = 200;
/// The numbers, names and signs of one expression, also once its parameters are filled in.
constexpr int expressionTerms = 2000;
/// The elements that calls and includes may add to a model, and the bytes of their attributes.
constexpr int expandedElements = 100'000;
constexpr std::size_t expandedBytes = std::size_t{16} << 20;
/// Of a model or a <define>. A name is looked up by going through them.
constexpr int parameters = 200;
/// Of a model, each. They too are looked up by going through them.
constexpr std::size_t variablesOrLayers = 1000;
/// The rounds of <repeat> in one turn. Rounds in which nothing succeeds take no turn, so no turn limit ends them.
constexpr int roundsInOneTurn = 1'000'000;
/// Those that <place> makes. Each takes a few hundred bytes.
constexpr std::size_t entities = std::size_t{1} << 22;
/// How often a run may put a pattern from a Tiled map on its grid. Each time takes about 100 bytes.
constexpr std::size_t pastes = std::size_t{1} << 22;
/// Of an entity, in cells. The work for each grows with its square.
constexpr double radius = 256;
/// Of a <layout>. A planar graph has fewer than three links to a room.
constexpr int rooms = 1000;
constexpr int roomLinks = 3000;
/// A universe of quests: its objects with their copies, their goals, and the pairs of goals that its rules join. The
/// checks for deadlocks take the objects times the pairs.
constexpr int questObjects = 1000;
constexpr int questGoals = 4000;
constexpr int questLinks = 100'000;
/// Of one object. Each event searches them for a way to the goal.
constexpr int questStates = 64;
constexpr int questTransitions = 256;
/// Any file that is read.
constexpr std::size_t fileBytes = std::size_t{256} << 20;
/// A picture or voxel model that is read: 8192x8192.
constexpr std::int64_t pixels = std::int64_t{1} << 26;
/// Of a MagicaVoxel scene, with each use of one that is shared. They are walked in a fraction of a second.
constexpr std::int64_t sceneNodes = std::int64_t{1} << 22;
/// One that a model names, as a rule, a tile or a sample: 2048x2048.
constexpr std::int64_t resourcePixels = std::int64_t{1} << 22;
/// The cells of all the rules of a model, with their variants, and of its samples.
constexpr std::int64_t patternCells = std::int64_t{1} << 24;
/// The boards of one search, and the tile sets of one wfc.
constexpr std::size_t workingBytes = std::size_t{512} << 20;
/// The values of a JSON file, but for its cells. At about 100 bytes each, they take as much as the largest grids do.
constexpr std::int64_t jsonValues = std::int64_t{1} << 23;
/// Of all the tileset files that one Tiled map names. A described tile takes several times its text.
constexpr std::size_t mapTilesetBytes = std::size_t{32} << 20;
/// The width of a tile in a Tiled map that is written, in pixels. The image of all tiles grows with its square.
constexpr int mapScale = 512;
/// At 120 bytes each, these make a .glb of a gigabyte.
constexpr std::int64_t meshRectangles = std::int64_t{1} << 23;
/// 2049x2049. Such a .glb has 200 MB.
constexpr std::int64_t terrainVertices = std::int64_t{2049} * 2049;

}  // namespace gridloom::limits
