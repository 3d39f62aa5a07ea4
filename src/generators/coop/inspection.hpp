#pragma once

#include "generators/coop/board.hpp"

namespace gridloom::coop {

/// Whether things keep out of each other's way, every door meets another, and every part of a circuit or a beam has
/// what it needs to work. It says nothing of whether the board can be solved.
bool isWellBuilt(const Board& board);

}  // namespace gridloom::coop
