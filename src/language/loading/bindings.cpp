#include "language/loading/bindings.hpp"

#include <algorithm>
#include <utility>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "language/expressions/arithmetic.hpp"

namespace gridloom {
namespace {

Syntax numberAt(const Location& location, double number) { return {.location = location, .number = number}; }

bool isNumber(const Syntax& syntax) { return syntax.kind == Syntax::Kind::number; }

class Resolver {
 public:
  explicit Resolver(Location whole, Domain domain = Domain::run) : whole_(std::move(whole)), domain_(domain) {}

  Syntax resolve(const Syntax& syntax, const Binding* bindings) {
    spend();
    if (isNumber(syntax)) return syntax;
    if (syntax.kind == Syntax::Kind::text) {
      return {.kind = syntax.kind, .location = syntax.location, .text = fill(syntax.text, syntax.location, bindings)};
    }
    if (syntax.kind == Syntax::Kind::name) return resolveName(syntax, bindings);
    return resolveCall(syntax, bindings);
  }

  std::optional<Syntax> parametricConstant(std::string_view text, const Location& location, const Binding* bindings) {
    if (bindings == nullptr) return std::nullopt;
    Syntax syntax;
    try {
      syntax = parseExpression(text, location);
    } catch (const Error&) {
      return std::nullopt;
    }
    const auto isParameter = [&](const Syntax& part) {
      return part.kind == Syntax::Kind::name && findBinding(bindings, part.text) != nullptr;
    };
    if (syntax.find(isParameter) == nullptr) return std::nullopt;
    syntax = resolve(syntax, bindings);
    return syntax.isConstant() ? std::optional(syntax) : std::nullopt;
  }

  std::string fill(std::string_view text, const Location& start, const Binding* bindings) {
    std::string filled;
    for (const Piece piece : piecesOf(text)) {
      if (!piece.braced) {
        filled += piece.text;
      } else if (const Binding* binding = findBinding(bindings, piece.text)) {
        filled += binding->text;
      } else if (const auto constant =
                     parametricConstant(piece.text, start.after(piece.text.data() - text.data()), bindings)) {
        filled += textOfConstant(*constant);
      } else {
        filled += '{' + std::string(piece.text) + '}';
      }
      if (filled.size() > std::max(text.size(), longestFilledText)) {
        throw start.error("with its parameters, this text is over the limit of " + std::to_string(longestFilledText) +
                          " bytes");
      }
    }
    return filled;
  }

 private:
  static constexpr std::size_t longestFilledText = 1 << 16;

  void spend() {
    if (++terms_ <= limits::expressionTerms) return;
    throw whole_.error("with its parameters, this expression is over the limit of " +
                       std::to_string(limits::expressionTerms) + " terms");
  }

  Syntax resolveName(Syntax name, const Binding* bindings) {
    if (const Binding* binding = findBinding(bindings, name.text)) {
      const Attribute& given = binding->given;
      if (!binding->value) return resolve(parseExpression(given.value, given.valueAt), given.bindings.get());
      if (!binding->value->isConstant()) return resolve(*binding->value, nullptr);
      Syntax value = *binding->value;
      value.location = name.location;
      return value;
    }
    if (const Arithmetic* constant = arithmeticOf(name)) return numberAt(name.location, constant->compute({}));
    std::vector<std::string> names;
    for (; bindings != nullptr; bindings = bindings->outer.get()) names.push_back(bindings->name);
    if (name.advice.empty()) name.advice = didYouMean(name.text, names);
    return name;
  }

