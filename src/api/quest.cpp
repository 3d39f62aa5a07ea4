#include "gridloom/quest.hpp"

#include <algorithm>
#include <deque>
#include <utility>

#include "core/text.hpp"
#include "exchange/quests/diagram.hpp"
#include "exchange/quests/quest_json.hpp"
#include "exchange/quests/saved_state.hpp"
#include "generators/quest/generator.hpp"
#include "language/loading/named_file.hpp"
#include "language/universes/universe_reader.hpp"

namespace gridloom {

struct Universe::Impl {
  std::shared_ptr<const quest::Universe> universe;
};

Universe::Universe(std::shared_ptr<const Impl> impl) : impl_(std::move(impl)) {}

Universe Universe::load(const std::filesystem::path& pathOrName, const Files& files) {
  return Universe(std::make_shared<Impl>(
      Impl{quest::readUniverse(fileOrBuiltIn(files, pathOrName, "samples/universes/", "universe"))}));
}

Universe Universe::parse(std::string_view xml, const std::string& name) {
  return Universe(std::make_shared<Impl>(Impl{quest::readUniverse({name, std::string(xml)})}));
}

const std::string& Universe::name() const { return impl_->universe->name; }

const std::vector<Diagnostic>& Universe::warnings() const { return impl_->universe->warnings; }

struct Quest::Impl {
  Impl(const std::shared_ptr<const quest::Universe>& universe, const QuestOptions& asked)
      : options(asked), graph(quest::generate(universe, asked)) {
    for (int node = 0; node < std::ssize(graph.nodes); ++node) nodes.push_back(graph.named(node));
    for (const int object : graph.objects()) {
      const quest::Kind& kind = universe->kindOf(object);
      objects.push_back({universe->objects[object].name, kind.states, kind.events(), kind.meta});
    }
  }

  QuestOptions options;
  quest::Graph graph;
  std::vector<QuestNode> nodes;
  std::vector<QuestObject> objects;
};

Quest::Quest(const Universe& universe, const QuestOptions& options)
    : impl_(std::make_shared<Impl>(universe.impl_->universe, options)) {}

const std::vector<QuestNode>& Quest::nodes() const { return impl_->nodes; }

const std::vector<QuestObject>& Quest::objects() const { return impl_->objects; }

const std::vector<QuestStep>& Quest::solution() const { return impl_->graph.solution; }

std::string Quest::toJson() const { return quest::questJson(impl_->graph, impl_->options); }

void Quest::save(const std::filesystem::path& path, Files& files) const {
  const std::string extension = lowercase(path.extension().string());
  if (extension == ".json") return files.write(path, toJson());
  if (extension == ".dot") return files.write(path, quest::questDot(impl_->graph));
  if (extension == ".svg") return files.write(path, quest::questSvg(impl_->graph));
  throw Error("a quest is saved as .json, .dot or .svg", path.string());
}

struct QuestPlay::Impl {
  void tell(const quest::Notice& notice) const {
    const auto call = [](const auto& callback, const auto&... arguments) {
      if (callback) callback(arguments...);
    };
    switch (notice.kind) {
      using enum quest::Notice::Kind;
      case objectChange:
        return call(callbacks.onObjectChange, notice.step);
      case nodeActive:
        return call(callbacks.onNodeActive, notice.step.node);
      case nodeComplete:
        return call(callbacks.onNodeComplete, notice.step.node);
      case nodeIncomplete:
        return call(callbacks.onNodeIncomplete, notice.step.node);
      case questComplete:
        return call(callbacks.onComplete);
    }
  }

  std::shared_ptr<const quest::Graph> graph;
  QuestCallbacks callbacks;
  quest::Play play{*graph};
  /// What an event sent from a callback brings about is told after all that happened before it.
  std::deque<quest::Notice> untold;
};

QuestPlay::QuestPlay(const Quest& quest, QuestCallbacks callbacks)
    : impl_(std::make_unique<Impl>(Impl{{quest.impl_, &quest.impl_->graph}, std::move(callbacks)})) {}

QuestPlay::QuestPlay(QuestPlay&& other) noexcept = default;
QuestPlay& QuestPlay::operator=(QuestPlay&& other) noexcept = default;
QuestPlay::~QuestPlay() = default;

bool QuestPlay::send(std::string_view object, std::string_view event) {
  const quest::Universe& universe = *impl_->graph->universe;
  const int index = universe.objectNamed(object);
  const std::vector<std::string> events = universe.kindOf(index).events();
  if (std::ranges::find(events, event) == events.end()) {
    throw Error(quote(object) + " has no event " + quote(event) + guessOrList(event, events, "use", "or"));
  }
  const std::vector<quest::Notice> notices = impl_->play.send(index, std::string(event));
  std::deque<quest::Notice>& untold = impl_->untold;
  untold.insert(untold.end(), notices.begin(), notices.end());
  while (!untold.empty()) {
    const quest::Notice notice = std::move(untold.front());
    untold.pop_front();
    impl_->tell(notice);
  }
  return !notices.empty();
}

const std::string& QuestPlay::state(std::string_view object) const {
  const quest::Universe& universe = *impl_->graph->universe;
  const int index = universe.objectNamed(object);
  return universe.kindOf(index).states[impl_->play.progress.states[index]];
}

NodeStatus QuestPlay::status(int node) const {
  if (node < 0 || node >= std::ssize(impl_->graph->nodes))
    throw Error("this quest has no node " + std::to_string(node));
  return impl_->play.status(node);
}

bool QuestPlay::complete() const { return impl_->play.complete(); }

std::string QuestPlay::save() const { return quest::encodeProgress(*impl_->graph, impl_->play.progress); }

void QuestPlay::restore(std::string_view json, const std::string& name) {
  impl_->play.progress = quest::decodeProgress(*impl_->graph, json, name);
  impl_->untold.clear();
}

}  // namespace gridloom
