#pragma once

#include <map>
#include <optional>
#include <span>
#include <unordered_map>

#include "exchange/formats/tiled/art_names.hpp"

namespace gridloom::tiled {

/// Which tiles stand for which values. It is the same table for drawing a level and for reading it back.
class ArtTable {
 public:
  static constexpr int none = -1;
  /// A value's pieces from the bottom up. Each is a list of namesakes in several sets or sheets, the best first.
  using Stack = std::vector<std::vector<int>>;

  /// `art` is that of SaveOptions. With `hasOwnArt`, a value that has nothing else gets a piece that isOwn().
  /// Throws Error if `art` names what is not there.
  ArtTable(ArtNames names, std::span<const LegendEntry> legend, std::map<std::string, std::string> art, bool hasOwnArt);

  [[nodiscard]] const Piece& piece(int index) const { return pieces_[index]; }
  [[nodiscard]] int pieceCount() const { return static_cast<int>(pieces_.size()); }
  /// A tile that shows nothing but the piece, if there is one.
  [[nodiscard]] std::optional<Gid> tileOf(int index) const;
  /// Whether a tileset in gridloom's own format draws it.
  [[nodiscard]] bool isOwn(int index) const { return own_[index]; }
  /// Nothing if the value has no art, and an empty stack if it is drawn as no tile.
  [[nodiscard]] const std::optional<Stack>& stackOf(int value) const { return stacks_[value]; }
  /// Whether any value is drawn or read as this colour.
  [[nodiscard]] bool usesColor(const Terrain* terrain, std::uint8_t color) const {
    return colors_.contains({terrain, color});
  }

  /// The piece that a tile shows, or none.
  int pieceOf(Gid gid) {
    Recent& recent = recent_[(gid ^ gid >> 19) % recent_.size()];
    if (recent.gid != gid) recent = {gid, lookUp(gid)};
    return recent.piece;
  }
  /// The value that has this piece on top, if possible with the other under it; or none.
  [[nodiscard]] int valueOf(int top, int under) const;
  /// That of a cell in which no tile stands for a value.
  [[nodiscard]] std::uint8_t emptyValue() const { return emptyValue_; }

  /// The tiles for an entity, or null. Throws Error if `art` names what is not there.
  const Variants* spriteOf(const Entity& entity);

  [[nodiscard]] const ArtNames& names() const { return names_; }
  /// For values that are needed and have no art.
  [[nodiscard]] Error lackOfArt(const std::vector<int>& values) const;

 private:
  struct Recent {
    Gid gid = 0;
    int piece = none;
  };

  struct Reading {
    int value = 0;
    std::vector<int> under;
  };

  int add(const Piece& piece, bool own = false);
  std::vector<int> addAll(const std::vector<Piece>& pieces);
  std::vector<Piece> find(std::string_view name);
  [[nodiscard]] Error unknown(std::string_view key, std::string_view name) const;
  void addGiven(int value, const std::string& key, std::string_view text);
  void addByName(int value);
  void addReading(int value, const Stack& stack);
  void preferSharedSets();
  void layOpenCornersOnGround();
  [[nodiscard]] int lookUp(Gid gid) const;

  ArtNames names_;
  std::span<const LegendEntry> legend_;
  std::map<std::string, std::string> art_;
  bool hasOwnArt_;
  std::vector<Piece> pieces_;
  std::vector<bool> own_;
  std::vector<std::vector<Reading>> readings_;  ///< For each piece.
  std::vector<std::optional<Stack>> stacks_;
  std::vector<Terrain*> terrains_;
  std::map<std::pair<const Terrain*, std::uint8_t>, int> colors_;
  std::unordered_map<Gid, int> tiles_;
  std::map<std::string, Variants> sprites_;
  std::uint8_t emptyValue_ = 0;
  std::vector<Recent> recent_ = std::vector<Recent>(8192);
};

}  // namespace gridloom::tiled
