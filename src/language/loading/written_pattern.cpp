#include "language/loading/written_pattern.hpp"

#include <algorithm>

#include "core/text.hpp"

namespace gridloom {
namespace {

/// White space beside a slash parts no layers.
std::vector<std::string_view> layersIn(std::string_view text) {
  std::vector<std::string_view> layers;
  for (const std::string_view word : words(text)) {
    if (!layers.empty() && (layers.back().ends_with('/') || word.starts_with('/'))) {
      layers.back() = {layers.back().data(), word.data() + word.size()};
    } else {
      layers.push_back(word);
    }
  }
  return layers;
}

}  // namespace

bool isWrittenInLines(Reader& reader, std::string_view attribute) {
  const std::size_t count = words(reader.text(attribute)).size();
  if (count < 2) return false;
  // XML makes a space of each line end in a value, so only the file itself can tell.
  const Location& place = reader.element().find(attribute)->valueAt;
  if (!place.source || place.offset == 0) return false;
  const std::string_view rest = std::string_view(place.source->text).substr(place.offset - 1);
  const std::string_view written = rest.substr(1, rest.find(rest.front(), 1) - 1);
  const auto isFilled = [](std::string_view line) { return !trim(line).empty(); };
  const char lineEnd = written.find('\n') != std::string_view::npos ? '\n' : '\r';
  return std::cmp_equal(std::ranges::count_if(split(written, lineEnd), isFilled), count);
}

Box<Symbol> readWrittenPattern(Reader& reader, std::string_view attribute, bool flat) {
  const std::string_view text = reader.text(attribute);
  const bool rowsAreLines = flat && text.find('/') == std::string_view::npos && isWrittenInLines(reader, attribute);
  const std::vector<std::string_view> layers = rowsAreLines ? std::vector{text} : layersIn(text);
  if (layers.empty()) throw reader.error(attribute, quote(attribute) + " is empty");
  const auto rowsOf = [&](std::string_view layer) { return rowsAreLines ? words(layer) : split(layer, '/'); };
  Size size{0, static_cast<int>(rowsOf(layers[0]).size()), static_cast<int>(layers.size())};
  const auto ragged = [&](std::string_view piece, const std::string& what, std::size_t found, int expected) {
    return reader.locate(attribute, piece.data() - text.data())
        .error("ragged pattern: this " + what + " " + std::to_string(found) + ", but the first's is " +
               std::to_string(expected));
  };
  std::vector<Symbol> cells;
  for (const std::string_view layer : layers) {
    const std::vector<std::string_view> rows = rowsOf(layer);
    if (std::ssize(rows) != size.height) throw ragged(layer, "layer's height is", rows.size(), size.height);
    for (const std::string_view row : rows) {
      const std::vector<Symbol> symbols = symbolsIn(reader, attribute, row);
      if (symbols.empty()) throw reader.locate(attribute, row.data() - text.data()).error("ragged pattern: empty row");
      if (size.width == 0) size.width = static_cast<int>(symbols.size());
      if (std::ssize(symbols) != size.width) throw ragged(trim(row), "row's width is", symbols.size(), size.width);
      cells.insert(cells.end(), symbols.begin(), symbols.end());
    }
  }
  // The last layer written is the lowest.
  return Box<Symbol>::generate(size, [&](Point at) {
    return cells[indexOf({at.x, at.y, size.depth - 1 - at.z}, size)];
  });
}

}  // namespace gridloom
