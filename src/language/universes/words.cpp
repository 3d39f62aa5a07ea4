#include "language/universes/words.hpp"

#include <algorithm>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "generators/quest/universe.hpp"

namespace gridloom::quest {

std::vector<Word> wordsOf(Reader& reader, std::string_view attribute, std::size_t least) {
  const std::string_view text = reader.text(attribute);
  std::vector<Word> found;
  for (const std::string_view word : words(text)) {
    found.push_back({std::string(word), reader.locate(attribute, word.data() - text.data())});
    if (found.size() > limits::questGoals) {
      throw reader.error(attribute,
                         quote(attribute) + " has more names than the limit of " + std::to_string(limits::questGoals));
    }
  }
  if (found.size() >= least) return found;
  throw reader.error(attribute, quote(attribute) + " needs " + (least == 1 ? "a name" : "two names or more"));
}

Word wordOf(Reader& reader, std::string_view attribute) {
  const std::vector<Word> found = wordsOf(reader, attribute);
  if (found.size() == 1) return found[0];
  throw found[1].location.error(quote(attribute) + " takes one word; join words with - or _");
}

std::string newName(const Word& word) {
  constexpr std::size_t longest = 100;
  const auto forbidden = [](unsigned char byte) { return byte < ' ' || byte == ':' || byte == ','; };
  if (word.text.size() <= longest && std::ranges::none_of(word.text, forbidden)) return word.text;
  throw word.location.error(quote(word.text) + " cannot be a name: it has no ':' or ',', and 100 bytes at most");
}

std::pair<Word, Word> halves(const Word& word) {
  const std::size_t colon = word.text.find(':');
  if (colon == std::string::npos) return {word, {"", word.location}};
  return {{word.text.substr(0, colon), word.location}, {word.text.substr(colon + 1), word.location.after(colon + 1)}};
}

int lookUp(const Word& word, std::span<const std::string> names, const std::string& lack) {
  const auto found = std::ranges::find(names, word.text);
  if (found != names.end()) return static_cast<int>(found - names.begin());
  throw word.location.error(lack + " " + quote(word.text) + guessOrList(word.text, names, "use", "or"));
}

}  // namespace gridloom::quest
