#pragma once

#include <string>

namespace gridloom::studio {

/// The elements, attributes and functions of the language, for the editor, from the tables that the loader reads.
std::string languageJson();

}  // namespace gridloom::studio
