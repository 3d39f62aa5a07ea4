#include "language/loading/symbols.hpp"

#include <utility>

#include "core/text.hpp"
#include "core/unicode.hpp"

namespace gridloom {

std::string unknownSymbol(char32_t character, const Alphabet& alphabet) {
  const std::string symbol = encodeUtf8(character);
  if (const std::optional<Lookalike> odd = findLookalike(symbol)) return "unknown symbol: " + std::string(odd->advice);
  std::vector<std::string> known;
  for (const char32_t value : alphabet.values()) known.push_back(encodeUtf8(value));
  return "unknown symbol " + quote(symbol) + "; the grid's values are " + quote(printable(alphabet.values())) +
         didYouMean(symbol, known);
}

std::string Symbol::quoted() const { return quote(encodeUtf8(character)); }

Error Symbol::error(const Reader& reader, std::string_view message) const {
  return reader.locate(attribute, offset).error(message);
}

SetId Symbol::set(const Reader& reader, const Alphabet& alphabet) const {
  if (const auto id = alphabet.findSet(character)) return *id;
  if (character == U'{') throw error(reader, "unknown symbol '{'; what is between these braces is no parameter");
  throw error(reader, unknownSymbol(character, alphabet));
}

Value Symbol::value(const Reader& reader, const Alphabet& alphabet) const {
  const SetId id = set(reader, alphabet);
  if (!alphabet.findValue(character)) {
    throw error(reader, quoted() + " stands for a set of values, but " + quote(attribute) + " needs a single value");
  }
  return id;
}

std::vector<Symbol> symbolsIn(Reader& reader, std::string_view attribute, std::string_view piece) {
  std::vector<Symbol> symbols;
  std::size_t offset = piece.data() - reader.text(attribute).data();
  for (const char32_t character : decodeUtf8(piece)) {
    if (character != U' ') symbols.push_back({character, attribute, offset});
    offset += encodeUtf8(character).size();
  }
  return symbols;
}

std::vector<Symbol> readSymbols(Reader& reader, std::string_view attribute) {
  std::vector<Symbol> symbols = symbolsIn(reader, attribute, reader.text(attribute));
  if (symbols.empty()) throw reader.error(attribute, quote(attribute) + " is empty");
  return symbols;
}

Symbol readOneSymbol(Reader& reader, std::string_view attribute) {
  const std::vector<Symbol> symbols = readSymbols(reader, attribute);
  if (symbols.size() > 1) throw symbols[1].error(reader, quote(attribute) + " takes one symbol");
  return symbols[0];
}

Value readValue(Reader& reader, std::string_view attribute, const Alphabet& alphabet) {
  return readOneSymbol(reader, attribute).value(reader, alphabet);
}

ValueSet readValueSet(Reader& reader, std::string_view attribute, const Alphabet& alphabet) {
  ValueSet values;
  for (const Symbol& symbol : readSymbols(reader, attribute))
    values = values | alphabet.set(symbol.set(reader, alphabet));
  return values;
}

}  // namespace gridloom
