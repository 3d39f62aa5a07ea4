#include <cmath>
#include <cstdint>
#include <nlohmann/json.hpp>

#include "codecs/json.hpp"
#include "core/text.hpp"

namespace gridloom {

Json::Json(double number) : text("null") {
  if (!std::isfinite(number)) return;
  const bool whole = number == std::trunc(number) && std::abs(number) < 0x1p63;
  text = whole ? std::to_string(static_cast<std::int64_t>(number)) : formatReal(number);
}

Json::Json(std::string_view string)
    : text(nlohmann::json(string).dump(-1, ' ', /*ensure_ascii=*/true, nlohmann::json::error_handler_t::replace)) {}

Json::Json(const Property& property)
    : Json(std::visit([](const auto& value) { return Json(value); }, property.value)) {}

Json::Json(const Properties& properties) : Json(jsonObject(JsonMembers(properties.begin(), properties.end()))) {}

Json::Json(const PropertyList& list) : Json(jsonArray(std::vector<Json>(list.begin(), list.end()))) {}

Json Json::verbatim(std::string json) {
  Json value;
  value.text = std::move(json);
  return value;
}

Json jsonArray(const std::vector<Json>& items) {
  std::string text = "[";
  for (const Json& item : items) text.append(text.size() > 1 ? ", " : "").append(item.text);
  return Json::verbatim(std::move(text) + "]");
}

Json jsonObject(const JsonMembers& members, std::string_view separator) {
  std::string text = "{";
  for (const auto& [name, value] : members) {
    text.append(text.size() > 1 ? separator : "").append(Json(name).text).append(": ").append(value.text);
  }
  return Json::verbatim(std::move(text) + "}");
}

std::string toJson(const Property& property) { return Json(property).text; }

}  // namespace gridloom
