#pragma once

#include <string>

namespace gridloom::studio {

/// Opens the address in the user's browser, if there is a desktop. It does not wait, and reports no failure.
void showInBrowser(std::string address);

}  // namespace gridloom::studio
