#include "studio/routes.hpp"

#include <algorithm>
#include <new>

#include "gridloom/export.hpp"
#include "gridloom/json.hpp"
#include "gridloom/seeds.hpp"
#include "gridloom/text.hpp"
#include "gridloom/version.hpp"
#include "studio/downloads.hpp"
#include "studio/replies.hpp"

namespace gridloom::studio {
namespace {

/// A page has one at a time, and opens another if its own has been dropped.
constexpr std::size_t mostSessions = 8;
constexpr int seedsOnSheet = 24;

Reply failureReply(int status, const std::string& message) { return {message, "text/plain; charset=utf-8", status}; }

/// The size is read as --size is.
LoadOptions loadOptionsOf(const Request& request) {
  LoadOptions options{.params = request.params};
  if (!request.size) return options;
  const std::string& text = *request.size;
  if (!options.setSize(text)) throw Error("the size must be N, WxH or WxHxD with sides from 1 up, not " + quote(text));
  return options;
}

}  // namespace

Reply Routes::answer(const std::string& route, const std::string& body) {
  struct Route {
    std::string_view name;
    Reply (Routes::*answer)(const Request&);
    std::vector<std::string_view> required;
  };
  static const std::vector<Route> routes{
      {"hello", &Routes::hello},
      {"gallery", &Routes::gallery},
      {"cover", &Routes::cover, {"name"}},
      {"read", &Routes::read, {"name"}},
      {"save", &Routes::save, {"name", "text"}},
      {"open", &Routes::open, {"name", "text", "seed"}},
      {"close", &Routes::close, {"session"}},
      {"scout", &Routes::scout, {"session"}},
      {"seek", &Routes::seek, {"session", "turn"}},
      {"thumbnail", &Routes::thumbnail, {"session", "seed"}},
      {"download", &Routes::download, {"session", "name"}},
  };
  constexpr int unprocessable = 422;
  constexpr int serverError = 500;
  try {
    for (const auto& [name, function, required] : routes) {
      if (name == route) return (this->*function)(parseRequest(body, required));
    }
    throw Refusal(Refusal::notFound, "there is no request " + quote(route));
  } catch (const Refusal& refusal) {
    return failureReply(refusal.status, refusal.what());
  } catch (const Error& error) {
    return failureReply(unprocessable, error.diagnostics().front().message);
  } catch (const std::bad_alloc&) {
    return failureReply(serverError, "out of memory");
  } catch (const std::exception& error) {
    return failureReply(serverError, error.what());
  }
}

Reply Routes::hello(const Request& /*request*/) {
  const auto formatData = [](const FormatInfo& format) -> Data {
    return {{"extension", format.extension}, {"hasImage", format.hasImage}};
  };
  return jsonReply({{"version", version()},
                    {"model", firstModel_},
                    {"folder", workspace_.folder().string()},
                    {"resources", workspace_.resources().string()},
                    {"formats", Data::list(listFormats(), formatData)},
                    {"language", parseJson(languageJson())}});
}

Model Routes::loadSaved(const std::string& name) const {
  const std::optional<std::string> text = workspace_.read(name);
  if (!text) throw Refusal(Refusal::notFound, "there is no model " + quote(name));
  return workspace_.load(name, *text, {});
}

Reply Routes::gallery(const Request& /*request*/) {
  const auto builtInData = [&](const std::string& name) -> Data {
    return {{"name", name}, {"description", loadSaved(name).description()}};
  };
  return jsonReply({{"builtIn", Data::list(Model::builtIn(), builtInData)}, {"files", workspace_.fileNames()}});
}

Reply Routes::cover(const Request& request) {
  const Session session(loadSaved(request.name), request.name, 1, {}, {}, whileBusy);
  return {thumbnailOf(session.model(), session.optionsUpTo(std::nullopt)), "image/png"};
}

Reply Routes::read(const Request& request) {
  // The stamp comes first, so that a change between the two shows in the next one.
  const std::string stamp = workspace_.stamp();
  return jsonReply({{"text", workspace_.read(request.name)}, {"stamp", stamp}});
}

Reply Routes::save(const Request& request) {
  workspace_.write(request.name, request.text, request.expected);
  return jsonReply({{"stamp", workspace_.stamp()}});
}

Reply Routes::open(const Request& request) {
  const std::string& name = request.name;
  const std::string sourceName = workspace_.sourceName(name);
  const std::int32_t seed = seedFromText(request.seed);
  try {
    Model model = workspace_.load(name, request.text, loadOptionsOf(request));
    auto session =
        std::make_shared<Session>(std::move(model), sourceName, seed, request.strokes, request.rerolls, whileBusy);
    // Those of --count.
    std::vector<std::int32_t> seeds(seedsOnSheet);
    for (int i = 0; i < seedsOnSheet; ++i) seeds[i] = derivedSeed(seed, i);
    return jsonReply(modelData(*session).with(
        {{"seeds", seeds}, {"tilesets", workspace_.tilesetNames()}, {"session", add(session, request.session)}}));
  } catch (const Error& error) {
    return jsonReply({{"problems", problemsData(error.diagnostics(), sourceName)}});
  }
}

std::int64_t Routes::add(std::shared_ptr<Session> session, std::int64_t number) {
  const std::scoped_lock lock(mutex_);
  if (number == 0) number = ++lastSession_;
  if (sessions_.size() == mostSessions) sessions_.extract(sessions_.begin()).mapped()->close();
  sessions_[number] = std::move(session);
  return number;
}

std::shared_ptr<Session> Routes::sessionOf(const Request& request) {
  const std::scoped_lock lock(mutex_);
  const auto found = sessions_.find(request.session);
  if (found == sessions_.end()) throw Refusal(Refusal::gone, "that run has been closed");
  return found->second;
}

Reply Routes::close(const Request& request) {
  const std::scoped_lock lock(mutex_);
  if (const auto closed = sessions_.extract(request.session)) closed.mapped()->close();
  return Reply{"{}"};
}

Reply Routes::scout(const Request& request) {
  const std::shared_ptr<Session> session = sessionOf(request);
  return findingsReply(session->scout(request.overlay), session->sourceName());
}

Reply Routes::seek(const Request& request) {
  constexpr int accepted = 202;
  const std::optional<Snapshot> snapshot = sessionOf(request)->seek(*request.turn, request.overlay);
  return snapshot ? frameReply(*snapshot) : Reply{.body = "{}", .status = accepted};
}

Reply Routes::thumbnail(const Request& request) {
  const std::shared_ptr<Session> session = sessionOf(request);
  RunOptions options = session->optionsUpTo(std::nullopt);
  options.seed = seedFromText(request.seed);
  options.retries.reset();
  return {thumbnailOf(session->model(), std::move(options)), "image/png"};
}

Reply Routes::download(const Request& request) {
  const SaveOptions look{.tileset = request.tileset.empty() ? nullptr : workspace_.tileset(request.tileset)};
  return {downloadOf(*sessionOf(request), request.turn, request.name, request.image, look, workspace_.files()),
          "application/octet-stream"};
}

}  // namespace gridloom::studio
