// The tile model: the tiles are voxel files, and a tileset says which may touch.
#include <algorithm>
#include <map>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "language/loading/color_numbering.hpp"
#include "language/nodes/wfc/tile_catalog.hpp"
#include "language/nodes/wfc/tiling.hpp"

namespace gridloom {
namespace {

using enum TileOperation;

const ElementSpec catalogSpec{
    "tileset", {}, {{"fullSymmetry", AttributeType::flag, "use all 48 variants of each tile", "false"}}};
const ElementSpec tileListSpec{"tiles"};
const ElementSpec tileSpec{"tile",
                           {},
                           {{"name", AttributeType::text, "its voxel file, without .vox"},
                            {"weight", AttributeType::real, "how often it is chosen", "1", 0}}};
const ElementSpec neighborListSpec{"neighbors"};
const ElementSpec neighborSpec{"neighbor",
                               {},
                               {{"left", AttributeType::text, "a tile; or give 'bottom' and 'top'"},
                                {"right", AttributeType::text, "the tile on its right"},
                                {"bottom", AttributeType::text, "a tile"},
                                {"top", AttributeType::text, "the tile above it"}}};

/// Two tiles, the first on the minus side.
using TilePair = std::pair<std::size_t, std::size_t>;

class TileModel final : public TileSource {
 public:
  TileModel(Reader& reader, const Scope& scope, bool asksForRepairs) : loading_(scope.loading) {
    const std::string name(reader.text("tileset"));
    folder_ = "tilesets/" + (reader.has("tiles") ? std::string(reader.text("tiles")) : name) + "/";
    ResourceFile file = loading_->resources.read("tilesets/" + name + ".xml", reader.locate("tileset"));
    const Element root = parseXml(file.bytes, std::move(file.name));
    Reader tileset(root, catalogSpec, reader.reporter());
    fullSymmetry_ = tileset.flag("fullSymmetry");

    std::vector<double> weights;
    forEachItem(tileset, tileListSpec, tileSpec, [&](Reader& tile) { addTile(tile, weights); });
    if (weights.empty()) throw root.location.error("the tileset has no <tile> inside <tiles>");
    tiling_ = std::make_shared<Tiling>(Tiling{catalog_.blocks(), weights, TileRelation(weights.size(), 3)});
    forEachItem(tileset, neighborListSpec, neighborSpec, [&](Reader& neighbor) { addNeighbor(neighbor); });
    repairs = asksForRepairs;
    if (repairs) tiling_->relation.pairTheUnpaired();
    tiling_->relation.finish();
    tiling_->allowed.resize(scope.alphabet().valueCount());

    colors = numbering_.count();
    periodic = reader.flag("periodic");
    const int across = readStride(reader, "overlap", block.width);
    stride = {across, across, readStride(reader, "overlapz", block.depth)};
  }

  void restrict(Value old, Reader& rule, const Alphabet& /*written*/) override {
    std::vector<Word>& allowed = tiling_->allowed[old];
    allowed.resize(tiling_->relation.words());
    for (const std::string_view name : split(rule.text("out"), '|')) {
      const auto [first, end] = variantsNamed(trim(name), rule, "out");
      for (std::size_t tile = first; tile < end; ++tile) setBit(allowed.data(), tile);
    }
  }

  [[nodiscard]] std::shared_ptr<const Tiling> tilingFor(Size /*old*/) const override { return tiling_; }

 private:
  /// Stops at the first error, since a missing tile would spoil every neighbor that names it.
  template <class Read>
  static void forEachItem(const Reader& tileset, const ElementSpec& list, const ElementSpec& item, Read read) {
    for (const Element& group : tileset.element().children) {
      if (group.name != tileListSpec.name && group.name != neighborListSpec.name) {
        throw group.location.error("unknown element " + quote(group.name) +
                                   "; a tileset holds <tiles> and <neighbors>");
      }
      if (group.name != list.name) continue;
      for (const Element& element : group.children) {
        if (element.name != item.name) {
          throw element.location.error("unknown element " + quote(element.name) + "; did you mean " + quote(item.name) +
                                       "?");
        }
        Reader reader(element, item, tileset.reporter());
        read(reader);
        reader.finish();
      }
    }
  }

  static int readStride(Reader& reader, std::string_view attribute, int side) {
    const std::int64_t overlap = reader.integer(attribute);
    if (overlap >= side) {
      throw reader.error(attribute, quote(attribute) + " must be less than the tiles' side of " + std::to_string(side));
    }
    return static_cast<int>(side - overlap);
  }

