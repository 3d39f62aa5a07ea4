#pragma once

#include <span>
#include <string_view>

#include "studio/message.hpp"

namespace gridloom::studio {

struct PageFile {
  std::string_view name;
  std::string_view bytes;
};

/// cmake/studio_files.cmake writes the definition.
std::span<const PageFile> pageFiles();

/// Throws Error, with the reason, if the build could not make the page.
void checkPageIsBuilt();

/// A file of the page, by its name. The empty name is the page itself.
Reply pageReply(std::string_view name);

}  // namespace gridloom::studio
