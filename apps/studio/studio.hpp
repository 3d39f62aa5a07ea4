#pragma once

#include <filesystem>
#include <functional>
#include <string>

namespace gridloom::studio {

struct Options {
  std::filesystem::path model;  ///< A file, which need not exist yet, or a built-in name. Empty for the gallery.
  std::filesystem::path resources;
  int port = 0;  ///< 0 for any that is free.
};

/// Serves the studio until the process ends. `onReady` gets the page's address, and must not throw. Throws Error.
[[noreturn]] void serve(const Options& options, const std::function<void(const std::string& address)>& onReady);

}  // namespace gridloom::studio
