#include "studio/routes.hpp"

#include <algorithm>
#include <array>
#include <new>

#include "api/size_option.hpp"
#include "core/seeds.hpp"
#include "core/text.hpp"
#include "exchange/formats/format.hpp"
#include "gridloom/version.hpp"
#include "studio/downloads.hpp"
#include "studio/language.hpp"
#include "studio/replies.hpp"

namespace gridloom::studio {
namespace {

/// A page has one at a time, and opens another if its own has been dropped.
constexpr std::size_t mostSessions = 8;
constexpr int seedsOnSheet = 24;

Reply jsonReply(const JsonMembers& members) { return {jsonObject(members)}; }

Reply failureReply(int status, const std::string& message) { return {message, "text/plain; charset=utf-8", status}; }

std::string overlayNameOf(const Request& request) { return request.has("overlay") ? request.text("overlay") : ""; }

/// The size is read as --size is.
LoadOptions loadOptionsOf(const Request& request) {
  LoadOptions options{.params = request.texts("params")};
  if (!request.has("size")) return options;
  const std::string& text = request.text("size");
  if (!setSize(options, text)) throw Error("the size must be N, WxH or WxHxD with sides from 1 up, not " + quote(text));
  return options;
}

Strokes strokesOf(const Request& request) {
  Strokes strokes;
  for (const Request& sent : request.objects("strokes")) {
    const std::vector<std::int64_t> places = sent.counts("cells");
    const auto place = [&](std::size_t i) { return static_cast<int>(std::min<std::int64_t>(places[i], INT32_MAX)); };
    Stroke stroke{sent.text("symbol")};
    for (std::size_t i = 0; i + 2 < places.size(); i += 3)
      stroke.cells.push_back({place(i), place(i + 1), place(i + 2)});
    strokes.emplace(sent.count("turn"), std::move(stroke));
  }
  return strokes;
}

/// Those of --count.
std::string sheetSeedsJson(std::int32_t first) {
  std::vector<std::string> seeds(seedsOnSheet);
  for (int i = 0; i < seedsOnSheet; ++i) seeds[i] = std::to_string(derivedSeed(first, i));
  return jsonArray(seeds);
}

}  // namespace

Reply Routes::answer(const std::string& route, const std::string& body) {
  using Answer = Reply (Routes::*)(const Request&);
  constexpr auto routes = std::to_array<std::pair<std::string_view, Answer>>({
      {"hello", &Routes::hello},
      {"gallery", &Routes::gallery},
      {"cover", &Routes::cover},
      {"read", &Routes::read},
      {"save", &Routes::save},
      {"open", &Routes::open},
      {"close", &Routes::close},
      {"scout", &Routes::scout},
      {"seek", &Routes::seek},
      {"thumbnail", &Routes::thumbnail},
      {"download", &Routes::download},
  });
  constexpr int unprocessable = 422;
  constexpr int serverError = 500;
  try {
    for (const auto& [name, function] : routes) {
      if (name == route) return (this->*function)(Request::parse(body));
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
  const auto formatJson = [](const Format* format) {
    return jsonObject(JsonMembers{{"extension", jsonString(format->extension)},
                                  {"hasImage", jsonValue({format->encodeWithImage != nullptr})}});
  };
  return jsonReply({{"version", jsonString(version())},
                    {"model", jsonString(firstModel_)},
                    {"folder", jsonString(workspace_.folder().string())},
                    {"resources", jsonString(workspace_.resources().string())},
                    {"formats", jsonList(allFormats(), formatJson)},
                    {"language", languageJson()}});
}

Model Routes::loadSaved(const std::string& name) const {
  const std::optional<std::string> text = workspace_.read(name);
  if (!text) throw Refusal(Refusal::notFound, "there is no model " + quote(name));
  return workspace_.load(name, *text, {});
}

Reply Routes::gallery(const Request& /*request*/) {
  const auto builtInJson = [&](const std::string& name) {
    const Model model = loadSaved(name);
    return jsonObject(JsonMembers{{"name", jsonString(name)}, {"description", jsonString(model.description())}});
  };
  return jsonReply(
      {{"builtIn", jsonList(Model::builtIn(), builtInJson)}, {"files", jsonList(workspace_.fileNames(), jsonString)}});
}

Reply Routes::cover(const Request& request) {
  return {thumbnailOf(checkedForSize(loadSaved(request.text("name"))), {.seed = 1}), "image/png"};
}

Reply Routes::read(const Request& request) {
  // The stamp comes first, so that a change between the two shows in the next one.
  const std::string stamp = workspace_.stamp();
  const std::optional<std::string> text = workspace_.read(request.text("name"));
  return jsonReply({{"text", text ? jsonString(*text) : "null"}, {"stamp", jsonString(stamp)}});
}

Reply Routes::save(const Request& request) {
  workspace_.write(request.text("name"), request.text("text"),
                   request.has("expected") ? std::optional(request.text("expected")) : std::nullopt);
  return jsonReply({{"stamp", jsonString(workspace_.stamp())}});
}

Reply Routes::open(const Request& request) {
  const std::string& name = request.text("name");
  const std::string sourceName = workspace_.sourceName(name);
  const std::int32_t seed = seedFromText(request.text("seed"));
  try {
    Model model = workspace_.load(name, request.text("text"), loadOptionsOf(request));
    auto session = std::make_shared<Session>(std::move(model), sourceName, seed, strokesOf(request));
    JsonMembers members = modelMembers(*session);
    members.emplace_back("seeds", sheetSeedsJson(seed));
    members.emplace_back("session", std::to_string(add(std::move(session))));
    return jsonReply(members);
  } catch (const Error& error) {
    return jsonReply({{"problems", diagnosticsJson(error.diagnostics(), sourceName)}});
  }
}

std::int64_t Routes::add(std::shared_ptr<Session> session) {
  const std::scoped_lock lock(mutex_);
  if (sessions_.size() == mostSessions) sessions_.extract(sessions_.begin()).mapped()->close();
  sessions_[++lastSession_] = std::move(session);
  return lastSession_;
}

std::shared_ptr<Session> Routes::sessionOf(const Request& request) {
  const std::scoped_lock lock(mutex_);
  const auto found = sessions_.find(request.count("session"));
  if (found == sessions_.end()) throw Refusal(Refusal::gone, "that run has been closed");
  return found->second;
}

Reply Routes::close(const Request& request) {
  const std::scoped_lock lock(mutex_);
  if (const auto closed = sessions_.extract(request.count("session"))) closed.mapped()->close();
  return jsonReply({});
}

Reply Routes::scout(const Request& request) {
  const std::shared_ptr<Session> session = sessionOf(request);
  return findingsReply(session->scout(overlayNameOf(request)), session->sourceName());
}

Reply Routes::seek(const Request& request) {
  constexpr int accepted = 202;
  const std::optional<Snapshot> snapshot = sessionOf(request)->seek(request.count("turn"), overlayNameOf(request));
  return snapshot ? frameReply(*snapshot) : Reply{.body = "{}", .status = accepted};
}

Reply Routes::thumbnail(const Request& request) {
  const std::shared_ptr<Session> session = sessionOf(request);
  RunOptions options = session->optionsUpTo(std::nullopt);
  options.seed = seedFromText(request.text("seed"));
  options.retries.reset();
  return {thumbnailOf(session->model(), std::move(options)), "image/png"};
}

Reply Routes::download(const Request& request) {
  const auto turn = request.has("turn") ? std::optional(request.count("turn")) : std::nullopt;
  return {downloadOf(*sessionOf(request), turn, request.text("name"), request.flag("image")),
          "application/octet-stream"};
}

}  // namespace gridloom::studio
