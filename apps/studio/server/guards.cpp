#include "studio/server/guards.hpp"

#include <random>

namespace gridloom::studio {
namespace {

Reply refusal(int status, const std::string& reason) { return {reason + "\n", "text/plain", status}; }

/// Its time does not tell how much of the secret was right.
bool startsWithSecret(std::string_view text, std::string_view secret) {
  if (text.size() < secret.size()) return false;
  int difference = 0;
  for (std::size_t i = 0; i < secret.size(); ++i) difference |= text[i] ^ secret[i];
  return difference == 0;
}

/// Any port will do, so that a tunnel may use another.
bool isThisMachine(std::string_view host) {
  const std::string_view name = host.substr(0, host.rfind(':'));
  return name == "127.0.0.1" || name == "localhost";
}

}  // namespace

std::string freshPrefix() {
  std::random_device device;
  std::string token(32, '0');  // 128 bits.
  for (char& digit : token) digit = "0123456789abcdef"[device() % 16];
  return "/" + token + "/";
}

std::optional<Reply> refusalOf(const RequestHead& request, std::string_view prefix) {
  const std::string host = request.header("host").value_or("");
  if (!isThisMachine(host)) return refusal(403, "The studio answers only as 127.0.0.1 or localhost.");
  if (const auto origin = request.header("origin"); origin && origin != "http://" + host) {
    return refusal(403, "The studio answers only its own page.");
  }
  if (!startsWithSecret(request.path, prefix)) {
    return refusal(403, "Open the whole address that 'gridloom studio' printed.");
  }
  if (request.method == "GET" || request.method == "HEAD") return std::nullopt;
  if (request.method != "POST") return refusal(405, "The studio takes GET and POST.");
  // cpp-httplib bounds neither a body in chunks nor one that it unpacks.
  if (!request.header("content-length") || request.header("transfer-encoding") || request.header("content-encoding")) {
    return refusal(411, "A request must be plain, and state its length.");
  }
  return std::nullopt;
}

Reply refusalOfSize() {
  return refusal(413, "The request is larger than the limit of " + std::to_string(mostRequestBytes >> 20) + " MB.");
}

std::map<std::string, std::string> protectiveHeaders() {
  // The editor writes its own style sheet.
  return {{"Content-Security-Policy",
           "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; font-src 'self'; "
           "img-src 'self' blob:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"},
          {"X-Content-Type-Options", "nosniff"},
          {"Referrer-Policy", "same-origin"},
          {"Cache-Control", "no-store"}};
}

}  // namespace gridloom::studio
