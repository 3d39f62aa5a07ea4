#pragma once

#include <string>
#include <variant>

#include "generators/layout/task.hpp"

namespace gridloom::layout {

/// Why no seed could lay the request out, if that is plain to see. Otherwise it is empty.
std::string objectionTo(const Request& request, Watchdog& watchdog);

/// The layout, or why none was found. There must be no objection to the request.
std::variant<Layout, std::string> layOut(Request request, SideRandom& random, Watchdog& watchdog);

}  // namespace gridloom::layout
