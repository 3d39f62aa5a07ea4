// The server of the command on Node, in the place of local_server.cpp and browser.cpp. bindings/js/bin/studio.js has
// the socket, on another thread. It passes on the head of each request as a line of JSON, and if asked does so again
// with the body after it.
#include <emscripten.h>

#include <deque>

#include "gridloom/json.hpp"
#include "studio/replies.hpp"
#include "studio/server/browser.hpp"
#include "studio/server/guards.hpp"
#include "studio/server/local_server.hpp"
#include "studio/server/page_files.hpp"

// clang-format off
EM_JS_DEPS(studio, "$UTF8ToString,$stringToNewUTF8");
EM_JS(void, tellNode, (const char* json, const char* body, std::size_t length), {
  Module.tell(JSON.parse(UTF8ToString(json >>> 0)), HEAPU8.slice(body >>> 0, (body >>> 0) + length));
});
EM_JS(char*, hearNode, (bool wait), {
  const message = Module.hear(wait);
  return message === undefined ? 0 : stringToNewUTF8(message);
});
// clang-format on

namespace gridloom::studio {
namespace {

struct Message {
  Properties head;
  std::string body;

  [[nodiscard]] const std::string& text(const char* name) const { return optionalMember<std::string>(head, name); }
  [[nodiscard]] bool hasBody() const { return optionalMember<bool>(head, "hasBody"); }
};

void tell(const Data& message, std::string_view body = {}) {
  tellNode(toJson(message.property).c_str(), body.data(), body.size());
}

std::optional<Message> hear(bool wait) {
  const std::unique_ptr<char, decltype(&std::free)> heard(hearNode(wait), std::free);
  if (!heard) return std::nullopt;
  const std::string_view text = heard.get();
  const std::size_t end = text.find('\n');
  return Message{parseJson(text.substr(0, end)), std::string(text.substr(end + 1))};
}

/// Nothing if it takes the body, which is read only once the head has passed the guards.
std::optional<Reply> replyTo(const Message& request, const std::string& prefix, Routes& routes) {
  const auto header = [&](const std::string& name) -> std::optional<std::string> {
    const auto& headers = requiredMember<Properties>(request.head, "headers");
    return headers.contains(name) ? std::optional(requiredMember<std::string>(headers, name)) : std::nullopt;
  };
  if (const auto refusal = refusalOf({request.text("method"), request.text("path"), header}, prefix)) return *refusal;
  if (optionalMember<bool>(request.head, "tooLarge")) return refusalOfSize();
  const std::string name = request.text("path").substr(prefix.size());
  if (request.text("method") != "POST") return pageReply(name);
  return request.hasBody() ? std::optional(routes.answer(name, request.body)) : std::nullopt;
}

bool playsNoRun(const Message& request) {
  const std::string& path = request.text("path");
  return !request.hasBody() || path.ends_with("/close") || path.ends_with("/read") || path.ends_with("/save");
}

}  // namespace

void showInBrowser(std::string address) { tell({{"show", std::move(address)}}); }

void serveLocally(Routes& routes, int port, const std::function<void(const std::string&)>& onReady) {
  // The unread body of a refused request must not pass for the next request.
  Properties headers{{"Connection", {std::string("close")}}};
  for (const auto& [name, value] : protectiveHeaders()) headers[name] = {value};
  tell({{"listen", Data{{"port", port}, {"headers", headers}}}});
  const Message outcome = hear(true).value();
  if (outcome.head.contains("failure")) throw cannotListen(port, outcome.text("failure"));
  const std::string prefix = freshPrefix();
  onReady("http://127.0.0.1:" + outcome.text("port") + prefix);

  const auto answer = [&](const Message& request) {
    const std::optional<Reply> reply = replyTo(request, prefix, routes);
    if (!reply) return tell({{"id", request.text("id")}, {"mostBytes", mostRequestBytes}});
    tell({{"id", request.text("id")}, {"status", reply->status}, {"type", reply->type}}, reply->body);
  };
  // There is one thread, so the requests that play no run are answered from inside a long one.
  std::deque<Message> waiting;
  routes.whileBusy = [&] {
    while (std::optional<Message> request = hear(false)) {
      if (playsNoRun(*request)) {
        answer(*request);
      } else {
        waiting.push_back(std::move(*request));
      }
    }
  };
  while (true) {
    if (waiting.empty()) waiting.push_back(hear(true).value());
    answer(waiting.front());
    waiting.pop_front();
  }
}

}  // namespace gridloom::studio
