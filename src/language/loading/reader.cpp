#include "language/loading/reader.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "core/text.hpp"
#include "language/expressions/arithmetic.hpp"
#include "language/loading/bindings.hpp"

namespace gridloom {

Reader::Reader(const Element& element, const ElementSpec& spec, Reporter& reporter, const AttributeSpecs* extra)
    : element_(element), spec_(spec), reporter_(reporter), extra_(extra), read_(element.attributes.size()) {
  reporter.deadline.check();
  for (const Attribute& attribute : element.attributes) {
    const bool forOtherTools = attribute.name.starts_with("xmlns") || attribute.name.starts_with("xsi:");
    if (declares(attribute.name) || attribute.name == "comment" || forOtherTools) continue;
    reporter.warn(attribute.nameAt,
                  quote(attribute.name) + " has no effect on <" + element.name + ">" + adviceOn(attribute.name));
  }
}

const AttributeSpec* Reader::findSpec(std::string_view name) const {
  for (const AttributeSpecs* specs : {&spec_.attributes, extra_}) {
    if (specs == nullptr) continue;
    const auto found = std::ranges::find(*specs, name, &AttributeSpec::name);
    if (found != specs->end()) return &*found;
  }
  return nullptr;
}

std::string Reader::adviceOn(std::string_view unknown) const {
  if (unknown == "p") {
    return declares("weight") ? "; 'weight' makes a rule likelier than the others"
                              : "; only the rules of <prl> and <convolution> have a probability";
  }
  if (unknown == "steps" && spec_.holdsNodes) return "; to run its children so many times, use <repeat>";
  if (unknown == "steps") return "; to stop it, give it a 'when'";
  if (unknown == "origin" || unknown == "values") return "; it belongs on the root node";
  std::vector<std::string> names = {"comment"};
  for (const AttributeSpec& attribute : extra_ != nullptr ? joined({spec_.attributes, *extra_}) : spec_.attributes) {
    if (!has(attribute.name)) names.emplace_back(attribute.name);
  }
  return didYouMean(unknown, names);
}

const AttributeSpec& Reader::specOf(std::string_view name) const {
  const AttributeSpec* spec = findSpec(name);
  if (spec == nullptr) throw std::logic_error("an attribute was read that is not declared: " + std::string(name));
  return *spec;
}

const Attribute* Reader::take(std::string_view name) {
  const AttributeSpec& spec = specOf(name);
  const Attribute* attribute = element_.find(name);
  if (attribute != nullptr) read_[attribute - element_.attributes.data()] = true;
  if (attribute != nullptr || spec.fallback) return attribute;
  throw error(name, "<" + element_.name + "> needs " + quote(name) + ": " + std::string(spec.help));
}

Attribute Reader::attribute(std::string_view name) {
  if (const Attribute* given = take(name)) return *given;
  return {std::string(name), std::string(specOf(name).fallback.value_or("")), element_.location, element_.location};
}

std::string_view Reader::text(std::string_view name) {
  const AttributeSpec* spec = &specOf(name);
  const Attribute* attribute = take(name);
  if (attribute == nullptr) return spec->fallback.value_or("");
  std::string_view value = trim(attribute->value);
  if (attribute->bindings && value.find('{') != std::string_view::npos) {
    if (!filled_.contains(attribute)) filled_[attribute] = textOf(*attribute);
    value = trim(filled_[attribute]);
  }
  if (!spec->choices.empty() && std::ranges::find(spec->choices, value) == spec->choices.end()) {
    const std::vector<std::string> choices(spec->choices.begin(), spec->choices.end());
    throw error(name,
                quote(name) + " must be " + listed(choices) + ", not " + quote(value) + didYouMean(value, choices));
  }
  return value;
}

std::string_view Reader::identifier(std::string_view name) {
  const std::string_view value = text(name);
  if (!isName(value)) throw error(name, quote(value) + " cannot be a name; use letters, digits and _, from a letter");
  return value;
}

bool Reader::flag(std::string_view name) {
  const std::string value = lowercase(text(name));
  if (value == "true" || value == "false") return value == "true";
  const std::optional<Syntax> computed = parametricConstantOf(attribute(name));
  if (!computed) throw error(name, quote(name) + " must be true or false, not " + quote(text(name)));
  checkNotText(*computed);
  return computed->number != 0;
}

Syntax Reader::expression(std::string_view name, Domain domain) {
  const Attribute written = attribute(name);
  const std::optional<double> literal = parseTypedReal(written.value);
  if (specOf(name).type == AttributeType::integer && literal && *literal != std::floor(*literal)) {
    throw error(name, quote(name) + " must be a whole number, not " + quote(text(name)));
  }
  return expressionOf(written, domain);
}

std::int64_t Reader::integer(std::string_view name) { return static_cast<std::int64_t>(real(name)); }

double Reader::real(std::string_view name) {
  const Syntax value = expression(name);
  const auto needsRun = [](const Syntax& part) { return !part.isConstant() && arithmeticOf(part) == nullptr; };
  if (const Syntax* part = value.find(needsRun)) {
    throw part->location.error(quote(name) + " must be a number that is known before the run, but " +
                               quote(part->text) + " is no parameter" + part->advice);
  }
  checkNotText(value);
  return admitted(value.number, specOf(name), locate(name));
}

Location Reader::locate(std::string_view name, std::size_t skip) const {
  const Attribute* attribute = element_.find(name);
  if (attribute == nullptr) return element_.location;
  // Where parameters have been filled in, an offset into the text is none into the file.
  if (filled_.contains(attribute) && filled_.at(attribute) != attribute->value) skip = 0;
  return attribute->valueAt.after(trim(attribute->value).data() - attribute->value.data() + skip);
}

Error Reader::error(std::string_view name, std::string_view message) const { return locate(name).error(message); }

bool Reader::hasPart(const ElementSpec& part) const {
  return std::ranges::find(element_.children, part.name, &Element::name) != element_.children.end();
}

void Reader::finish() const {
  for (std::size_t i = 0; i < read_.size(); ++i) {
    const Attribute& attribute = element_.attributes[i];
    if (read_[i] || !declares(attribute.name)) continue;
    reporter_.warn(attribute.nameAt, quote(attribute.name) + " has no effect on this <" + element_.name + ">");
  }
}

double admitted(double value, const AttributeSpec& spec, const Location& location) {
  if (spec.type == AttributeType::integer) value = std::floor(value);
  if (value >= spec.least && value <= spec.most) return value;
  const std::string bound = value < spec.least ? "least " + formatReal(spec.least) : "most " + formatReal(spec.most);
  throw location.error(quote(spec.name) + " must be at " + bound + ", not " + formatReal(value));
}

}  // namespace gridloom
