#include "gridloom/version.hpp"

namespace gridloom {

std::string_view version() { return GRIDLOOM_VERSION; }

}  // namespace gridloom
