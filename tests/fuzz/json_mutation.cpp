#include "mutation.hpp"

#include <array>
#include <iterator>
#include <nlohmann/json.hpp>
#include <random>

namespace gridloom::fuzz {
namespace {

using Json = nlohmann::ordered_json;

/// Those at which checks of a range or a kind tend to be wrong.
constexpr std::array edgeValues = {"0",          "1",           "-1",    "0.5",  "255",  "256",  "65536", "2147483647",
                                   "4294967295", "-2147483648", "1e300", "null", "true", "\"\"", "[]",    "{}"};

struct Member {
  Json& parent;
  Json::iterator place;
};

/// By a walk down from the root, so that a long list of cells is no likelier than the size beside it.
Member anyMember(Json& parent, std::mt19937& random) {
  const auto place = std::next(parent.begin(), static_cast<std::ptrdiff_t>(random() % parent.size()));
  const bool deeper = place->is_structured() && !place->empty() && random() % 8 != 0;
  return deeper ? anyMember(*place, random) : Member{parent, place};
}

void nudge(Json& value, std::mt19937& random, TextMutation mutateText) {
  if (value.is_number()) value = value.get<double>() + static_cast<int>(random() % 7) - 3;
  if (value.is_boolean()) value = !value.get<bool>();
  if (value.is_string()) mutateText(value.get_ref<std::string&>());
  if (value.is_array() && !value.empty()) value.push_back(Json(value.front()));
}

}  // namespace

std::optional<std::string> mutatedJson(std::string_view json, unsigned seed, TextMutation mutateText) {
  Json root = Json::parse(json, nullptr, /*allow_exceptions=*/false);
  if (!root.is_structured() || root.empty()) return std::nullopt;
  std::mt19937 random(seed);
  const auto [parent, place] = anyMember(root, random);
  switch (random() % 6) {
    case 0:
      parent.erase(place);
      break;
    case 1:
      *place = *anyMember(root, random).place;
      break;
    case 2:
      *place = Json::parse(edgeValues[random() % edgeValues.size()]);
      break;
    default:
      nudge(*place, random, mutateText);
  }
  return root.dump(-1, ' ', /*ensure_ascii=*/false, Json::error_handler_t::replace);
}

}  // namespace gridloom::fuzz
