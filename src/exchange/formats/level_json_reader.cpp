#include <algorithm>
#include <array>
#include <optional>
#include <set>
#include <utility>

#include "codecs/json.hpp"
#include "core/hex_color.hpp"
#include "core/text.hpp"
#include "core/unicode.hpp"
#include "core/watchdog.hpp"
#include "exchange/formats/level_builder.hpp"
#include "exchange/formats/level_json.hpp"
#include "exchange/formats/provenance.hpp"
#include "exchange/formats/tiled.hpp"

namespace gridloom {
namespace {

Size sizeFromJson(const PropertyList& sides) {
  if (sides.size() != 2 && sides.size() != 3) throw Error("'size' must be [width, height, depth]");
  const auto side = [&](std::size_t axis) { return wholeNumber(propertyAs<double>(sides[axis], "size"), "a side", 1); };
  return checkedSize(side(0), side(1), sides.size() == 3 ? side(2) : 1);
}

Color colorFromJson(const std::string& digits) {
  if (const std::optional<Color> color = parseHexColor(trim(digits))) return *color;
  throw Error("a colour is six hexadecimal digits, such as #ff8800, not " + quote(digits));
}

LegendEntry legendEntryFromJson(const Properties& object) {
  const std::string symbol = composed(requiredMember<std::string>(object, "symbol"));
  if (decodeUtf8(symbol).size() != 1) throw Error("a symbol is one character, not " + quote(symbol));
  const bool solid = optionalMember<bool>(object, "solid");
  LegendEntry entry{symbol, plainColor(symbol.back(), solid), symbol, solid};
  if (object.contains("color")) entry.color = colorFromJson(requiredMember<std::string>(object, "color"));
  if (object.contains("name")) entry.name = requiredMember<std::string>(object, "name");
  return entry;
}

Entity entityFromJson(const Properties& object, Size size) {
  const auto upTo = [](int most, double number, const char* what) {
    return static_cast<int>(wholeNumber(number, what, 0, most));
  };
  Entity entity{.type = requiredMember<std::string>(object, "type"),
                .x = upTo(size.width - 1, requiredMember<double>(object, "x"), "'x'"),
                .y = upTo(size.height - 1, requiredMember<double>(object, "y"), "'y'"),
                .z = upTo(size.depth - 1, optionalMember<double>(object, "z"), "'z'"),
                .properties = optionalMember<Properties>(object, "properties")};
  entity.width = upTo(size.width - entity.x, optionalMember<double>(object, "width"), "'width'");
  entity.height = upTo(size.height - entity.y, optionalMember<double>(object, "height"), "'height'");
  return entity;
}

class LevelFileReader {
 public:
  explicit LevelFileReader(const LevelFile& file)
      : file_(file),
        watchdog_([&file] { file.deadline.check(); }),
        source_(sourceOf(file)),
        json_(source_, {"cells", [this](double number, std::size_t offset) { addCell(number, offset); }}) {}

  Level read() {
    checkFormat();
    readProvenance();
    warnOfUnknown(json_.root,
                  {"format", "version", "generator", "model", "seed", "params", "size", "legend", "cells", "entities",
                   "meta", "$schema"},
                  std::nullopt);
    level_.size = json_.within("size", [&] { return sizeFromJson(requiredMember<PropertyList>(json_.root, "size")); });
    json_.forEachObject("legend", [&](const Properties& entry, const Location& place) {
      warnOfUnknown(entry, {"symbol", "name", "color", "solid"}, place);
      level_.legend.push_back(legendEntryFromJson(entry));
    });
    json_.forEachObject("entities", [&](const Properties& entity, const Location& place) {
      warnOfUnknown(entity, {"type", "x", "y", "z", "width", "height", "properties"}, place);
      level_.entities.push_back(entityFromJson(entity, level_.size));
    });
    checkCounts();
    translateCells(file_.legend);
    return std::move(level_);
  }

 private:
  /// Where an index first appears.
  struct FirstUse {
    std::uint8_t index = 0;
    int cell = 0;
    std::size_t offset = 0;
  };

