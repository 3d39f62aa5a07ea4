#include <array>
#include <utility>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "language/expressions/syntax.hpp"

namespace gridloom {
namespace {

enum Precedence { conditional, disjunction, conjunction, negation, comparison, sum, product, sign, power };

struct Infix {
  std::string_view spelling;
  Precedence precedence;
};

constexpr std::array<Infix, 14> infixes = {{{"or", disjunction},
                                            {"and", conjunction},
                                            {"==", comparison},
                                            {"!=", comparison},
                                            {"<=", comparison},
                                            {">=", comparison},
                                            {"<", comparison},
                                            {">", comparison},
                                            {"+", sum},
                                            {"-", sum},
                                            {"*", product},
                                            {"/", product},
                                            {"%", product},
                                            {"^", power}}};

bool isDigit(char character) { return character >= '0' && character <= '9'; }

/// Any character outside ASCII counts as a letter.
bool isLetter(char character) {
  const char lower = static_cast<char>(character | 0x20);
  return (lower >= 'a' && lower <= 'z') || character == '_' || (character & 0x80) != 0;
}

/// In any letter case, as a flag takes them.
bool isTruthValue(std::string_view word) { return lowercase(word) == "true" || lowercase(word) == "false"; }

std::size_t numberLength(std::string_view text) {
  std::size_t end = 0;
  while (end < text.size() && (isInName(text[end]) || text[end] == '.')) {
    const std::string_view pair = text.substr(end, 2);
    end += lowercase(pair) == "e-" || lowercase(pair) == "e+" ? 2 : 1;
  }
  return end;
}

/// The length of the token that the text starts with.
std::size_t tokenLength(std::string_view text) {
  if (text.empty()) return 0;
  if (isDigit(text[0]) || text[0] == '.') return numberLength(text);
  if (isLetter(text[0])) return std::ranges::find_if_not(text, isInName) - text.begin();
  if (text[0] == '\'' || text[0] == '"') return std::min(text.find(text[0], 1), text.size() - 1) + 1;
  return text.size() > 1 && text[1] == '=' && std::string_view("=!<>").find(text[0]) != std::string_view::npos ? 2 : 1;
}

/// What somebody who comes from another language probably meant.
std::string adviceOn(std::string_view token) {
  if (token == "=") return "; compare with ==";
  if (token == "&") return "; write 'and'";
  if (token == "|") return "; write 'or'";
  if (token == "!") return "; write 'not'";
  if (token == ",") return "; write a decimal point, not a comma";
  return "";
}

class ExpressionParser {
 public:
  ExpressionParser(std::string_view text, const Location& start)
      : text_(text), start_(start), token_(text.substr(0, 0)) {
    advance();
  }

  Syntax parseAll() {
    Syntax whole = parse(conditional);
    if (!token_.empty()) throw expected("an operator");
    return whole;
  }

 private:
  [[nodiscard]] Location here() const { return start_.after(token_.data() - text_.data()); }

  [[nodiscard]] Error expected(const std::string& what) const {
    const std::string found = token_.empty() ? "the end of the expression" : quote(token_);
    const std::string onNumber = findLookalike(text_) ? "" : adviceOnNumber(text_);
    return here().error("expected " + what + ", not " + found + (onNumber.empty() ? adviceOn(token_) : onNumber));
  }

  void advance() {
    if (++tokens_ > limits::expressionTerms) {
      throw start_.error("this expression is over the limit of " + std::to_string(limits::expressionTerms) + " terms");
    }
    std::string_view rest = text_.substr(token_.data() + token_.size() - text_.data());
    rest.remove_prefix(std::min(rest.find_first_not_of(" \t\r\n"), rest.size()));
    token_ = rest.substr(0, tokenLength(rest));
    if (token_.starts_with('\'') || token_.starts_with('"')) return;
    if (const std::optional<Lookalike> odd = findLookalike(token_)) throw here().after(odd->offset).error(odd->advice);
  }

  bool accept(std::string_view token) {
    if (token_ != token) return false;
    advance();
    return true;
  }

  void expect(std::string_view token) {
    if (!accept(token)) throw expected(quote(token));
  }

