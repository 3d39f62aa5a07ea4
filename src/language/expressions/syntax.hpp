#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "core/source.hpp"

namespace gridloom {

/// Whether an expression is worked out for the run as a whole, or for each cell.
enum class Domain { run, cells };

/// An expression as a tree. Operators are calls of functions named by their signs, and `a ? b : c` is a call of "if".
struct Syntax {
  enum class Kind { number, text, name, call };

  Kind kind = Kind::number;
  Location location;
  double number = 0;
  std::string text;  ///< What was between the quotes, the name, or the function.
  std::vector<Syntax> arguments;
  std::string advice;           ///< For a name: the end of the message, should it turn out to be unknown.
  Domain domain = Domain::run;  ///< For a resolved call: that of the expression which it is part of.

  [[nodiscard]] bool isConstant() const { return kind == Kind::number || kind == Kind::text; }
  [[nodiscard]] bool calls(std::string_view function) const { return kind == Kind::call && text == function; }
  /// The first part, in reading order and this included, for which `test` holds. Null if there is none.
  template <class Test>
  [[nodiscard]] const Syntax* find(const Test& test) const {
    if (test(*this)) return this;
    for (const Syntax& argument : arguments) {
      if (const Syntax* found = argument.find(test)) return found;
    }
    return nullptr;
  }
};

/// `start` is the place of the text's first byte. Braces group as brackets do. Throws Error.
Syntax parseExpression(std::string_view text, const Location& start);

/// Whether the text can stand in an expression as the name of a parameter or a variable.
bool isName(std::string_view text);
bool isInName(char character);

}  // namespace gridloom
