#pragma once

#include <string>
#include <string_view>

#include "gridloom/level.hpp"

namespace gridloom {

inline bool isArea(const Entity& entity) { return entity.width > 0 || entity.height > 0; }

/// Null unless it has such a property of this type.
template <class T>
const T* propertyOf(const Entity& entity, const char* name) {
  const auto found = entity.properties.find(name);
  return found != entity.properties.end() ? std::get_if<T>(&found->second.value) : nullptr;
}

/// Its type, then a dot and its `kind` if it has one: "room.boss".
inline std::string fullNameOf(const Entity& entity) {
  const auto* kind = propertyOf<std::string>(entity, "kind");
  return kind != nullptr ? entity.type + '.' + *kind : entity.type;
}

/// Whether a <layout> has made it.
inline bool isLaidRoom(const Entity& entity) { return entity.type == "room" && entity.properties.contains("prefab"); }

/// Whether the name is its type or its full name. A room of a <layout> also answers to "room." and its own name.
inline bool answersTo(const Entity& entity, std::string_view name) {
  if (!name.starts_with(entity.type)) return false;
  if (name.size() == entity.type.size() || name == fullNameOf(entity)) return true;
  const auto* own = isLaidRoom(entity) ? propertyOf<std::string>(entity, "name") : nullptr;
  return own != nullptr && name == "room." + *own;
}

}  // namespace gridloom
