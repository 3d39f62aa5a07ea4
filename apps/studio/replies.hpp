// What the page is told, as apps/studio/page/src/protocol.ts declares it.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "codecs/json.hpp"
#include "studio/server/local_server.hpp"
#include "studio/session.hpp"

namespace gridloom::studio {

template <class Items, class ToJson>
std::string jsonList(const Items& items, ToJson toJson) {
  std::vector<std::string> list;
  list.reserve(std::size(items));
  for (const auto& item : items) list.push_back(toJson(item));
  return jsonArray(list);
}

/// Each has a place in the source of that name if it has one there, be it only that of the call that led to it.
std::string diagnosticsJson(std::span<const Diagnostic> diagnostics, const std::string& sourceName);

/// The model's description, size, parameters and outline.
JsonMembers modelMembers(const Session& session);

/// These are a line of JSON, then a byte for each cell, whose top bit says that the last turn changed it, and then a
/// float for each cell if there is an overlay.
Reply frameReply(const Snapshot& snapshot, JsonMembers members = {});
Reply findingsReply(const Findings& findings, const std::string& sourceName);

}  // namespace gridloom::studio
