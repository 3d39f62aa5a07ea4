#include "language/loading/parameters.hpp"

#include <array>
#include <cmath>
#include <utility>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "language/loading/reader.hpp"

namespace gridloom {
namespace {

using Bindings = std::shared_ptr<const Binding>;
using Type = Parameter::Type;

constexpr std::array<std::string_view, 4> typeNames = {"number", "integer", "flag", "text"};

std::optional<double> parseFlag(std::string_view text) {
  const std::string word = lowercase(trim(text));
  if (word == "true" || word == "1") return 1;
  if (word == "false" || word == "0") return 0;
  return std::nullopt;
}

/// One <param>, read in the scope of those before it.
class Declaration {
 public:
  Declaration(Element param, Bindings outer, Reporter& reporter)
      : element_(std::move(param)), outer_(std::move(outer)) {
    for (Attribute& attribute : element_.attributes) attribute.bindings = outer_;
    Reader reader(element_, paramSpec(), reporter);
    parameter.name = reader.identifier("name");
    parameter.help = reader.text("help");
    if (reader.has("min")) parameter.min = reader.real("min");
    if (reader.has("max")) parameter.max = reader.real("max");
    for (const std::string_view choice : words(reader.text("choices"))) parameter.choices.emplace_back(choice);
    typed_ = reader.has("type") || reader.has("choices") || parameter.min || parameter.max;
    if (reader.has("choices")) parameter.type = Type::text;
    if (reader.has("type")) {
      parameter.type = static_cast<Type>(std::ranges::find(typeNames, reader.text("type")) - typeNames.begin());
    }
  }

  [[nodiscard]] const Attribute* fallback() const { return element_.find("default"); }

  /// A model's parameter always has a type. Unless it is declared, the default shows it.
  void inferType() {
    if (fallback() == nullptr) throw element_.location.error("a model's <param> needs a 'default'");
    if (std::exchange(typed_, true) || parseReal(fallback()->value)) return;
    const std::optional<Syntax> computed = parametricConstantOf(*fallback());
    if (computed && computed->kind == Syntax::Kind::number) return;
    parameter.type = parseFlag(fallback()->value) ? Type::flag : Type::text;
  }

  /// `given` is an argument or the default.
  [[nodiscard]] Bindings bind(const Attribute& given) const {
    if (!typed_) return bindFormula(given, std::nullopt);
    if (parameter.type == Type::text || parseLiteral(given.value)) return bindLiteral(textOf(given), given.valueAt);
    Syntax value = expressionOf(given);
    if (!value.isConstant()) return bindFormula(given, std::move(value));
    if (parameter.type == Type::integer) value.number = std::floor(value.number);
    if (parameter.type == Type::flag) value.number = value.number != 0 ? 1 : 0;
    return bindLiteral(textOfConstant(value), given.valueAt);
  }

  [[nodiscard]] Bindings bindSetting(const std::string& text) const {
    return bindLiteral(composed(text), element_.location);
  }

  Parameter parameter;

 private:
  [[nodiscard]] std::optional<double> parseLiteral(std::string_view text) const {
    return parameter.type == Type::flag ? parseFlag(text) : parseTypedReal(text);
  }

  [[nodiscard]] bool allows(double number) const {
    return number >= parameter.min.value_or(number) && number <= parameter.max.value_or(number) &&
           (parameter.type != Type::integer || number == std::floor(number));
  }

  [[nodiscard]] Bindings bindFormula(const Attribute& given, std::optional<Syntax> value) const {
    const std::size_t bytes = given.value.size() + growthOf(given);
    return std::make_shared<Binding>(Binding{parameter.name, textOf(given), std::move(value), given, outer_, bytes});
  }

  [[nodiscard]] Bindings bindLiteral(const std::string& text, const Location& location) const {
    const std::vector<std::string>& choices = parameter.choices;
    const auto refusal = [&] {
      return location.error("the parameter " + quote(parameter.name) + " must be " + describeValues(parameter) +
                            ", not " + quote(text) +
                            (parameter.type == Type::text ? didYouMean(text, choices) : adviceOnNumber(text)));
    };
    if (!choices.empty() && std::ranges::find(choices, text) == choices.end()) throw refusal();
    Syntax value{.kind = Syntax::Kind::text, .location = location, .text = text};
    if (parameter.type != Type::text) {
      const std::optional<double> number = parseLiteral(text);
      if (!number || !allows(*number)) throw refusal();
      value = {.location = location, .number = *number};
    }
    const std::string flag = value.number != 0 ? "true" : "false";
    return std::make_shared<Binding>(
        Binding{parameter.name, parameter.type == Type::flag ? flag : textOfConstant(value), value, {}, outer_});
  }

