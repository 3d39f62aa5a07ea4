// Taking a parsed document apart. All here throws Error if a value is of another kind than is asked for.
#pragma once

#include <array>
#include <functional>

#include "codecs/json.hpp"
#include "codecs/reader_checks.hpp"
#include "core/text.hpp"

namespace gridloom {

/// `name` is that of the member which is, or holds, the property.
template <class T>
const T& jsonAs(const Property& property, std::string_view name) {
  if (const T* value = std::get_if<T>(&property.value)) return *value;
  constexpr std::array kinds{"true or false", "a number", "text", "a list", "an object"};
  throw Error(quote(name) + " must be " + kinds[Property{T()}.value.index()] + ", not " +
              kinds[property.value.index()]);
}

/// False, 0 or empty if the object has no such member.
template <class T>
const T& optionalMember(const Properties& object, const char* name) {
  static const T none{};
  const auto found = object.find(name);
  return found != object.end() ? jsonAs<T>(found->second, name) : none;
}

template <class T>
const T& requiredMember(const Properties& object, const char* name) {
  if (!object.contains(name)) throw Error(quote(name) + " is missing");
  return optionalMember<T>(object, name);
}

/// A document with its text, so that an Error of the work on a part of it gets that part's place.
class JsonFile {
 public:
  JsonFile(const std::shared_ptr<const Source>& source, const JsonStream& stream)
      : source_(source), document_(parseJson(source, stream)) {}

  [[nodiscard]] const Properties& root() const { return document_.root; }

  /// Does the work on a member of the root, which may be missing.
  template <class Work>
  auto within(const char* name, const Work& work) const {
    const auto found = document_.offsets.find(name);
    return withErrorsAt({source_, found != document_.offsets.end() ? found->second : 0}, work);
  }

  template <class T>
  [[nodiscard]] const T& optional(const char* name) const {
    return *within(name, [&] { return &optionalMember<T>(root(), name); });
  }

  /// Visits the objects in a list of the root. They are the smallest parts whose places are known.
  void forEachObject(const char* list, const std::function<void(const Properties&, const Location&)>& visit) const {
    std::size_t index = 0;
    for (const Property& item : optional<PropertyList>(list)) {
      const Location place{source_, document_.itemOffsets.at(list)[index]};
      const std::string name = list + ('/' + std::to_string(index++));
      withErrorsAt(place, [&] { visit(jsonAs<Properties>(item, name), place); });
    }
  }

 private:
  std::shared_ptr<const Source> source_;
  JsonDocument document_;
};

}  // namespace gridloom
