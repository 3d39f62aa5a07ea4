#pragma once

#include <string>

namespace gridloom {

/// The language as an XML Schema, with which editors complete and check models.
std::string xmlSchema();

}  // namespace gridloom
