// <set>, <log> and <require>. They leave the grid alone, and so take no turn: having acted, they fail.
#include <algorithm>

#include "core/text.hpp"
#include "language/compiler/formulas.hpp"
#include "language/loading/bindings.hpp"
#include "language/nodes/action.hpp"
#include "language/nodes/kinds.hpp"

namespace gridloom {
namespace {

class SetVariable final : public Action {
 public:
  SetVariable(Reader& reader, const Scope& scope) : value_(readFormula(reader, "value", scope)) {
    const std::string_view name = reader.identifier("name");
    if (findBinding(reader.attribute("name").bindings.get(), name) != nullptr) {
      throw reader.error("name", quote(name) + " is a parameter, and cannot change; give the variable another name");
    }
    index_ = std::ranges::find(scope.loading->variables, name) - scope.loading->variables.begin();
  }

  bool act(Context& context) const override {
    context.notes.variables[index_] = value_(context.facts);
    return false;
  }

 private:
  Formula value_;
  std::size_t index_ = 0;
};

class SetMeta final : public Action {
 public:
  SetMeta(Reader& reader, const Scope& scope) : key_(reader.text("meta")) {
    if (reader.has("message")) {
      message_ = readMessage(reader, "message", scope);
    } else {
      value_ = readFormula(reader, "value", scope);
    }
  }

  bool act(Context& context) const override {
    context.notes.meta[key_] = message_ ? Property{message_(context.facts)} : Property{value_(context.facts)};
    return false;
  }

 private:
  std::string key_;
  Formula value_;
  Message message_;
};

std::unique_ptr<Node> loadSet(Reader& reader, const Scope& scope) {
  return reader.has("meta") ? construct<SetMeta>(reader, scope) : construct<SetVariable>(reader, scope);
}

class Log final : public Action {
 public:
  Log(Reader& reader, const Scope& scope) : message_(readMessage(reader, "message", scope)) {}

  bool act(Context& context) const override {
    // Worked out even for nobody, since it may draw a random number.
    const std::string text = message_(context.facts);
    context.display.log(text);
    return false;
  }

 private:
  Message message_;
};

class Require final : public Action {
 public:
  Require(Reader& reader, const Scope& scope)
      : test_(readFormula(reader, "test", scope)),
        retry_(readFormula(reader, "retry", scope)),
        label_("the <require> " + quote(reader.text("test"))) {
    if (reader.has("message")) {
      label_ += " (" + quote(reader.text("message")) + ")";
      message_ = readMessage(reader, "message", scope);
    } else {
      message_ = [test = quote(reader.text("test"))](Facts&) { return test + " is false"; };
    }
  }

  bool act(Context& context) const override {
    if (test_(context.facts) != 0) return false;
    throw RunFailure{Cause::requirement, location.diagnostic(Severity::error, message_(context.facts)),
                     retry_(context.facts) != 0};
  }

  [[nodiscard]] std::string requirement() const override { return label_; }

 private:
  Formula test_;
  Formula retry_;
  std::string label_;
  Message message_;
};

}  // namespace

NodeKind setKind() {
  return {{"set",
           "Assigns a variable, or an entry of the level's meta.",
           {{.name = "name", .help = "the variable, which is 0 until it is first set"},
            {.name = "meta", .help = "the key in the level's meta, in the place of 'name'"},
            anyNumber("value", "an expression"),
            {.name = "message", .help = "with 'meta': a text, in the place of 'value'"}}},
          loadSet};
}

NodeKind logKind() {
  return {{"log", "Prints a message.", {{.name = "message", .help = "a text, with expressions in braces"}}},
          construct<Log>};
}

NodeKind requireKind() {
  return {{"require",
           "Fails the run unless a condition holds.",
           {anyNumber("test", "the condition"),
            {"retry", AttributeType::real, "a condition: whether another seed is worth a try", "1"},
            {.name = "message", .help = "what went wrong, with expressions in braces"}}},
          construct<Require>};
}

}  // namespace gridloom
