// Filling parameters into attributes.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "codecs/xml.hpp"
#include "language/expressions/syntax.hpp"

namespace gridloom {

/// A parameter with its value, as the head of a list of all that are in scope.
struct Binding {
  std::string name;
  std::string text;  ///< What `{name}` stands for.
  /// What the bare name stands for. An argument of no declared type has none, and is read from `given` when needed.
  std::optional<Syntax> value;
  Attribute given;
  std::shared_ptr<const Binding> outer;
  std::size_t bytes = text.size();  ///< About how much a mention of it adds to an attribute.
};

/// Null if there is none of that name.
const Binding* findBinding(const Binding* innermost, std::string_view name);

/// About how much the attribute grows when its parameters are filled in. It is known without doing that work.
std::size_t growthOf(const Attribute& attribute);

/// The syntax with parameters filled in, and with all worked out that needs no run. Throws Error.
Syntax resolve(const Syntax& syntax, const Binding* bindings);
/// The attribute as a resolved expression.
Syntax expressionOf(const Attribute& attribute, Domain domain = Domain::run);
/// The same if the attribute is an expression that names a parameter and comes to a constant.
std::optional<Syntax> parametricConstantOf(const Attribute& attribute);
std::string textOfConstant(const Syntax& constant);

/// A piece of a text: what stands between two braces, or outside any.
struct Piece {
  std::string_view text;
  bool braced = false;
};
std::vector<Piece> piecesOf(std::string_view text);

/// The attribute with each `{name}` and `{expression}` of parameters replaced. Other braces stay, as they may be
/// symbols of the grid.
std::string textOf(const Attribute& attribute);

}  // namespace gridloom