  Element element_;
  Bindings outer_;
  bool typed_ = false;
};

void addName(std::vector<std::string>& names, const std::string& name, const Element& param) {
  if (std::ranges::find(names, name) != names.end()) {
    throw param.location.error("there is already a parameter " + quote(name));
  }
  if (std::ssize(names) == limits::parameters) {
    throw param.location.error("this is over the limit of " + std::to_string(limits::parameters) + " parameters");
  }
  names.push_back(name);
}

std::string noSuchParameter(const std::string& owner, const std::string& name, const std::vector<std::string>& names) {
  return owner + " has no parameter " + quote(name) +
         (names.empty() ? "; it has none" : guessOrList(name, names, "it has"));
}

Property propertyOf(const Syntax& value, Type type) {
  if (type == Type::text) return {value.text};
  if (type == Type::flag) return {value.number != 0};
  return {value.number};
}

bool belongsToCall(std::string_view attribute) {
  return attribute == "name" || attribute == "when" || attribute == "comment";
}

}  // namespace

const ElementSpec& paramSpec() {
  using enum AttributeType;

  static const ElementSpec spec{
      "param",
      "Declares a parameter of the model or of a <define>.",
      {{"name", text, "what expressions and --set call it"},
       {"default", text, "its value unless another is given"},
       {.name = "type", .help = "number, integer, flag or text", .choices = {typeNames.begin(), typeNames.end()}},
       anyNumber("min", "the least number that it takes"),
       anyNumber("max", "the greatest number that it takes"),
       {"choices", text, "the texts that it takes, separated by spaces", ""},
       {"help", text, "one line for `gridloom list`", ""}}};
  return spec;
}

ModelParameters bindSettings(std::span<const Element> params, const std::map<std::string, std::string>& settings,
                             const std::string& file, Reporter& reporter) {
  ModelParameters model;
  std::vector<std::string> names;
  for (const Element& param : params) {
    reporter.attempt([&] {
      Declaration declaration(param, model.bindings, reporter);
      Parameter& parameter = declaration.parameter;
      addName(names, parameter.name, param);
      declaration.inferType();
      const Bindings byDefault = declaration.bind(*declaration.fallback());
      if (!byDefault->value || !byDefault->value->isConstant()) {
        throw declaration.fallback()->valueAt.error("a model's default can use only numbers and earlier parameters");
      }
      parameter.defaultValue = byDefault->text;
      // Should the setting be refused, the later parameters still find this one.
      model.bindings = byDefault;
      const auto setting =
          std::ranges::find(settings, parameter.name, [](auto& given) { return composed(given.first); });
      if (setting != settings.end()) model.bindings = declaration.bindSetting(setting->second);
      model.values[parameter.name] = propertyOf(*model.bindings->value, parameter.type);
      model.declared.push_back(parameter);
    });
  }
  for (const auto& [name, value] : settings) {
    if (std::ranges::find(names, composed(name)) == names.end())
      throw Error(noSuchParameter("the model", name, names), file);
  }
  return model;
}

Bindings bindArguments(const Element& define, const Element& call, Bindings outer, Reporter& reporter) {
  const std::string owner = quote(define.find("name")->value);
  std::vector<std::string> names;
  std::optional<std::string> missing;
  for (const Element& param : define.children) {
    if (param.name != paramSpec().name) continue;
    const Declaration declaration(param, outer, reporter);
    const std::string& name = declaration.parameter.name;
    if (belongsToCall(name))
      throw param.location.error(quote(name) + " is an attribute of <call> itself; choose another name");
    addName(names, name, param);
    const Attribute* given = call.find(name) != nullptr ? call.find(name) : declaration.fallback();
    if (given != nullptr) outer = declaration.bind(*given);
    if (given == nullptr && !missing) missing = name;
  }
  for (const Attribute& argument : call.attributes) {
    if (belongsToCall(argument.name) || std::ranges::find(names, argument.name) != names.end()) continue;
    throw argument.nameAt.error(noSuchParameter(owner, argument.name, names));
  }
  if (missing) throw call.location.error(owner + " needs a value for its parameter " + quote(*missing));
  return outer;
}

std::string describeValues(const Parameter& parameter) {
  if (!parameter.choices.empty()) return listed(parameter.choices);
  if (parameter.type == Type::text) return "a text";
  if (parameter.type == Type::flag) return "true or false";
  std::string values = parameter.type == Type::integer ? "a whole number" : "a number";
  if (parameter.min) values += " from " + formatReal(*parameter.min);
  if (parameter.max) values += (parameter.min ? " to " : " up to ") + formatReal(*parameter.max);
  return values;
}

}  // namespace gridloom