  Syntax resolveCall(const Syntax& written, const Binding* bindings) {
    const Arithmetic* operation = arithmeticOf(written);
    Syntax call{.kind = written.kind, .location = written.location, .text = written.text, .domain = domain_};
    if (call.calls("lowest") || call.calls("highest")) domain_ = Domain::cells;
    for (const Syntax& argument : written.arguments) {
      call.arguments.push_back(resolve(argument, bindings));
      const Syntax& first = call.arguments.front();
      if (operation == nullptr || !operation->isChoice() || !isNumber(first)) continue;
      return sideOf(written, first.number != 0, [&](const Syntax& side) { return resolve(side, bindings); });
    }
    domain_ = call.domain;
    if (operation == nullptr) return call;
    return fold(std::move(call), *operation);
  }

  static Syntax fold(Syntax call, const Arithmetic& operation) {
    const std::vector<Syntax>& arguments = call.arguments;
    const bool comparesTexts = (call.calls("==") || call.calls("!=")) && arguments[0].kind == Syntax::Kind::text &&
                               arguments[1].kind == Syntax::Kind::text;
    if (comparesTexts)
      return numberAt(call.location, (arguments[0].text == arguments[1].text) == call.calls("==") ? 1 : 0);
    std::vector<double> numbers;
    for (const Syntax& argument : arguments) {
      checkNotText(argument);
      if (isNumber(argument)) numbers.push_back(argument.number);
    }
    if (numbers.size() < arguments.size()) return call;
    return numberAt(call.location, operation.apply(numbers, call.location, call.domain));
  }

  Location whole_;
  Domain domain_;
  int terms_ = 0;
};

}  // namespace

const Binding* findBinding(const Binding* innermost, std::string_view name) {
  while (innermost != nullptr && innermost->name != name) innermost = innermost->outer.get();
  return innermost;
}

std::size_t growthOf(const Attribute& attribute) {
  std::size_t bytes = 0;
  const std::string& text = attribute.value;
  for (auto end = text.begin(); end != text.end() && bytes <= limits::expandedBytes;) {
    const auto start = std::find_if(end, text.end(), isInName);
    end = std::find_if_not(start, text.end(), isInName);
    if (const Binding* binding = findBinding(attribute.bindings.get(), {start, end})) bytes += binding->bytes;
  }
  return std::min(bytes, limits::expandedBytes + 1);
}

Syntax resolve(const Syntax& syntax, const Binding* bindings) {
  return Resolver(syntax.location).resolve(syntax, bindings);
}

Syntax expressionOf(const Attribute& attribute, Domain domain) {
  if (const std::optional<double> number = parseReal(attribute.value)) return numberAt(attribute.valueAt, *number);
  const Syntax written = parseExpression(attribute.value, attribute.valueAt);
  return Resolver(written.location, domain).resolve(written, attribute.bindings.get());
}

std::optional<Syntax> parametricConstantOf(const Attribute& attribute) {
  return Resolver(attribute.valueAt).parametricConstant(attribute.value, attribute.valueAt, attribute.bindings.get());
}

std::string textOfConstant(const Syntax& constant) {
  return isNumber(constant) ? formatReal(constant.number) : constant.text;
}

std::vector<Piece> piecesOf(std::string_view text) {
  std::vector<Piece> pieces;
  std::size_t opening = std::string_view::npos;
  std::size_t done = 0;
  int depth = 0;
  bool quoted = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    // Braces nest only in quotes, as in {count('{floor}')}. Elsewhere the last to open is the one that counts.
    if (text[at] == '\'') quoted = depth > 0 && !quoted;
    if (text[at] == '{' && (depth == 0 || !quoted)) {
      opening = at;
      depth = 1;
      quoted = false;
    } else if (text[at] == '{') {
      ++depth;
    } else if (text[at] == '}' && depth > 0 && --depth == 0) {
      pieces.push_back({text.substr(done, opening - done)});
      pieces.push_back({text.substr(opening + 1, at - opening - 1), true});
      done = at + 1;
    }
  }
  pieces.push_back({text.substr(done)});
  return pieces;
}

std::string textOf(const Attribute& attribute) {
  return Resolver(attribute.valueAt).fill(attribute.value, attribute.valueAt, attribute.bindings.get());
}

}  // namespace gridloom
