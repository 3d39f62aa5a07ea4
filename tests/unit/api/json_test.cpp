#include "gridloom/json.hpp"

#include <doctest/doctest.h>

#include <cstdint>

using namespace gridloom;

TEST_CASE("properties go to JSON and back") {
  const std::string text = R"({"a": [1, 2.5, true, {"b": "\"\u00e9\n"}], "c": {}, "d": []})";
  CHECK(toJson({parseJson(text)}) == text);
  CHECK(toJson({parseJson(R"({"gone": null, "list": [null]})")}) == R"({"list": [null]})");
}

TEST_CASE("bad JSON is refused with its place") {
  CHECK_THROWS_WITH(parseJson("{\n \"a\": ]}", "x.json"), doctest::Contains("x.json:2:7: error: bad JSON"));
  CHECK_THROWS_WITH(parseJson("[]"), doctest::Contains("must hold a JSON object"));
}

TEST_CASE("a member is given only as the type that it has") {
  const Properties object = parseJson(R"({"cost": 3, "odds": 0.5, "far": 5000000000, "name": "key"})");
  CHECK(requiredMember<int>(object, "cost") == 3);
  CHECK(requiredMember<std::int64_t>(object, "far") == 5'000'000'000);
  CHECK(optionalMember<std::string>(object, "name") == "key");
  CHECK(optionalMember<std::string>(object, "color").empty());
  CHECK_FALSE(optionalMember<bool>(object, "hidden"));
  CHECK_THROWS_WITH(requiredMember<bool>(object, "hidden"), doctest::Contains("'hidden' is missing"));
  CHECK_THROWS_WITH(optionalMember<double>(object, "name"), doctest::Contains("'name' must be a number, not 'key'"));
  CHECK_THROWS_WITH(requiredMember<int>(object, "odds"), doctest::Contains("'odds' must be a whole number"));
  CHECK_THROWS_WITH(requiredMember<int>(object, "far"), doctest::Contains("to 2147483647, not 5000000000"));
}