  void addCell(double number, std::size_t offset) {
    const auto index = static_cast<std::uint8_t>(wholeNumber(number, "a cell", 0, mostLevelValues - 1));
    if (!std::exchange(used_[index], true)) {
      firstUses_.push_back({index, static_cast<int>(level_.cells.size()), offset});
    }
    level_.cells.push_back(index);
    watchdog_.spend(1);
  }

  /// Once for each name. Only the members of the root have places of their own.
  void warnOfUnknown(const Properties& object, std::initializer_list<std::string_view> known,
                     const std::optional<Location>& place) {
    constexpr std::size_t mostNamed = 20;
    for (const auto& [name, value] : object) {
      if (std::ranges::count(known, name) > 0 || unknown_.size() == mostNamed || !unknown_.insert(name).second)
        continue;
      const std::vector<std::string> names(known.begin(), known.end());
      file_.warn(place.value_or(json_.placeOf(name.c_str()))
                     .diagnostic(Severity::warning, quote(name) + " is not read" + didYouMean(name, names)));
    }
  }

  void checkFormat() const {
    const Properties& root = json_.root;
    if (root.contains("tilesets")) throw Error("this is a Tiled map; give it the extension .tmj");
    json_.within("format", [&] {
      const bool foreign = root.contains("format") && json_.optional<std::string>("format") != levelFormatName;
      if (!foreign && root.contains("cells")) return;
      throw Error("this is no level file, which has the format " + quote(levelFormatName) + " and 'cells'");
    });
    json_.within("version", [&] {
      const double version = json_.optional<double>("version");
      if (!root.contains("version") || version == levelFormatVersion) return;
      throw Error(generatorName() + " cannot read version " + toJson({version}));
    });
  }

  void readProvenance() {
    level_.model = json_.optional<std::string>("model");
    level_.seed = json_.within("seed", [&] { return seedFromNumber(json_.optional<double>("seed")); });
    level_.params = json_.optional<Properties>("params");
    level_.meta = json_.optional<Properties>("meta");
  }

  void checkCounts() const {
    json_.within("legend", [&] {
      if (!level_.legend.empty() && level_.legend.size() <= mostLevelValues) return;
      throw Error("'legend' must list from 1 to " + std::to_string(mostLevelValues) + " values");
    });
    json_.within("cells", [&] {
      if (std::ssize(level_.cells) == level_.size.volume()) return;
      throw Error("a size of " + formatSize(level_.size) + " takes " + std::to_string(level_.size.volume()) +
                  " cells, and there are " + std::to_string(level_.cells.size()));
    });
  }

  /// Values are matched by symbol. One that no cell has need not be in the wanted legend.
  void translateCells(std::span<const LegendEntry> wanted) {
    std::array<std::uint8_t, mostLevelValues> values{};
    for (const FirstUse& use : firstUses_) {
      try {
        const std::uint8_t own = valueOfIndex(level_.legend, use.index);
        values[own] = wanted.empty() ? own : valueOfSymbol(wanted, level_.legend[own].symbol);
      } catch (const Error& error) {
        throw Location{source_, use.offset}.error(messageAtCell(error, pointOf(use.cell, level_.size), level_.size));
      }
    }
    for (std::uint8_t& cell : level_.cells) cell = values[cell];
    if (!wanted.empty()) level_.legend.assign(wanted.begin(), wanted.end());
  }

  const LevelFile& file_;
  Level level_;
  std::set<std::string> unknown_;
  std::array<bool, mostLevelValues> used_{};
  std::vector<FirstUse> firstUses_;
  Watchdog watchdog_;
  std::shared_ptr<const Source> source_;
  JsonFile json_;  ///< Last, because parsing it fills the others.
};

/// Tiled long gave its maps this extension too.
bool isTiledMap(std::string_view json) {
  const auto has = [&](std::string_view member) { return json.find(member) != std::string_view::npos; };
  return !has("\"cells\"") && has("\"tilewidth\"") && has("\"layers\"");
}

}  // namespace

const LevelReader jsonReader{
    .extension = ".json",
    .decode =
        [](const LevelFile& file) {
          return isTiledMap(file.bytes) ? tmjReader.decode(file) : LevelFileReader(file).read();
        },
};

}  // namespace gridloom
