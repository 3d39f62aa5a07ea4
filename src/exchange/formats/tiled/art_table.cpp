#include "exchange/formats/tiled/art_table.hpp"

#include <algorithm>

#include "core/entities.hpp"
#include "core/text.hpp"
#include "core/unicode.hpp"
#include "exchange/pictures/tileset.hpp"

namespace gridloom::tiled {
namespace {

/// As it is typed into a shell.
std::string artOption(const std::string& value, const std::string& name) {
  const std::string text = printable(value + '=' + name);
  const auto isPlain = [](char byte) {
    return ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z') || (byte >= '+' && byte <= ':') || byte == '=' || byte == '_';
  };
  const char* mark = std::ranges::all_of(text, isPlain) ? "" : text.find('\'') == std::string::npos ? "'" : "\"";
  return "--art " + (mark + text + mark);
}

}  // namespace

ArtTable::ArtTable(ArtNames names, std::span<const LegendEntry> legend, std::map<std::string, std::string> art,
                   bool hasOwnArt)
    : names_(std::move(names)), legend_(legend), art_(std::move(art)), hasOwnArt_(hasOwnArt), stacks_(legend.size()) {
  // What is asked for comes first, and so wins a tile that two values could claim.
  for (int value = 0; value < std::ssize(legend); ++value) {
    if (const auto* given = artFor(art_, legend, value)) addGiven(value, given->first, given->second);
  }
  for (int value = 0; value < std::ssize(legend); ++value) addByName(value);
  preferSharedSets();
  layOpenCornersOnGround();
  for (const Piece& piece : pieces_) {
    for (const Gid gid : piece.tiles.gids) {
      for (Terrain* terrain : terrains_) terrain->reserve(gid);
    }
  }
  const auto empty = std::ranges::find(stacks_, std::optional(Stack()));
  if (empty != stacks_.end()) emptyValue_ = empty - stacks_.begin();
}

int ArtTable::add(const Piece& piece, bool own) {
  for (int index = 0; index < pieceCount() && !own; ++index) {
    const Piece& other = pieces_[index];
    if (!own_[index] && other.terrain == piece.terrain && other.color == piece.color &&
        other.tiles.gids == piece.tiles.gids)
      return index;
  }
  const int index = pieceCount();
  pieces_.push_back(piece);
  own_.push_back(own);
  readings_.emplace_back();
  if (piece.terrain != nullptr) {
    colors_[{piece.terrain, piece.color}] = index;
    if (std::ranges::count(terrains_, piece.terrain) == 0) terrains_.push_back(piece.terrain);
  }
  // Of two claims on a tile, the narrower wins.
  for (const Gid gid : piece.tiles.gids) {
    int& owner = tiles_.try_emplace(gid, index).first->second;
    if (pieces_[owner].tiles.gids.size() > piece.tiles.gids.size() && !own) owner = index;
  }
  return index;
}

std::vector<int> ArtTable::addAll(const std::vector<Piece>& pieces) {
  std::vector<int> indices;
  indices.reserve(pieces.size());
  for (const Piece& piece : pieces) indices.push_back(add(piece));
  return indices;
}

std::vector<Piece> ArtTable::find(std::string_view name) {
  std::vector<Piece> found = names_.terrainsNamed(trim(name));
  if (found.empty()) found = names_.classesNamed(trim(name));
  return found.empty() ? names_.tilesNumbered(trim(name)) : found;
}

Error ArtTable::unknown(std::string_view key, std::string_view name) const {
  const std::string guess = didYouMean(name, names_.names());
  return Error("the art " + quote(name) + " for " + quote(key) + " is no terrain, class or tile; " + names_.offer() +
               guess);
}

void ArtTable::addGiven(int value, const std::string& key, std::string_view text) {
  // A name may have these signs in it.
  const auto parts = [&](std::string_view whole, char sign) {
    return whole.find(sign) == std::string_view::npos || find(whole).empty() ? split(whole, sign) : std::vector{whole};
  };
  for (const std::string_view choice : parts(text, ',')) {
    Stack stack;
    for (const std::string_view name : parts(choice, '+')) {
      const std::vector<Piece> found = find(name);
      if (found.empty() && foldedCase(trim(name)) == "none") continue;
      if (found.empty() && hasOwnArt_) return;
      if (found.empty()) throw unknown(key, name);
      stack.push_back(addAll(found));
    }
    if (!stacks_[value]) stacks_[value] = stack;
    addReading(value, stack);
  }
}

void ArtTable::addByName(int value) {
  const LegendEntry& entry = legend_[value];
  const Piece marked = names_.tilesWithSymbol(entry.symbol);
  const bool isMarked = !marked.tiles.gids.empty();
  std::vector<Piece> named;
  if (!stacks_[value] && !(isMarked && hasOwnArt_)) named = names_.terrainsNamed(entry.name);
  if (named.empty() && (isMarked || hasOwnArt_)) {
    const Stack stack{{add(marked, hasOwnArt_)}};
    addReading(value, stack);
    if (!stacks_[value] && isMarked) stacks_[value] = stack;
  }
  if (named.empty() && (!stacks_[value] || isMarked)) named = names_.classesNamed(entry.name);
  if (!named.empty()) {
    const Stack stack{addAll(named)};
    addReading(value, stack);
    if (!stacks_[value]) stacks_[value] = stack;
  }
  if (!stacks_[value] && hasOwnArt_) stacks_[value] = Stack{{add({}, true)}};
}

void ArtTable::addReading(int value, const Stack& stack) {
  if (stack.empty()) return;
  for (const int top : stack.back())
    readings_[top].push_back({value, stack.size() > 1 ? stack.end()[-2] : std::vector<int>()});
}

/// Colours meet only within a set, so of namesakes that one is best whose set has the most of them.
void ArtTable::preferSharedSets() {
  std::map<const Terrain*, int> uses;
  for (const auto& [color, index] : colors_) ++uses[color.first];
  for (std::optional<Stack>& stack : stacks_) {
    if (!stack) continue;
    for (std::vector<int>& namesakes : *stack) {
      std::ranges::stable_sort(namesakes, std::greater(), [&](int index) { return uses[pieces_[index].terrain]; });
    }
  }
}

/// The rim of such a terrain lies in the cells beside it, so it cannot share a layer with what they have.
void ArtTable::layOpenCornersOnGround() {
  const auto floats = [&](const std::optional<Stack>& stack) {
    const Terrain* terrain = stack && !stack->empty() ? pieces_[stack->front().front()].terrain : nullptr;
    return terrain != nullptr && terrain->isOpen && !terrain->hasEdges;
  };
  const auto ground =
      std::ranges::find_if(stacks_, [&](const auto& stack) { return stack && !stack->empty() && !floats(stack); });
  if (ground == stacks_.end()) return;
  for (std::optional<Stack>& stack : stacks_) {
    if (stack && floats(stack)) stack->insert(stack->begin(), ground->value_or(Stack()).front());
  }
}

std::optional<Gid> ArtTable::tileOf(int index) const {
  const auto& [terrain, color, tiles] = pieces_[index];
  WangId id{};
  for (int site = 0; site < 8 && terrain != nullptr; ++site) id[site] = terrain->uses(site) ? color : 0;
  const Variants* variants = terrain != nullptr ? terrain->tilesFor(id) : &tiles;
  return variants != nullptr && !variants->gids.empty() ? std::optional(variants->gids.front()) : std::nullopt;
}

int ArtTable::lookUp(Gid gid) const {
  if (const auto found = tiles_.find(unflipped(gid)); found != tiles_.end()) return found->second;
  for (const Terrain* terrain : terrains_) {
    const std::optional<WangId> id = terrain->idOf(gid);
    const auto found = id ? colors_.find({terrain, terrain->colorOf(*id)}) : colors_.end();
    if (found != colors_.end()) return found->second;
  }
  return none;
}

int ArtTable::valueOf(int top, int under) const {
  const std::vector<Reading>& readings = readings_[top];
  if (readings.size() <= 1) return readings.empty() ? none : readings.front().value;
  const auto fit = [&](const Reading& reading) {
    return reading.under.empty() ? 1 : std::ranges::count(reading.under, under) > 0 ? 2 : 0;
  };
  return std::ranges::max_element(readings, {}, fit)->value;
}

const Variants* ArtTable::spriteOf(const Entity& entity) {
  const std::string fullName = fullNameOf(entity);
  const auto [known, isNew] = sprites_.try_emplace(fullName);
  for (const std::string& key : {fullName, entity.type}) {
    const auto given = art_.find(key);
    if (!isNew || given == art_.end() || !known->second.gids.empty()) continue;
    std::vector<Piece> found = names_.classesNamed(given->second);
    if (found.empty()) found = names_.tilesNumbered(given->second);
    if (!found.empty()) known->second = found.front().tiles;
    if (given->second == "none") return nullptr;
    const bool namesValue = std::ranges::count(legend_, key, &LegendEntry::name) > 0;
    if (found.empty() && !namesValue && !hasOwnArt_) throw unknown(key, given->second);
  }
  const auto* kind = propertyOf<std::string>(entity, "kind");
  for (const std::string& name : {fullName, kind != nullptr ? *kind : "", entity.type}) {
    if (!isNew || !known->second.gids.empty()) break;
    if (const std::vector<Piece> found = names_.classesNamed(name); !found.empty()) known->second = found.front().tiles;
  }
  return known->second.gids.empty() ? nullptr : &known->second;
}

Error ArtTable::lackOfArt(const std::vector<int>& values) const {
  const std::vector<std::string> offered = names_.names();
  std::vector<std::string> lacking;
  std::string options;
  for (const int value : values) {
    const LegendEntry& entry = legend_[value];
    const std::size_t example = lacking.size();
    options += ' ' + artOption(entry.name.empty() ? entry.symbol : entry.name,
                               offered.empty() ? std::to_string(example) : offered[example % offered.size()]);
    lacking.push_back(quote(entry.symbol) + (entry.name != entry.symbol ? " (" + printable(entry.name) + ")" : ""));
  }
  Diagnostic error{.message = "there is no art for the value" + std::string(values.size() > 1 ? "s " : " ") +
                              listed(lacking, "and")};
  error.notes = {{Severity::note, names_.offer()}, {Severity::note, "choose with" + options}};
  return Error({error});
}

}  // namespace gridloom::tiled
