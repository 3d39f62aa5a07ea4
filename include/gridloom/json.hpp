// Properties as JSON text, and typed access to them:
//
//     const int cost = gridloom::requiredMember<int>(entity.properties, "cost");
//     const bool hidden = gridloom::optionalMember<bool>(entity.properties, "hidden");
//     std::cout << gridloom::toJson({entity.properties});
#pragma once

#include <string>
#include <string_view>
#include <type_traits>

#include "gridloom/error.hpp"
#include "gridloom/level.hpp"

namespace gridloom {

/// ASCII on one line. A whole number is written as an integer, and one that is not finite as null.
std::string toJson(const Property& property);

/// Reads a JSON object in UTF-8. Members that are null are left out, and in a list null is not-a-number. Throws Error,
/// with the place in the file of that name, for any other text.
Properties parseJson(std::string_view text, const std::string& fileName = {});

/// A copy of a flag or number, and a reference to anything else.
template <class T>
using PropertyValue = std::conditional_t<std::is_arithmetic_v<T>, T, const T&>;

/// T is one of the types that a Property holds, or int or std::int64_t for a whole number in that type's range. A
/// number or flag may be written as text. Throws Error, which calls the property `name`, if it holds anything else.
template <class T>
PropertyValue<T> propertyAs(const Property& property, std::string_view name);

/// As propertyAs(), but false, 0 or empty if there is no such member.
template <class T>
PropertyValue<T> optionalMember(const Properties& object, std::string_view name) {
  static const T none{};
  const auto found = object.find(std::string(name));
  return found != object.end() ? propertyAs<T>(found->second, name) : none;
}

/// As propertyAs(), and throws Error too if there is no such member.
template <class T>
PropertyValue<T> requiredMember(const Properties& object, std::string_view name) {
  const auto found = object.find(std::string(name));
  if (found == object.end()) throw Error("'" + std::string(name) + "' is missing");
  return propertyAs<T>(found->second, name);
}

}  // namespace gridloom
