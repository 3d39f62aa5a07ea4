#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <mutex>
#include <string>

#include "studio/request.hpp"
#include "studio/session.hpp"
#include "studio/workspace.hpp"

namespace gridloom::studio {

/// The studio as a transport sees it: it answers the messages that page/src/protocol.ts lists. It starts no thread, and
/// any thread may call it.
class Routes {
 public:
  /// The page opens `firstModel`, or the gallery if that is empty.
  Routes(Workspace& workspace, std::string firstModel) : workspace_(workspace), firstModel_(std::move(firstModel)) {}

  /// A failure is a reply too.
  Reply answer(const std::string& route, const std::string& body);

  /// Is called many times a second inside a run. A transport with one thread can pass on a "close" from there.
  std::function<void()> whileBusy = [] {};

 private:
  Reply hello(const Request& request);
  Reply gallery(const Request& request);
  Reply cover(const Request& request);
  Reply read(const Request& request);
  Reply save(const Request& request);
  Reply open(const Request& request);
  Reply close(const Request& request);
  Reply scout(const Request& request);
  Reply seek(const Request& request);
  Reply thumbnail(const Request& request);
  Reply download(const Request& request);

  [[nodiscard]] Model loadSaved(const std::string& name) const;
  /// A transport with several Routes numbers the sessions itself. 0 takes the next number.
  std::int64_t add(std::shared_ptr<Session> session, std::int64_t number);
  std::shared_ptr<Session> sessionOf(const Request& request);

  Workspace& workspace_;
  const std::string firstModel_;
  std::mutex mutex_;
  std::map<std::int64_t, std::shared_ptr<Session>> sessions_;
  std::int64_t lastSession_ = 0;
};

}  // namespace gridloom::studio
