// Reading the attributes that hold symbols.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/grid/alphabet.hpp"
#include "language/loading/reader.hpp"

namespace gridloom {

/// The message for a symbol that the alphabet lacks.
std::string unknownSymbol(char32_t character, const Alphabet& alphabet);

/// One character of an attribute.
struct Symbol {
  char32_t character = 0;
  std::string_view attribute;
  std::size_t offset = 0;  ///< In the attribute's text.

  [[nodiscard]] std::string quoted() const;
  [[nodiscard]] Error error(const Reader& reader, std::string_view message) const;
  /// These throw Error if the alphabet has no such thing.
  [[nodiscard]] Value value(const Reader& reader, const Alphabet& alphabet) const;
  [[nodiscard]] SetId set(const Reader& reader, const Alphabet& alphabet) const;
};

/// The symbols of `piece`, which is part of the attribute's text, without spaces.
std::vector<Symbol> symbolsIn(Reader& reader, std::string_view attribute, std::string_view piece);
/// All the attribute's symbols. There is at least one.
std::vector<Symbol> readSymbols(Reader& reader, std::string_view attribute);
Symbol readOneSymbol(Reader& reader, std::string_view attribute);
Value readValue(Reader& reader, std::string_view attribute, const Alphabet& alphabet);
/// All the values that the symbols stand for.
ValueSet readValueSet(Reader& reader, std::string_view attribute, const Alphabet& alphabet);

}  // namespace gridloom