  void addTile(Reader& reader, std::vector<double>& weights) {
    const std::string name(reader.text("name"));
    if (variantRanges_.contains(name)) throw reader.error("name", "the tile " + quote(name) + " is repeated");
    const Box<Value> tile =
        numbering_.number(loading_->resources.picture(folder_ + name + ".vox", reader.locate("name")));
    if (weights.empty()) block = {tile.size.width, tile.size.width, fullSymmetry_ ? tile.size.width : tile.size.depth};
    if (tile.size != block) {
      throw reader.error("name", "this tile is " + formatSize(tile.size) + ", not " + formatSize(block) +
                                     "; tiles have one size and a square base, and are cubes with fullSymmetry");
    }
    const Symmetry symmetry = fullSymmetry_ ? cubeSymmetry : squareSymmetry;
    if (static_cast<std::int64_t>(weights.size() + symmetry.count()) * block.volume() > limits::patternCells) {
      throw reader.error("name", "the tiles are over the limit of " + std::to_string(limits::patternCells) + " voxels");
    }
    catalog_.add(tile, symmetry);
    if (catalog_.blocks().size() > limits::tiles) {
      throw reader.error("name",
                         "with their variants, there are more than " + std::to_string(limits::tiles) + " tiles");
    }
    variantRanges_[name] = {weights.size(), catalog_.blocks().size()};
    weights.resize(catalog_.blocks().size(), reader.real("weight"));
  }

  [[nodiscard]] std::pair<std::size_t, std::size_t> variantsNamed(std::string_view name, const Reader& reader,
                                                                  std::string_view attribute) const {
    if (const auto found = variantRanges_.find(name); found != variantRanges_.end()) return found->second;
    std::vector<std::string> names;
    names.reserve(variantRanges_.size());
    for (const auto& entry : variantRanges_) names.push_back(entry.first);
    throw reader.error(attribute, "there is no tile " + quote(name) + didYouMean(name, names));
  }

  /// A name, after the letters of any rotations.
  std::size_t readTile(Reader& reader, std::string_view attribute) const {
    const std::vector<std::string_view> parts = words(reader.text(attribute));
    if (parts.empty() || parts.size() > 2) {
      throw reader.error(attribute, "name a tile, such as \"Line\" or \"zz Line\"");
    }
    Box<Value> tile = catalog_.blocks()[variantsNamed(parts.back(), reader, attribute).first];
    const std::string_view letters = parts.size() == 2 ? parts[0] : "";
    for (const char letter : std::string(letters.rbegin(), letters.rend())) {
      if (letter < 'x' || letter > 'z') throw reader.error(attribute, "a tile is turned by the letters x, y and z");
      if (letter != 'z' && block.depth != block.width) {
        throw reader.error(attribute, "only a cube can be turned about x or y");
      }
      loading_->reporter.deadline.check();
      tile = transformed(tile, std::array{turnX, turnY, turnZ}[letter - 'x']);
    }
    if (const auto number = catalog_.find(tile)) return *number;
    throw reader.error(attribute, quote(reader.text(attribute)) + " is no tile; turns about x and y need fullSymmetry");
  }

  void addNeighbor(Reader& reader) {
    if (!reader.has("left") && (reader.has("bottom") || reader.has("top"))) {
      for (const TilePair& pair : orbit({readTile(reader, "bottom"), readTile(reader, "top")}, {turnZ, flipX})) {
        tiling_->relation.allow(2, pair.first, pair.second);
      }
      return;
    }
    const TilePair pair{readTile(reader, "left"), readTile(reader, "right")};
    if (fullSymmetry_) {
      allowBothWays(0, orbit(pair, {turnX, flipY}));
      allowBothWays(1, orbit(apply(turnZ, pair), {turnY, flipZ}));
      allowBothWays(2, orbit(apply(turnY, pair), {turnZ, flipX}));
    } else {
      allowBothWays(0, orbit(pair, {flipY}));
      allowBothWays(1, orbit(apply(turnZ, pair), {flipX}));
    }
  }

  TilePair apply(TileOperation operation, TilePair pair) {
    return {catalog_.apply(operation, pair.first), catalog_.apply(operation, pair.second)};
  }

  /// The pair under each member of the group that the operations generate.
  std::vector<TilePair> orbit(TilePair pair, std::initializer_list<TileOperation> generators) {
    std::vector<TilePair> pairs = {pair};
    for (std::size_t i = 0; i < pairs.size(); ++i) {
      for (const TileOperation operation : generators) {
        const TilePair next = apply(operation, pairs[i]);
        if (std::ranges::find(pairs, next) == pairs.end()) pairs.push_back(next);
      }
    }
    return pairs;
  }

  /// Each pair, and its mirror image along the axis.
  void allowBothWays(std::size_t axis, const std::vector<TilePair>& pairs) {
    for (const TilePair& pair : pairs) {
      const TilePair flipped = apply(std::array{flipX, flipY, flipZ}[axis], pair);
      tiling_->relation.allow(axis, pair.first, pair.second);
      tiling_->relation.allow(axis, flipped.second, flipped.first);
    }
  }

  Loading* loading_;  ///< Valid only during the load.
  std::string folder_;
  bool fullSymmetry_ = false;
  ColorNumbering numbering_;
  TileCatalog catalog_;
  std::map<std::string, std::pair<std::size_t, std::size_t>, std::less<>> variantRanges_;
  std::shared_ptr<Tiling> tiling_;
};

}  // namespace

std::unique_ptr<TileSource> readTileModel(Reader& reader, const Scope& scope, bool repairs) {
  return std::make_unique<TileModel>(reader, scope, repairs);
}

}  // namespace gridloom
