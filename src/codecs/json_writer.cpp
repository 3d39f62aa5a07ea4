#include <cmath>
#include <cstdint>
#include <nlohmann/json.hpp>

#include "codecs/json.hpp"
#include "core/text.hpp"

namespace gridloom {

std::string jsonString(std::string_view text) {
  return nlohmann::json(text).dump(-1, ' ', /*ensure_ascii=*/true, nlohmann::json::error_handler_t::replace);
}

std::string jsonNumber(double number) {
  if (!std::isfinite(number)) return "null";
  const bool whole = number == std::trunc(number) && std::abs(number) < 0x1p63;
  return whole ? std::to_string(static_cast<std::int64_t>(number)) : formatReal(number);
}

std::string jsonValue(const Property& property) {
  if (const auto* flag = std::get_if<bool>(&property.value)) return *flag ? "true" : "false";
  if (const auto* number = std::get_if<double>(&property.value)) return jsonNumber(*number);
  if (const auto* text = std::get_if<std::string>(&property.value)) return jsonString(*text);
  if (const auto* members = std::get_if<Properties>(&property.value)) return jsonObject(*members);
  std::vector<std::string> items;
  for (const Property& item : std::get<PropertyList>(property.value)) items.push_back(jsonValue(item));
  return jsonArray(items);
}

std::string jsonObject(const Properties& properties) {
  JsonMembers members;
  for (const auto& [name, property] : properties) members.emplace_back(name, jsonValue(property));
  return jsonObject(members);
}

std::string jsonArray(const std::vector<std::string>& items, std::string_view separator) {
  std::string text = "[";
  for (const std::string& item : items) text.append(text.size() > 1 ? separator : "").append(item);
  return std::move(text) + "]";
}

std::string jsonObject(const JsonMembers& members, std::string_view separator) {
  std::string text = "{";
  for (const auto& [name, value] : members) {
    text.append(text.size() > 1 ? separator : "").append(jsonString(name)).append(": ").append(value);
  }
  return std::move(text) + "}";
}

}  // namespace gridloom
