#include <cmath>
#include <limits>
#include <optional>
#include <utility>

#include "base/hex_color.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "formats/grid_text.hpp"
#include "formats/json.hpp"
#include "formats/level_builder.hpp"
#include "formats/level_json.hpp"
#include "formats/provenance.hpp"

namespace gridloom {
namespace {

using PropertyList = std::vector<Property>;

/// `name` is that of the member which is, or holds, the property.
template <class T>
const T& as(const Property& property, std::string_view name) {
  if (const T* value = std::get_if<T>(&property.value)) return *value;
  constexpr std::array kinds{"true or false", "a number", "text", "a list", "an object"};
  throw Error(quote(name) + " must be " + kinds[Property{T()}.value.index()] + ", not " +
              kinds[property.value.index()]);
}

template <class T>
T member(const Properties& object, const char* name, std::optional<T> fallback = std::nullopt) {
  if (const auto found = object.find(name); found != object.end()) return as<T>(found->second, name);
  if (!fallback) throw Error(quote(name) + " is missing");
  return *std::move(fallback);
}

int wholeNumber(double number, std::string_view name, int least, int most = std::numeric_limits<int>::max()) {
  if (number >= least && number <= most && number == std::trunc(number)) return static_cast<int>(number);
  throw Error(quote(name) + " takes whole numbers from " + std::to_string(least) + " to " + std::to_string(most) +
              ", not " + jsonNumber(number));
}

Size sizeFromJson(const PropertyList& sides) {
  if (sides.size() != 2 && sides.size() != 3) throw Error("'size' must be [width, height, depth]");
  const auto side = [&](std::size_t axis) { return wholeNumber(as<double>(sides[axis], "size"), "size", 1); };
  return checkedSize(side(0), side(1), sides.size() == 3 ? side(2) : 1);
}

LegendEntry legendEntryFromJson(const Properties& object) {
  const auto symbol = member<std::string>(object, "symbol");
  if (decodeUtf8(symbol).size() != 1) throw Error("a symbol is one character, not " + quote(symbol));
  const bool solid = member<bool>(object, "solid", false);
  const auto digits = member<std::string>(object, "color", hexColor(plainColor(symbol.back(), solid)));
  const std::optional<Color> color = parseHexColor(digits);
  if (!color) throw Error("a colour is six hexadecimal digits, such as #ff8800, not " + quote(digits));
  return {symbol, *color, member<std::string>(object, "name", symbol), solid};
}

Entity entityFromJson(const Properties& object, Size size) {
  const auto number = [&](const char* name, int most, std::optional<double> fallback) {
    return wholeNumber(member<double>(object, name, fallback), name, 0, most);
  };
  Entity entity{.type = member<std::string>(object, "type"),
                .x = number("x", size.width - 1, std::nullopt),
                .y = number("y", size.height - 1, std::nullopt),
                .z = number("z", size.depth - 1, 0),
                .properties = member<Properties>(object, "properties", Properties())};
  entity.width = number("width", size.width - entity.x, 0);
  entity.height = number("height", size.height - entity.y, 0);
  return entity;
}

class LevelFileReader {
 public:
  explicit LevelFileReader(const LevelFile& file)
      : source_(sourceOf(file)),
        document_(
            parseJson(source_, {"cells", [this](double number, std::size_t offset) { addCell(number, offset); }})) {}

  Level read(std::span<const LegendEntry> wantedLegend) {
    checkFormat();
    readProvenance();
    within("size", [&] { level_.size = sizeFromJson(member<PropertyList>(document_.root, "size")); });
    forEachObject("legend", [&](const Properties& entry) { level_.legend.push_back(legendEntryFromJson(entry)); });
    forEachObject("entities",
                  [&](const Properties& entity) { level_.entities.push_back(entityFromJson(entity, level_.size)); });
    checkCounts();
    translateCells(wantedLegend);
    return std::move(level_);
  }

 private:
  /// Where an index first appears.
  struct FirstUse {
    std::uint8_t index = 0;
    int cell = 0;
    std::size_t offset = 0;
  };

  /// Gives any Error of the work that place in the file.
  template <class Work>
  void at(std::size_t offset, const Work& work) const {
    try {
      work();
    } catch (const Error& error) {
      const Diagnostic& cause = error.diagnostics().front();
      if (cause.line > 0) throw;
      throw Location{source_, offset}.error(cause.message);
    }
  }

  template <class Work>
  void within(const std::string& part, const Work& work) const {
    const auto found = document_.offsets.find(part);
    at(found != document_.offsets.end() ? found->second : 0, work);
  }

  template <class T>
  T optional(const char* name, T fallback = {}) const {
    within(name, [&] { fallback = member<T>(document_.root, name, fallback); });
    return fallback;
  }

  void forEachObject(const std::string& name, const std::function<void(const Properties&)>& visit) const {
    std::size_t index = 0;
    for (const Property& item : optional<PropertyList>(name.c_str())) {
      const std::string part = name + "/" + std::to_string(index++);
      within(part, [&] { visit(as<Properties>(item, part)); });
    }
  }

  void addCell(double number, std::size_t offset) {
    at(offset, [&] {
      const auto index = static_cast<std::uint8_t>(wholeNumber(number, "cells", 0, mostLevelValues - 1));
      if (!std::exchange(used_[index], true))
        firstUses_.push_back({index, static_cast<int>(level_.cells.size()), offset});
      level_.cells.push_back(index);
    });
  }

  void checkFormat() const {
    if (document_.root.contains("tilesets")) throw Error("this is a Tiled map; give it the extension .tmj");
    within("format", [&] {
      if (optional<std::string>("format", std::string(levelFormatName)) == levelFormatName &&
          document_.root.contains("cells"))
        return;
      throw Error("this is no level file, which has the format " + quote(levelFormatName) + " and 'cells'");
    });
    within("version", [&] {
      const auto version = optional<double>("version", levelFormatVersion);
      if (version != levelFormatVersion) throw Error(generatorName() + " cannot read version " + jsonNumber(version));
    });
  }

  void readProvenance() {
    level_.model = optional<std::string>("model");
    within("seed",
           [&] { level_.seed = wholeNumber(optional<double>("seed"), "seed", std::numeric_limits<int>::min()); });
    level_.params = optional<Properties>("params");
    level_.meta = optional<Properties>("meta");
  }

  void checkCounts() const {
    within("legend", [&] {
      if (!level_.legend.empty() && level_.legend.size() <= mostLevelValues) return;
      throw Error("'legend' must list from 1 to " + std::to_string(mostLevelValues) + " values");
    });
    within("cells", [&] {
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

  Level level_;
  std::array<bool, mostLevelValues> used_{};
  std::vector<FirstUse> firstUses_;
  std::shared_ptr<const Source> source_;
  JsonDocument document_;  ///< Last, because parsing it fills the others.
};

}  // namespace

const LevelReader jsonReader{
    .extension = ".json",
    .decode = [](const LevelFile& file) { return LevelFileReader(file).read(file.legend); },
};

}  // namespace gridloom
