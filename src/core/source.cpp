#include "core/source.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

#include "core/text.hpp"
#include "core/unicode.hpp"

namespace gridloom {
namespace {

constexpr std::size_t bytesBetweenMilestones = 4096;

TextPosition advanced(TextPosition position, std::string_view text) {
  if (const std::size_t lineEnd = text.rfind('\n'); lineEnd != std::string_view::npos) {
    position = {position.line + static_cast<int>(std::ranges::count(text, '\n'))};
    text.remove_prefix(lineEnd + 1);
  }
  const auto startsCharacter = [](char byte) { return (byte & 0xC0) != 0x80; };
  return {position.line, position.column + static_cast<int>(std::ranges::count_if(text, startsCharacter))};
}

TextPosition positionIn(const Source& source, std::size_t offset) {
  const std::string_view before = std::string_view(source.text).substr(0, offset);
  const std::size_t milestone = before.size() / bytesBetweenMilestones;
  return advanced(source.milestones[milestone], before.substr(milestone * bytesBetweenMilestones));
}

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

std::vector<TextPosition> milestonesOf(std::string_view text) {
  std::vector<TextPosition> milestones(1);
  for (; text.size() >= bytesBetweenMilestones; text.remove_prefix(bytesBetweenMilestones)) {
    milestones.push_back(advanced(milestones.back(), text.substr(0, bytesBetweenMilestones)));
  }
  return milestones;
}

int Location::line() const { return positionIn(*source, offset).line; }

Diagnostic Location::diagnostic(Severity severity, std::string_view message) const {
  // More bytes than the excerpt can show characters.
  constexpr std::size_t reach = 400;
  const std::string_view text = source->text;
  std::string_view before = text.substr(0, offset);
  std::string_view after = text.substr(before.size(), reach);
  before.remove_prefix(before.size() - std::min(before.size(), reach));
  before.remove_prefix(before.rfind('\n') + 1);
  after = after.substr(0, after.find_first_of("\r\n"));

  const auto [number, column] = positionIn(*source, offset);
  Diagnostic found{severity, shortened(message), source->name, number, column};
  found.excerpt = excerptOf(decodeUtf8(before), decodeUtf8(after), number);
  constexpr std::size_t mostNotes = 8;
  for (const Location* call = calledAt.get(); call != nullptr; call = call->calledAt.get()) {
    // Of a long chain, the last call is the one in the author's own program.
    if (found.notes.size() + 1 >= mostNotes && call->calledAt) continue;
    found.notes.push_back(Location{call->source, call->offset}.diagnostic(Severity::note, "called from here"));
  }
  return found;
}

Error Location::error(std::string_view message) const { return Error({diagnostic(Severity::error, message)}); }

}  // namespace gridloom
