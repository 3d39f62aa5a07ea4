#pragma once

#include <string>

#include "gridloom/quest.hpp"

namespace gridloom::cli {

/// Takes events from stdin until the quest is complete or the input ends. With a state file, goes on from there if it
/// exists, and keeps it up to date.
void playQuest(const Quest& quest, const std::string& stateFile);

}  // namespace gridloom::cli
