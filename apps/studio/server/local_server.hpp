// An HTTP server for one user on this machine.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

namespace gridloom::studio {

/// Room for the largest models, and for a great deal of painting.
constexpr std::size_t mostRequestBytes = std::size_t{4} << 20;

struct Reply {
  std::string body;
  std::string_view type = "application/json";
  int status = 200;
};

/// No exception may leave these functions, since the server may have a C++ runtime of its own.
struct Site {
  int port = 0;       ///< 0 for any that is free.
  std::string token;  ///< Each path begins with "/TOKEN/". The functions get the rest.
  std::function<void(int port)> onListening;
  /// These two are called on many threads.
  std::function<Reply(const std::string& path)> get;
  std::function<Reply(const std::string& path, const std::string& body)> post;
};

/// Serves on 127.0.0.1 until the process ends. Returns only if it cannot listen, with the `errno` that says why.
extern "C" int gridloomServeLocally(const Site& site);

}  // namespace gridloom::studio
