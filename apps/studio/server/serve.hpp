#pragma once

#include <filesystem>

namespace gridloom::studio {

struct Options {
  std::filesystem::path model;  ///< A file, which need not exist yet, or a built-in name. Empty for the gallery.
  std::filesystem::path resources;
  int port = 0;  ///< 0 for any that is free.
};

/// Prints the page's address, and serves the studio there until the process ends. Throws Error.
[[noreturn]] void serve(const Options& options, bool openBrowser);

}  // namespace gridloom::studio
