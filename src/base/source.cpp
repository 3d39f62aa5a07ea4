#include "base/source.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

#include "base/unicode.hpp"

namespace gridloom {
namespace {

/// The part of a line round the column, after its number, over a caret.
std::string excerptOf(std::u32string_view before, std::u32string_view after, int line) {
  constexpr std::size_t context = 60;
  std::u32string left(before.substr(before.size() - std::min(before.size(), context)));
  if (before.size() > context) left.insert(0, U"...");
  const std::string right = printable(after.substr(0, context)) + (after.size() > context ? "..." : "");
  std::string number = std::to_string(line);
  number.insert(0, std::max<int>(5 - static_cast<int>(number.size()), 0), ' ');
  return number + " | " + printable(left) + right + "\n" + std::string(number.size(), ' ') + " | " +
         std::string(left.size(), ' ') + "^";
}

}  // namespace

int Location::line() const {
  return 1 + static_cast<int>(std::ranges::count(std::string_view(source->text).substr(0, offset), '\n'));
}

Diagnostic Location::diagnostic(Severity severity, std::string message) const {
  const std::string_view text = source->text;
  std::string_view before = text.substr(0, offset);
  std::string_view after = text.substr(before.size(), 1000);
  before.remove_prefix(before.rfind('\n') + 1);
  after = after.substr(0, after.find_first_of("\r\n"));
  const auto startsCharacter = [](char byte) { return (byte & 0xC0) != 0x80; };
  const int column = 1 + static_cast<int>(std::ranges::count_if(before, startsCharacter));
  before.remove_prefix(before.size() - std::min<std::size_t>(before.size(), 1000));
  const int number = line();
  Diagnostic found{severity,     std::move(message),
                   source->name, number,
                   column,       excerptOf(decodeUtf8(before), decodeUtf8(after), number)};
  constexpr std::size_t mostNotes = 8;
  for (const Location* call = calledAt.get(); call != nullptr; call = call->calledAt.get()) {
    // Of a long chain, the last call is the one in the author's own program.
    if (found.notes.size() + 1 >= mostNotes && call->calledAt) continue;
    found.notes.push_back(Location{call->source, call->offset}.diagnostic(Severity::note, "called from here"));
  }
  return found;
}

Error Location::error(std::string message) const { return Error({diagnostic(Severity::error, std::move(message))}); }

}  // namespace gridloom
