#include "codecs/tiled/picture.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numbers>
#include <unordered_map>

#include "codecs/png_file.hpp"
#include "core/limits.hpp"
#include "core/maths/maths.hpp"
#include "core/text.hpp"

namespace gridloom::tiled {
namespace {

/// 0xRRGGBBAA.
using Rgba = std::uint32_t;
constexpr Rgba opaqueWhite = 0xFFFFFFFF;

template <class Mix>
Rgba byChannels(Rgba one, Rgba other, const Mix& mix) {
  Rgba mixed = 0;
  for (const int shift : {0, 8, 16, 24})
    mixed |= std::min<Rgba>(mix(one >> shift & 255, other >> shift & 255), 255) << shift;
  return mixed;
}

/// Rounded as in Tiled's pictures.
Rgba share(Rgba amount, Rgba of255) { return (amount * of255 + (amount * of255 >> 8) + 128) >> 8; }

Rgba times(Rgba one, Rgba other) { return byChannels(one, other, share); }
Rgba premultiplied(Rgba color) { return times(color, (color & 255) * 0x01010100 | 255); }

Rgba straight(Rgba color) {
  const Rgba alpha = color & 255;
  if (alpha == 255 || alpha == 0) return color;
  return (byChannels(color, 0, [&](Rgba channel, Rgba) { return (channel * 255 + alpha / 2) / alpha; }) & ~255U) |
         alpha;
}

/// Tiled writes #RRGGBB or #AARRGGBB.
std::optional<Rgba> colorIn(std::string_view text) {
  if (text.starts_with('#')) text.remove_prefix(1);
  Rgba argb = 0;
  const char* end = text.data() + text.size();
  if ((text.size() != 6 && text.size() != 8) || std::from_chars(text.data(), end, argb, 16).ptr != end)
    return std::nullopt;
  return argb << 8 | (text.size() == 6 ? 255 : argb >> 24);
}

/// The tint and the opacity of a layer, as a colour to multiply by.
Rgba filterOf(const Layer& layer) {
  Rgba tint = colorIn((*layer.tag)["tintcolor"]).value_or(opaqueWhite);
  for (const Tag* group : layer.groups) tint = times(tint, colorIn((*group)["tintcolor"]).value_or(opaqueWhite));
  return times(premultiplied(tint), static_cast<Rgba>(std::clamp(layer.opacity, 0.0, 1.0) * 255) * 0x01010101);
}

Pixels turned(Pixels way, double degrees) {
  if (degrees == 0) return way;
  const double angle = std::fmod(degrees, 360) * std::numbers::pi / 180;
  const double cosine = maths::cos(angle);
  const double sine = maths::sin(angle);
  return {way.x * cosine - way.y * sine, way.x * sine + way.y * cosine};
}

/// Where a cutout goes: its middle, and the ways along its whole width and height.
struct Placement {
  Pixels middle;
  Pixels across;
  Pixels down;

  void turn(Pixels pivot, double degrees) {
    *this = {pivot + turned(middle - pivot, degrees), turned(across, degrees), turned(down, degrees)};
  }
};

class Canvas {
 public:
  Canvas(const Document& map, double zoom) : map_(map), projection_(map.root), zoom_(zoom), layers_(map.layers()) {}

  MapPicture draw() && {
    makeRoom();
    for (const Layer& layer : layers_) {
      if (!layer.visible) continue;
      offset_ = Pixels{layer.offsetX, layer.offsetY} - picture_.origin;
      filter_ = filterOf(layer);
      if (layer.tag->name == "layer") drawTiles(*layer.tag);
      if (layer.tag->name == "objectgroup") drawObjects(*layer.tag);
      if (layer.tag->name == "imagelayer") drawImage(*layer.tag);
    }
    for (Rgba& color : picture_.image.colors) color = straight(color);
    return std::move(picture_);
  }

 private:
  struct Stamp {
    const ColorGrid* image = nullptr;
    Cutout cutout;
    Pixels offset;
  };

  /// Tiled rounds an infinite map out to whole chunks.
  [[nodiscard]] Window windowOfMap() const {
    if (!map_.root.flag("infinite")) return {0, 0, map_.root.whole("width"), map_.root.whole("height")};
    Window tiles;
    for (const Layer& layer : layers_) tiles = widenedTo(tiles, *layer.tag);
    if (tiles.area() == 0) return {0, 0, 1, 1};
    const int left = tiles.x & ~15;
    const int top = tiles.y & ~15;
    return {left, top, ((tiles.x + tiles.width + 15) & ~15) - left, ((tiles.y + tiles.height + 15) & ~15) - top};
  }

