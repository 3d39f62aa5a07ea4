// Any web page can make the user's browser send requests to this machine, and other users can reach the port too. So a
// request must name this host, come from no other origin, and know the token.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

#include "studio/message.hpp"

namespace gridloom::studio {

/// Room for the largest models, and for a great deal of painting.
constexpr std::size_t mostRequestBytes = std::size_t{4} << 20;

/// A request of HTTP, but for its body.
struct RequestHead {
  std::string method;
  std::string path;
  /// Takes the name in lower case.
  std::function<std::optional<std::string>(const std::string& name)> header;
};

/// "/TOKEN/", with which each path must start.
std::string freshPrefix();

std::optional<Reply> refusalOf(const RequestHead& request, std::string_view prefix);
/// For a body of more than mostRequestBytes.
Reply refusalOfSize();

/// For every reply.
std::map<std::string, std::string> protectiveHeaders();

}  // namespace gridloom::studio
