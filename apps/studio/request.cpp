#include "studio/request.hpp"

#include <cmath>

#include "codecs/json.hpp"
#include "core/text.hpp"

namespace gridloom::studio {
namespace {

template <class Type>
const Type& valueAs(const Property& property, const std::string& name) {
  const Type* value = std::get_if<Type>(&property.value);
  if (value == nullptr) throw Refusal(Refusal::badRequest, quote(name) + " has the wrong type");
  return *value;
}

std::int64_t countOf(const Property& property, const std::string& name) {
  const double number = valueAs<double>(property, name);
  if (number >= 0 && number < 0x1p53 && number == std::trunc(number)) return static_cast<std::int64_t>(number);
  throw Refusal(Refusal::badRequest, quote(name) + " must be a whole number from 0 up");
}

}  // namespace

Request Request::parse(const std::string& json) {
  try {
    return Request(parseJson(std::make_shared<const Source>(Source{"request", json})).root);
  } catch (const Error& error) {
    throw Refusal(Refusal::badRequest, error.diagnostics().front().message);
  }
}

const Property& Request::member(const std::string& name) const {
  if (!has(name)) throw Refusal(Refusal::badRequest, quote(name) + " is missing");
  return members_.at(name);
}

const std::vector<Property>& Request::list(const std::string& name) const {
  static const std::vector<Property> none;
  return has(name) ? valueAs<std::vector<Property>>(member(name), name) : none;
}

bool Request::flag(const std::string& name) const { return has(name) && valueAs<bool>(member(name), name); }

const std::string& Request::text(const std::string& name) const { return valueAs<std::string>(member(name), name); }

std::int64_t Request::count(const std::string& name) const { return countOf(member(name), name); }

std::vector<std::int64_t> Request::counts(const std::string& name) const {
  std::vector<std::int64_t> counts;
  for (const Property& item : list(name)) counts.push_back(countOf(item, name));
  return counts;
}

std::vector<Request> Request::objects(const std::string& name) const {
  std::vector<Request> objects;
  for (const Property& item : list(name)) objects.emplace_back(valueAs<Properties>(item, name));
  return objects;
}

std::map<std::string, std::string> Request::texts(const std::string& name) const {
  std::map<std::string, std::string> texts;
  if (!has(name)) return texts;
  for (const auto& [key, item] : valueAs<Properties>(member(name), name)) texts[key] = valueAs<std::string>(item, key);
  return texts;
}

}  // namespace gridloom::studio