  void makeRoom() {
    window_ = windowOfMap();
    Pixels least = projection_.cornerOf({window_.x, window_.y});
    Pixels most = least;
    for (const int x : {0, std::min(1, window_.width - 1), window_.width - 1}) {
      for (const int y : {0, std::min(1, window_.height - 1), window_.height - 1}) {
        // A staggered map is as wide at its end as at its start.
        for (const Point at : {Point{x, y}, Point{x, std::max(y - 1, 0)}}) {
          const Pixels corner = projection_.cornerOf(at + Point{window_.x, window_.y});
          least = {std::min(least.x, corner.x), std::min(least.y, corner.y)};
          most = {std::max(most.x, corner.x), std::max(most.y, corner.y)};
        }
      }
    }
    most = most + Pixels{1.0 * projection_.cell.width, 1.0 * projection_.cell.height};
    Pixels before;
    Pixels after;
    for (const Layer& layer : layers_) {
      before = {std::max(before.x, std::ceil(-layer.offsetX)), std::max(before.y, std::ceil(-layer.offsetY))};
      after = {std::max(after.x, std::ceil(layer.offsetX)), std::max(after.y, std::ceil(layer.offsetY))};
    }
    picture_.origin = least - before;
    const Pixels size = most + after - picture_.origin;
    const double width = std::max(std::floor(size.x * zoom_ + 0.25), 1.0);
    const double height = std::max(std::floor(size.y * zoom_ + 0.25), 1.0);
    if (!(width * height <= limits::cells) || window_.area() > limits::cells) {
      throw Error("the map's picture of " + formatReal(width) + "x" + formatReal(height) + " is over the limit of " +
                  std::to_string(limits::cells) + " pixels; use a smaller scale");
    }
    picture_.image.size = {static_cast<int>(width), static_cast<int>(height)};
    picture_.image.colors.resize(picture_.image.size.volume());
  }

  const ColorGrid& pixelsIn(const Tag& image, const Images& images) try {
    const auto bytes = images.find(image["source"]);
    if (bytes == images.end()) throw Error("there is no such file");
    const auto [known, isNew] = decoded_.try_emplace({bytes->second.get(), image["trans"]});
    if (!isNew) return known->second;
    known->second = decodePng(*bytes->second);
    if ((decodedPixels_ += known->second.size.volume()) > limits::cells) {
      throw Error("the map's images are over the limit of " + std::to_string(limits::cells) + " pixels");
    }
    const std::optional<Rgba> clear = colorIn(image["trans"]);
    for (Rgba& color : known->second.colors) color = color == clear ? 0 : premultiplied(color);
    return known->second;
  } catch (const Error& error) {
    throw image.error("cannot use the image " + quote(image["source"]) + ": " + error.diagnostics().front().message);
  }

  const Stamp& stampOf(const Sheet& sheet, Gid id) {
    const auto [known, isNew] = stamps_[&sheet].try_emplace(id);
    if (!isNew) return known->second;
    if (!sheet.has(id) && sheet.tag().child("image").exists()) pixelsIn(sheet.tag().child("image"), sheet.images());
    if (const std::optional<Cutout> cutout = sheet.cutoutOf(id)) {
      const Tag& offset = sheet.tag().child("tileoffset");
      known->second = {&pixelsIn(*cutout->image, sheet.images()), *cutout, {offset.number("x"), offset.number("y")}};
    }
    return known->second;
  }

  /// A tile in a box of that size, whose bottom left corner stays where it is if the tile is turned.
  [[nodiscard]] Placement placed(const Stamp& stamp, Gid flips, Pixels bottomLeft, Pixels size) const {
    const Pixels offset{stamp.offset.x * size.x / stamp.cutout.size.width,
                        stamp.offset.y * size.y / stamp.cutout.size.height};
    Placement place{bottomLeft + offset + Pixels{size.x / 2, -size.y / 2}, {size.x, 0}, {0, size.y}};
    const bool diagonal = (flips & flippedDiagonally) != 0;
    if (diagonal && !projection_.hexagonal) {
      place = {bottomLeft + offset + Pixels{size.y / 2, -size.x / 2}, {0, size.x}, {size.y, 0}};
    }
    for (Pixels* way : {&place.across, &place.down}) {
      if ((flips & flippedAcross) != 0) way->x = -way->x;
      if ((flips & flippedDown) != 0) way->y = -way->y;
    }
    if (projection_.hexagonal) place.turn(place.middle, (diagonal ? 60 : 0) + ((flips & turnedByThird) != 0 ? 120 : 0));
    return place;
  }

