// Any web page can make the user's browser send requests to this machine, and other users can reach the port too. So a
// request must name this host, come from no other origin, and know the token, all before its body is read.
#include "studio/server/local_server.hpp"

#include <httplib.h>

#include <cerrno>
#include <chrono>
#include <memory>
#include <optional>

namespace gridloom::studio {
namespace {

/// Two pages' worth of the six connections that a browser makes, and some to spare for cancelling their runs.
constexpr std::size_t threads = 16;
constexpr int tooLarge = 413;

/// The editor writes its own style sheet.
constexpr const char* contentPolicy =
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; font-src 'self'; "
    "img-src 'self' blob:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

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

std::optional<Reply> refusalOf(const httplib::Request& request, std::string_view prefix) {
  const std::string host = request.get_header_value("Host");
  if (!isThisMachine(host)) return refusal(403, "The studio answers only as 127.0.0.1 or localhost.");
  if (request.has_header("Origin") && request.get_header_value("Origin") != "http://" + host) {
    return refusal(403, "The studio answers only its own page.");
  }
  if (!startsWithSecret(request.path, prefix)) {
    return refusal(403, "Open the whole address that 'gridloom studio' printed.");
  }
  if (request.method == "GET" || request.method == "HEAD") return std::nullopt;
  if (request.method != "POST") return refusal(405, "The studio takes GET and POST.");
  // cpp-httplib bounds neither a body in chunks nor one that it unpacks.
  if (!request.has_header("Content-Length") || request.has_header("Transfer-Encoding") ||
      request.has_header("Content-Encoding")) {
    return refusal(411, "A request must be plain, and state its length.");
  }
  return std::nullopt;
}

/// cpp-httplib has no switch for these. Brotli would take seconds over what the loopback carries in a millisecond.
void answerWholeAndPlain(const httplib::Request& request) {
  auto& own = const_cast<httplib::Request&>(request);
  own.headers.erase("Accept-Encoding");
  own.ranges.clear();
}

void send(Reply reply, httplib::Response& response) {
  response.status = reply.status;
  response.body = std::move(reply.body);
  response.set_header("Content-Type", std::string(reply.type));
}

void configure(httplib::Server& server) {
  server.new_task_queue = [] { return new httplib::ThreadPool(threads); };
  // The unread body of a refused request must not pass for the next request.
  server.set_keep_alive_max_count(1);
  server.set_tcp_nodelay(true);
  // By default a reply is cut off if a busy page or a slow tunnel leaves it unread for five seconds.
  server.set_write_timeout(std::chrono::minutes(1));
  // A larger body is skipped, not refused unread: a sender that is cut off in mid-body never sees the reason.
  server.set_payload_max_length(mostRequestBytes);
  server.set_error_handler([](const httplib::Request& /*request*/, httplib::Response& response) {
    if (response.status != tooLarge) return;
    send(
        refusal(tooLarge, "The request is larger than the limit of " + std::to_string(mostRequestBytes >> 20) + " MB."),
        response);
  });
  server.set_default_headers({{"Content-Security-Policy", contentPolicy},
                              {"X-Content-Type-Options", "nosniff"},
                              {"Referrer-Policy", "same-origin"},
                              {"Cache-Control", "no-store"}});
}

/// Returns the port, which for 0 is any that is free, or else -1 with the reason in `errno`.
int listenOn(int port, httplib::Server& server) {
  const auto listener = std::make_shared<socket_t>();
  // The default is SO_REUSEPORT, with which a second studio would get half of the first one's requests.
  server.set_socket_options([listener](socket_t socket) {
    const int yes = 1;
    setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
    *listener = socket;
  });
  const std::string loopback = "127.0.0.1";
  if (port == 0) {
    port = server.bind_to_any_port(loopback);
  } else if (!server.bind_to_port(loopback, port)) {
    port = -1;
  }
  // cpp-httplib lets five connections wait. A browser opens more at once, and each that is dropped costs a second.
  return port >= 0 && listen(*listener, SOMAXCONN) == 0 ? port : -1;
}

}  // namespace

int gridloomServeLocally(const Site& site) {
  using httplib::Request, httplib::Response, httplib::Server;
  const std::string prefix = "/" + site.token + "/";
  Server server;  // This also makes the process ignore SIGPIPE, so that it outlives a page that hangs up.
  configure(server);
  server.set_pre_routing_handler([&](const Request& request, Response& response) {
    answerWholeAndPlain(request);
    std::optional<Reply> refused = refusalOf(request, prefix);
    if (!refused) return Server::HandlerResponse::Unhandled;
    send(std::move(*refused), response);
    return Server::HandlerResponse::Handled;
  });
  const std::string anyName = prefix + "([-.\\w]{0,100})";
  server.Get(anyName,
             [&](const Request& request, Response& response) { send(site.get(request.matches[1]), response); });
  server.Post(anyName, [&](const Request& request, Response& response) {
    send(site.post(request.matches[1], request.body), response);
  });

  const int port = listenOn(site.port, server);
  if (port < 0) return errno;
  site.onListening(port);
  server.listen_after_bind();
  return errno;
}

}  // namespace gridloom::studio
