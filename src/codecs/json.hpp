// JSON in and out, for files: with members in a chosen order, and with the places of errors. gridloom/json.hpp is the
// public part. The JSON library is slow to compile, and stays behind these two headers.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "codecs/reader_checks.hpp"
#include "gridloom/json.hpp"

namespace gridloom {

using PropertyList = std::vector<Property>;

/// Whether it is a list or an object.
inline bool isNested(const Property& property) {
  return std::holds_alternative<Properties>(property.value) || std::holds_alternative<PropertyList>(property.value);
}

/// The text of one value, as toJson() writes it. A plain value converts to it, so no string gets into a file unescaped.
struct Json {
  std::string text;

  Json() = default;
  Json(bool flag) : text(flag ? "true" : "false") {}
  Json(double number);
  template <class Number, class = std::enable_if_t<std::is_integral_v<Number>>>
  Json(Number number) : text(std::to_string(number)) {}
  Json(std::string_view string);
  Json(const std::string& string) : Json(std::string_view(string)) {}
  Json(const char* string) : Json(std::string_view(string)) {}
  Json(const Property& property);
  Json(const Properties& properties);
  Json(const PropertyList& list);

  /// For text that is JSON already.
  static Json verbatim(std::string json);
};

/// In the order in which they are written.
using JsonMembers = std::vector<std::pair<std::string_view, Json>>;

Json jsonObject(const JsonMembers& members, std::string_view separator = ", ");
Json jsonArray(const std::vector<Json>& items);

/// A list with a line for each item, so that two files can be compared with diff.
template <class Items, class Write>
Json jsonLines(const Items& items, const Write& write, std::string_view lineStart = "\n  ") {
  std::string text = "[";
  for (const auto& item : items)
    text.append(text.size() > 1 ? "," : "").append(lineStart).append(Json(write(item)).text);
  return Json::verbatim(std::move(text) + "]");
}

/// A list in the root whose numbers are too many to keep as properties.
struct JsonStream {
  std::string_view name;
  std::function<void(double number, std::size_t offset)> take;  ///< An Error that it throws gets that place.
  /// Takes such lists at any depth. Each then holds two numbers: how many had been taken at its start and at its end.
  bool anywhere = false;
};

/// An object with its text, so that an Error of the work on a part of it gets that part's place.
class JsonFile {
 public:
  /// Reads as parseJson() does.
  explicit JsonFile(std::shared_ptr<const Source> source, const JsonStream& stream = {});

  Properties root;

  /// Where a member of the root is, or else where the file starts.
  [[nodiscard]] Location placeOf(const char* name) const;
  /// Where an item of a list in the root is.
  [[nodiscard]] Location placeOf(const std::string& list, std::size_t index) const {
    return {source_, itemOffsets_.at(list)[index]};
  }

  template <class Work>
  auto within(const char* name, const Work& work) const {
    return withErrorsAt(placeOf(name), work);
  }

  template <class T>
  [[nodiscard]] T optional(const char* name) const {
    return within(name, [&] { return optionalMember<T>(root, name); });
  }

  template <class T>
  [[nodiscard]] T required(const char* name) const {
    return within(name, [&] { return requiredMember<T>(root, name); });
  }

  /// Visits the objects in a list of the root. They are the smallest parts whose places are known.
  void forEachObject(const char* list, const std::function<void(const Properties&, const Location&)>& visit) const;

 private:
  class Builder;

  std::shared_ptr<const Source> source_;
  std::map<std::string, std::size_t> offsets_;                   ///< Where the root's members end their names.
  std::map<std::string, std::vector<std::size_t>> itemOffsets_;  ///< Where the items of the root's lists begin.
};

}  // namespace gridloom