  void drawTile(Gid gid, Point at) {
    const Sheet* sheet = map_.sheetWith(gid);
    if (sheet == nullptr) return;
    const Stamp& stamp = stampOf(*sheet, unflipped(gid) - sheet->firstGid);
    if (stamp.image == nullptr) return;
    const Pixels cell{1.0 * projection_.cell.width, 1.0 * projection_.cell.height};
    Pixels size{1.0 * stamp.cutout.size.width, 1.0 * stamp.cutout.size.height};
    Pixels bottomLeft = projection_.cornerOf(at) + Pixels{0, cell.y};
    if (sheet->tag()["tilerendersize"] == "grid") {
      const double fit = std::min(cell.x / size.x, cell.y / size.y);
      size = sheet->tag()["fillmode"] == "preserve-aspect-fit" ? Pixels{size.x * fit, size.y * fit} : cell;
      bottomLeft = bottomLeft + Pixels{(cell.x - size.x) / 2, (size.y - cell.y) / 2};
    }
    paint(stamp, placed(stamp, gid, bottomLeft, size));
  }

  void drawTiles(const Tag& layer) {
    const std::vector<Gid> gids = tilesIn(layer, window_);
    std::vector<Point> cells;
    const bool orthogonal = projection_.kind == Projection::Kind::orthogonal;
    const bool fromRight = orthogonal && map_.root["renderorder"].starts_with("left");
    const bool fromBottom = orthogonal && map_.root["renderorder"].ends_with("up");
    const Point origin{window_.x, window_.y};
    const Size size{window_.width, window_.height};
    forEachPoint(size, [&](Point at) {
      at = {fromRight ? size.width - 1 - at.x : at.x, fromBottom ? size.height - 1 - at.y : at.y};
      if (gids[indexOf(at, size)] != 0) cells.push_back(at);
    });
    const auto depth = [&](Point at) { return std::pair(projection_.cornerOf(at + origin).y, at.x); };
    if (!orthogonal) std::ranges::stable_sort(cells, {}, depth);
    for (const Point at : cells) drawTile(gids[indexOf(at, size)], at + origin);
  }

  void drawObjects(const Tag& layer) {
    std::vector<Object> objects;
    for (const Tag& object : layer.all("object")) objects.push_back(map_.resolved(object));
    if (layer["draworder"] != "index") {
      std::ranges::stable_sort(objects, {}, [](const Object& object) { return object.tag.number("y"); });
    }
    for (const Object& object : objects) {
      if (object.sheet == nullptr || !object.tag.flag("visible", true)) continue;
      const Stamp& stamp = stampOf(*object.sheet, unflipped(object.tile));
      if (stamp.image == nullptr) continue;
      const auto [corner, size] = frameOf(object, projection_);
      Placement place = placed(stamp, object.tile, corner + Pixels{0, size.y}, size);
      place.turn(projection_.shown({object.tag.number("x"), object.tag.number("y")}), object.tag.number("rotation"));
      paint(stamp, place);
    }
  }

  void drawImage(const Tag& layer) {
    if (!layer.child("image").has("source")) return;
    const ColorGrid& image = pixelsIn(layer.child("image"), map_.images);
    const Pixels size{1.0 * image.size.width, 1.0 * image.size.height};
    // The first copy, and the end of the last.
    const auto range = [&](const char* repeats, double start, double offset, double side, int canvas) {
      if (!layer.flag(repeats)) return std::pair(start, start + side / 2);
      return std::pair(std::floor(-offset / side) * side, canvas / zoom_ - offset);
    };
    const auto [left, right] = range("repeatx", layer.number("x"), offset_.x, size.x, picture_.image.size.width);
    const auto [top, bottom] = range("repeaty", layer.number("y"), offset_.y, size.y, picture_.image.size.height);
    const double columns = std::ceil((right - left) / size.x);
    const double rows = std::ceil((bottom - top) / size.y);
    if (!(columns >= 1 && rows >= 1 && columns * rows <= limits::cells)) return;
    const Pixels corner{left, top};
    forEachPoint({static_cast<int>(columns), static_cast<int>(rows)}, [&](Point copy) {
      const Pixels middle = corner + Pixels{(copy.x + 0.5) * size.x, (copy.y + 0.5) * size.y};
      paint({&image, {.size = image.size}}, {middle, {size.x, 0}, {0, size.y}});
    });
  }

