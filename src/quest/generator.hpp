#pragma once

#include <memory>

#include "quest/graph.hpp"

namespace gridloom::quest {

/// A quest that has been played to its end. Throws an Error that names the cause if there is none.
Graph generate(const std::shared_ptr<const World>& world, const QuestOptions& options);

}  // namespace gridloom::quest
