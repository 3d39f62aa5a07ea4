// The server on cpp-httplib. A request passes the guards before its body is read.
#include "studio/server/local_server.hpp"

#include <httplib.h>

#include <cerrno>
#include <chrono>
#include <memory>
#include <optional>
#include <system_error>

#include "studio/server/guards.hpp"
#include "studio/server/page_files.hpp"

namespace gridloom::studio {
namespace {

/// Two pages' worth of the six connections that a browser makes, and some to spare for cancelling their runs.
constexpr std::size_t threads = 16;

RequestHead headOf(const httplib::Request& request) {
  return {request.method, request.path, [&request](const std::string& name) {
            return request.has_header(name) ? std::optional(request.get_header_value(name)) : std::nullopt;
          }};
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
    if (const Reply refusal = refusalOfSize(); response.status == refusal.status) send(refusal, response);
  });
  const auto headers = protectiveHeaders();
  server.set_default_headers({headers.begin(), headers.end()});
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
  const std::string prefix = freshPrefix();
  Server server;  // This also makes the process ignore SIGPIPE, so that it outlives a page that hangs up.
  configure(server);
  server.set_pre_routing_handler([&](const httplib::Request& request, Response& response) {
    std::optional<Reply> refused = refusalOf(headOf(request), prefix);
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
  throw cannotListen(port, socketError());
}

}  // namespace gridloom::studio
