#pragma once

#include "gridloom/record.hpp"

namespace gridloom::cli {

/// Plays the film on the terminal of stdout, and leaves its last frame there.
void watch(const Film& film);

}  // namespace gridloom::cli
