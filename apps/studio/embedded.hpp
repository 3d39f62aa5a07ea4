// What the build has put into the command for the studio: the files of the page, and perhaps the server.
#pragma once

#include <optional>
#include <string_view>

#include "studio/server/local_server.hpp"

namespace gridloom::studio {

/// Throws Error, with the reason, if the build could not make the page.
void checkPageIsBuilt();

/// A file of the page, by its name. The empty name is the page itself.
std::optional<Reply> pageFile(std::string_view name);

/// As gridloomServeLocally(). Throws Error if cpp-httplib cannot be loaded.
int serveLocally(const Site& site);

}  // namespace gridloom::studio
