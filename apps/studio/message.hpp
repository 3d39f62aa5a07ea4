// What passes between the page and the studio: a route with a body of JSON one way, and a Reply the other.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace gridloom::studio {

struct Reply {
  std::string body;
  std::string_view type = "application/json";
  int status = 200;  ///< Numbered as in HTTP, whatever carries it.
};

/// Thrown to answer with a status and a message.
struct Refusal : std::runtime_error {
  enum Status { badRequest = 400, forbidden = 403, notFound = 404, conflict = 409, gone = 410 };

  Refusal(Status why, const std::string& message) : std::runtime_error(message), status(why) {}

  Status status;
};

}  // namespace gridloom::studio
