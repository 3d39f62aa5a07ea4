#include "studio/request.hpp"

#include <vector>

#include "gridloom/json.hpp"
#include "gridloom/seeds.hpp"

namespace gridloom::studio {
namespace {

std::int64_t countIn(const Properties& object, const std::string& name) {
  const auto count = requiredMember<std::int64_t>(object, name);
  if (count < 0) throw Error("'" + name + "' must not be negative");
  return count;
}

Stroke strokeIn(const Properties& object) {
  Stroke stroke{requiredMember<std::string>(object, "symbol")};
  for (const Property& place : optionalMember<std::vector<Property>>(object, "cells"))
    stroke.cells.push_back(propertyAs<int>(place, "cells"));
  return stroke;
}

Reroll rerollIn(const Properties& object) {
  const auto number = [&](const char* name) { return requiredMember<int>(object, name); };
  return {{number("x"), number("y"), number("width"), number("height")},
          seedFromText(requiredMember<std::string>(object, "formerSeed"))};
}

}  // namespace

Request parseRequest(std::string_view json, std::span<const std::string_view> required) try {
  const Properties sent = parseJson(json);
  for (const std::string_view name : required) {
    if (!sent.contains(std::string(name))) throw Error("'" + std::string(name) + "' is missing");
  }
  const auto text = [&](const char* name) { return optionalMember<std::string>(sent, name); };
  Request request{.name = text("name"),
                  .text = text("text"),
                  .seed = text("seed"),
                  .tileset = text("tileset"),
                  .overlay = text("overlay"),
                  .image = optionalMember<bool>(sent, "image")};
  if (sent.contains("expected")) request.expected = text("expected");
  if (sent.contains("size")) request.size = text("size");
  if (sent.contains("session")) request.session = countIn(sent, "session");
  if (sent.contains("turn")) request.turn = countIn(sent, "turn");
  for (const auto& [name, value] : optionalMember<Properties>(sent, "params")) {
    request.params[name] = propertyAs<std::string>(value, name);
  }
  for (const Property& item : optionalMember<std::vector<Property>>(sent, "strokes")) {
    const auto& stroke = propertyAs<Properties>(item, "strokes");
    request.strokes.emplace(countIn(stroke, "turn"), strokeIn(stroke));
  }
  for (const Property& item : optionalMember<std::vector<Property>>(sent, "rerolls"))
    request.rerolls.push_back(rerollIn(propertyAs<Properties>(item, "rerolls")));
  return request;
} catch (const Error& error) {
  throw Refusal(Refusal::badRequest, error.diagnostics().front().message);
}

}  // namespace gridloom::studio