  /// A call named by the present token, which is passed over.
  Syntax beginCall() {
    Syntax call{.kind = Syntax::Kind::call, .location = here(), .text = std::string(token_)};
    advance();
    return call;
  }

  /// As much as is joined by operators of at least this precedence.
  Syntax parse(int least) {
    if (++depth_ > limits::nesting) {
      throw here().error("brackets are nested deeper than the limit of " + std::to_string(limits::nesting));
    }
    Syntax left = parseOperand();
    for (bool compared = false;;) {
      const auto infix = std::ranges::find(infixes, token_, &Infix::spelling);
      if (infix == infixes.end() || infix->precedence < least) break;
      if (std::exchange(compared, infix->precedence == comparison) && compared) {
        throw here().error("comparisons do not chain; join them with 'and'");
      }
      Syntax call = beginCall();
      call.arguments.push_back(std::move(left));
      call.arguments.push_back(parse(infix->precedence == power ? sign : infix->precedence + 1));
      left = std::move(call);
    }
    if (least == conditional && token_ == "?") left = parseConditional(std::move(left));
    --depth_;
    return left;
  }

  Syntax parseConditional(Syntax condition) {
    Syntax call = beginCall();
    call.text = "if";
    call.arguments.push_back(std::move(condition));
    call.arguments.push_back(parse(conditional));
    expect(":");
    call.arguments.push_back(parse(conditional));
    return call;
  }

  Syntax parseOperand() {
    if (token_ == "not" || token_ == "-" || token_ == "+") {
      Syntax call = beginCall();
      if (call.text != "not") call.arguments.push_back({.location = call.location});
      call.arguments.push_back(parse(call.text == "not" ? negation : sign));
      return call;
    }
    if (token_ == "(" || token_ == "{") {
      const std::string_view closing = token_ == "(" ? ")" : "}";
      advance();
      Syntax inner = parse(conditional);
      expect(closing);
      return inner;
    }
    const char first = token_.empty() ? ' ' : token_[0];
    if (isDigit(first) || first == '.') return parseNumber();
    if (first == '\'' || first == '"') return parseText();
    if (!isLetter(first) || token_ == "and" || token_ == "or") throw expected("a number, a name or a bracket");
    return parseNameOrCall();
  }

  Syntax parseNumber() {
    const std::optional<double> number = parseReal(token_);
    if (!number) throw here().error(quote(token_) + " is not a number");
    Syntax syntax{.location = here(), .number = *number};
    advance();
    return syntax;
  }

  Syntax parseText() {
    if (token_.size() < 2 || token_.back() != token_.front()) throw here().error("this quote is never closed");
    Syntax syntax{
        .kind = Syntax::Kind::text, .location = here(), .text = std::string(token_.substr(1, token_.size() - 2))};
    advance();
    return syntax;
  }

  Syntax parseNameOrCall() {
    Syntax syntax = beginCall();
    if (!accept("(")) {
      syntax.kind = Syntax::Kind::name;
      if (isTruthValue(syntax.text)) syntax.text = lowercase(syntax.text);
    } else if (!accept(")")) {
      do {
        syntax.arguments.push_back(parse(conditional));
      } while (accept(","));
      expect(")");
    }
    return syntax;
  }

  std::string_view text_;
  const Location& start_;
  std::string_view token_;  ///< Empty at the end.
  int tokens_ = 0;
  int depth_ = 0;
};

}  // namespace

Syntax parseExpression(std::string_view text, const Location& start) {
  // Among other terms a comma parts arguments, but a number that stands alone may have one for its point.
  if (const std::optional<double> number =
          text.find(',') != std::string_view::npos ? parseTypedReal(text) : std::nullopt) {
    return {.location = start, .number = *number};
  }
  return ExpressionParser(text, start).parseAll();
}

bool isInName(char character) { return isLetter(character) || isDigit(character); }

bool isName(std::string_view text) {
  const bool isKeyword = text == "and" || text == "or" || text == "not" || isTruthValue(text);
  return !text.empty() && isLetter(text[0]) && std::ranges::all_of(text, isInName) && !isKeyword &&
         !findLookalike(text);
}

}  // namespace gridloom
