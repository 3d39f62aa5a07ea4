// Any web page can make the user's browser send requests to this machine, and other users can reach the port too. So a
// request must name this host, come from no other origin, and know the token, all before its body is read.
#include "studio/server/local_server.hpp"

#include <httplib.h>

#include <cerrno>
#include <chrono>
#include <memory>
#include <optional>
#include <random>
#include <system_error>

#include "studio/server/page_files.hpp"

namespace gridloom::studio {
namespace {

/// Two pages' worth of the six connections that a browser makes, and some to spare for cancelling their runs.
constexpr std::size_t threads = 16;
/// Room for the largest models, and for a great deal of painting.
constexpr std::size_t mostRequestBytes = std::size_t{4} << 20;
constexpr int tooLarge = 413;

/// The editor writes its own style sheet.
constexpr const char* contentPolicy =
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; font-src 'self'; "
    "img-src 'self' blob:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

Reply refusal(int status, const std::string& reason) { return {reason + "\n", "text/plain", status}; }

/// 128 bits from the system.
std::string freshToken() {
  std::random_device device;
  std::string token(32, '0');
  for (char& digit : token) digit = "0123456789abcdef"[device() % 16];
  return token;
}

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

/// cpp-httplib neither cuts into ranges nor packs what comes from a provider of no stated length. Brotli would take
/// seconds over what the loopback carries in a millisecond.
void send(Reply reply, httplib::Response& response) {
  response.status = reply.status;
  response.set_header("Content-Length", std::to_string(reply.body.size()));
  response.set_content_provider(std::string(reply.type),
                                [body = std::move(reply.body)](std::size_t /*offset*/, httplib::DataSink& sink) {
                                  const bool written = sink.write(body.data(), body.size());
                                  sink.done();
                                  return written;
                                });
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

#ifdef _WIN32
/// There SO_REUSEADDR would let another program take the port over.
constexpr int ownThePort = SO_EXCLUSIVEADDRUSE;
std::string socketError() {
  const int code = WSAGetLastError();
  return code == WSAEADDRINUSE ? "Address already in use" : std::system_category().message(code);
}
#else
constexpr int ownThePort = SO_REUSEADDR;
std::string socketError() { return std::generic_category().message(errno); }
#endif

/// Returns the port, which for 0 is any that is free, or else -1 with the reason in socketError().
int listenOn(int port, httplib::Server& server) {
  const auto listener = std::make_shared<socket_t>();
  // The default is SO_REUSEPORT, with which a second studio would get half of the first one's requests.
  server.set_socket_options([listener](socket_t socket) {
    const int yes = 1;
    setsockopt(socket, SOL_SOCKET, ownThePort, reinterpret_cast<const char*>(&yes), sizeof yes);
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

void serveLocally(Routes& routes, int port, const std::function<void(const std::string&)>& onReady) {
  using httplib::Response, httplib::Server;
  const std::string prefix = "/" + freshToken() + "/";
  Server server;  // This also makes the process ignore SIGPIPE, so that it outlives a page that hangs up.
  configure(server);
  server.set_pre_routing_handler([&](const httplib::Request& request, Response& response) {
    std::optional<Reply> refused = refusalOf(request, prefix);
    if (!refused) return Server::HandlerResponse::Unhandled;
    send(std::move(*refused), response);
    return Server::HandlerResponse::Handled;
  });
  const std::string anyName = prefix + "([-.\\w]{0,100})";
  server.Get(anyName, [&](const httplib::Request& request, Response& response) {
    send(pageReply(request.matches.str(1)), response);
  });
  server.Post(anyName, [&](const httplib::Request& request, Response& response) {
    send(routes.answer(request.matches[1], request.body), response);
  });

  if (const int bound = listenOn(port, server); bound >= 0) {
    onReady("http://127.0.0.1:" + std::to_string(bound) + prefix);
    server.listen_after_bind();
  }
  const std::string cause = socketError();
  throw Error("cannot listen on " + (port == 0 ? "127.0.0.1" : "port " + std::to_string(port)) + ": " + cause);
}

}  // namespace gridloom::studio
