// The studio's messages over HTTP, for one user on this machine.
#pragma once

#include <functional>
#include <string>

#include "studio/routes.hpp"

namespace gridloom::studio {

/// Serves the page and the routes on 127.0.0.1 until the process ends. A `port` of 0 is any that is free. Throws Error.
[[noreturn]] void serveLocally(Routes& routes, int port,
                               const std::function<void(const std::string& address)>& onReady);

inline Error cannotListen(int port, const std::string& cause) {
  return Error("cannot listen on " + (port == 0 ? "127.0.0.1" : "port " + std::to_string(port)) + ": " + cause);
}

}  // namespace gridloom::studio
