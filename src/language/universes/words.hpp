// The names in a universe's attributes. Each function throws an Error at the word that is wrong.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "language/loading/reader.hpp"

namespace gridloom::quest {

struct Word {
  std::string text;
  Location location;
};

/// `least` is 0, 1 or 2.
std::vector<Word> wordsOf(Reader& reader, std::string_view attribute, std::size_t least = 1);
Word wordOf(Reader& reader, std::string_view attribute);

/// The word's text, if that may be the name of an object, a state or an event.
std::string newName(const Word& word);
/// The parts of "object:detail". The second is empty without a colon.
std::pair<Word, Word> halves(const Word& word);
/// The word's place among the names. `lack` begins the message for one that is not there.
int lookUp(const Word& word, std::span<const std::string> names, const std::string& lack);

}  // namespace gridloom::quest
