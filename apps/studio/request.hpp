#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

#include "gridloom/level.hpp"

namespace gridloom::studio {

/// Thrown to answer a request with an HTTP status and a message.
struct Refusal : std::runtime_error {
  enum Status { badRequest = 400, forbidden = 403, notFound = 404, conflict = 409, gone = 410 };

  Refusal(Status why, const std::string& message) : std::runtime_error(message), status(why) {}

  Status status;
};

/// The members of a JSON object that the page has sent. Asking for a missing one, or as the wrong type, throws Refusal.
class Request {
 public:
  explicit Request(Properties members) : members_(std::move(members)) {}
  /// Throws Refusal unless the text is a JSON object.
  static Request parse(const std::string& json);

  [[nodiscard]] bool has(const std::string& name) const { return members_.contains(name); }
  /// False if it is missing.
  [[nodiscard]] bool flag(const std::string& name) const;
  [[nodiscard]] const std::string& text(const std::string& name) const;
  /// From 0 up.
  [[nodiscard]] std::int64_t count(const std::string& name) const;

  /// These three are empty if the member is missing.
  [[nodiscard]] std::vector<std::int64_t> counts(const std::string& name) const;
  [[nodiscard]] std::vector<Request> objects(const std::string& name) const;
  [[nodiscard]] std::map<std::string, std::string> texts(const std::string& name) const;

 private:
  [[nodiscard]] const Property& member(const std::string& name) const;
  [[nodiscard]] const std::vector<Property>& list(const std::string& name) const;

  Properties members_;
};

}  // namespace gridloom::studio
