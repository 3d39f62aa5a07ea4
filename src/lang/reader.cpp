#include "lang/reader.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "base/text.hpp"

namespace gridloom {
namespace {

std::optional<double> parseFraction(std::string_view text) {
  const std::vector<std::string_view> parts = split(text, '/');
  const auto numerator = parseReal(parts[0]);
  if (parts.size() == 1) return numerator;
  const auto denominator = parseReal(parts[1]);
  if (parts.size() > 2 || !numerator || denominator.value_or(0) == 0) return std::nullopt;
  return *numerator / *denominator;
}

}  // namespace

Reader::Reader(const Element& element, const ElementSpec& spec, Reporter& reporter, const AttributeSpecs* extra)
    : element_(element), spec_(spec), reporter_(reporter), extra_(extra), read_(element.attributes.size()) {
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
  if (unknown == "p") return "; only the rules of <prl> and <convolution> have a probability";
  if (unknown == "origin" || unknown == "values") return "; it belongs on the root node";
  std::vector<std::string> names = {"comment"};
  for (const AttributeSpec& attribute : extra_ != nullptr ? joined({spec_.attributes, *extra_}) : spec_.attributes) {
    if (!has(attribute.name)) names.emplace_back(attribute.name);
  }
  return didYouMean(unknown, names);
}

std::string_view Reader::text(std::string_view name) {
  const AttributeSpec* spec = findSpec(name);
  if (spec == nullptr) throw std::logic_error("an attribute was read that is not declared: " + std::string(name));
  const Attribute* attribute = element_.find(name);
  if (attribute == nullptr) {
    if (spec->fallback) return *spec->fallback;
    throw error(name, "<" + element_.name + "> needs " + quote(name) + ": " + std::string(spec->help));
  }
  read_[attribute - element_.attributes.data()] = true;
  const std::string_view value = trim(attribute->value);
  if (!spec->choices.empty() && std::ranges::find(spec->choices, value) == spec->choices.end()) {
    const std::vector<std::string> choices(spec->choices.begin(), spec->choices.end());
    throw error(name,
                quote(name) + " must be " + listed(choices) + ", not " + quote(value) + didYouMean(value, choices));
  }
  return value;
}

bool Reader::flag(std::string_view name) {
  const std::string value = lowercase(text(name));
  if (value != "true" && value != "false") {
    throw error(name, quote(name) + " must be true or false, not " + quote(text(name)));
  }
  return value == "true";
}

std::int64_t Reader::integer(std::string_view name) {
  const auto number = parseInteger(text(name));
  if (!number) throw error(name, quote(name) + " must be a whole number, not " + quote(text(name)));
  checkRange(name, static_cast<double>(*number));
  return *number;
}

double Reader::real(std::string_view name) {
  const std::string_view value = text(name);
  const auto number = parseFraction(value);
  if (!number) {
    const bool comma = value.find(',') != std::string_view::npos;
    throw error(name, quote(name) + " must be a number, not " + quote(value) +
                          (comma ? "; write a decimal point, not a comma" : ""));
  }
  checkRange(name, *number);
  return *number;
}

void Reader::checkRange(std::string_view name, double number) const {
  const AttributeSpec& spec = *findSpec(name);
  if (number < spec.least) throw error(name, quote(name) + " must be at least " + formatReal(spec.least));
  if (number > spec.most) throw error(name, quote(name) + " must be at most " + formatReal(spec.most));
}

Location Reader::locate(std::string_view name, std::size_t skip) const {
  const Attribute* attribute = element_.find(name);
  if (attribute == nullptr) return element_.location;
  Location location = attribute->valueAt;
  location.offset += trim(attribute->value).data() - attribute->value.data() + skip;
  return location;
}

Error Reader::error(std::string_view name, std::string message) const { return locate(name).error(std::move(message)); }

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

}  // namespace gridloom