  /// Each pixel takes the colour that lies under its middle.
  void paint(const Stamp& stamp, Placement place) {
    const auto zoomed = [&](Pixels way) { return Pixels{way.x * zoom_, way.y * zoom_}; };
    const auto [middle, across, down] =
        Placement{zoomed(place.middle + offset_), zoomed(place.across), zoomed(place.down)};
    const double area = across.x * down.y - across.y * down.x;
    if (!std::isfinite(area + middle.x + middle.y) || area == 0) return;
    const Size canvas = picture_.image.size;
    const auto range = [](double centre, double length, int side) {
      const auto inside = [&](double at) { return static_cast<int>(std::clamp<double>(at, 0, side)); };
      return std::pair(inside(centre - length / 2), inside(std::ceil(centre + length / 2)));
    };
    const auto [left, right] = range(middle.x, std::abs(across.x) + std::abs(down.x), canvas.width);
    const auto [top, bottom] = range(middle.y, std::abs(across.y) + std::abs(down.y), canvas.height);
    const Cutout& cutout = stamp.cutout;
    const double width = std::min(cutout.size.width, stamp.image->size.width - cutout.x);
    const double height = std::min(cutout.size.height, stamp.image->size.height - cutout.y);
    const Pixels toColumn{down.y * cutout.size.width / area, -down.x * cutout.size.width / area};
    const Pixels toRow{-across.y * cutout.size.height / area, across.x * cutout.size.height / area};
    // A middle that lies just on the line between two pixels belongs to the first.
    constexpr double nearlyHalf = 0.5 - 0x1p-16;
    for (int y = top; y < bottom; ++y) {
      for (int x = left; x < right; ++x) {
        const Pixels way = Pixels{x + nearlyHalf, y + nearlyHalf} - middle;
        const double column = way.x * toColumn.x + way.y * toColumn.y + cutout.size.width / 2.0;
        const double row = way.x * toRow.x + way.y * toRow.y + cutout.size.height / 2.0;
        if (!(column >= 0 && row >= 0 && column < width && row < height)) continue;
        const Point from{cutout.x + static_cast<int>(column), cutout.y + static_cast<int>(row)};
        blend(stamp.image->colors[indexOf(from, stamp.image->size)], picture_.image.colors[indexOf({x, y}, canvas)]);
      }
    }
  }

  void blend(Rgba color, Rgba& ground) const {
    if (filter_ != opaqueWhite) color = times(color, filter_);
    const Rgba clear = 255 - (color & 255);
    if (clear == 255) return;
    ground = clear == 0
                 ? color
                 : byChannels(color, ground, [&](Rgba above, Rgba below) { return above + share(below, clear); });
  }

  const Document& map_;
  Projection projection_;
  double zoom_;
  std::vector<Layer> layers_;
  Window window_;
  MapPicture picture_;
  Pixels offset_;
  Rgba filter_ = opaqueWhite;
  std::map<std::pair<const std::string*, std::string>, ColorGrid> decoded_;
  std::int64_t decodedPixels_ = 0;
  std::unordered_map<const Sheet*, std::unordered_map<Gid, Stamp>> stamps_;
};

}  // namespace

Frame frameOf(const Object& object, const Projection& projection) {
  Pixels size{object.tag.number("width"), object.tag.number("height")};
  if (size.x <= 0 || size.y <= 0) {
    const Size own = object.sheet->cutoutOf(unflipped(object.tile)).value_or(Cutout{.size = projection.cell}).size;
    size = {1.0 * own.width, 1.0 * own.height};
  }
  std::string_view alignment = object.sheet->tag()["objectalignment"];
  if (alignment.empty() || alignment == "unspecified") {
    alignment = projection.kind == Projection::Kind::isometric ? "bottom" : "bottomleft";
  }
  const auto part = [](bool atStart, bool atEnd) { return atStart ? 0 : atEnd ? 1 : 0.5; };
  const Pixels anchor{size.x * part(alignment.ends_with("left"), alignment.ends_with("right")),
                      size.y * part(alignment.starts_with("top"), alignment.starts_with("bottom"))};
  return {projection.shown({object.tag.number("x"), object.tag.number("y")}) - anchor, size};
}

MapPicture drawMap(const Document& map, double zoom) { return Canvas(map, zoom).draw(); }

}  // namespace gridloom::tiled
