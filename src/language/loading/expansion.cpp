#include "language/loading/expansion.hpp"

#include <array>
#include <utility>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "language/expressions/arithmetic.hpp"
#include "language/loading/includes.hpp"
#include "language/loading/reader.hpp"

namespace gridloom {
namespace {

const ElementSpec& defineSpec() {
  static const ElementSpec spec{.name = "define",
                                .help = "Names a procedure: some elements, and the parameters that they use.",
                                .attributes = {{.name = "name", .help = "what a <call> names it by"},
                                               {.name = "help", .help = "one line on what it does", .fallback = ""}},
                                .holdsNodes = true};
  return spec;
}

const ElementSpec& callSpec() {
  static const ElementSpec spec{"call",
                                "Stands for the elements of a procedure. Its other attributes are the arguments.",
                                {{.name = "name", .help = "the <define> to use"}, whenAttribute()}};
  return spec;
}

/// Where elements are being copied to: the program itself, or one call of a procedure.
struct Frame {
  std::shared_ptr<const Binding> bindings;
  std::shared_ptr<const Location> calledAt;
  const Element* define = nullptr;
  const Frame* caller = nullptr;
};

class Expander {
 public:
  Expander(const Element& document, Reporter& reporter)
      : home_(document.location.source), wrapped_(document.name == "model"), reporter_(reporter) {}

  ModelParameters expand(Element& document, const std::map<std::string, std::string>& settings) {
    takeDeclarations(document);
    model_ = bindSettings(params_, settings, home_->name, reporter_);
    if (reporter_.failed()) return model_;
    const Frame program{model_.bindings};
    Element expanded = headOf(document, program);
    appendChildren(document, program, 0, expanded.children);
    document = std::move(expanded);
    return model_;
  }

 private:
  void takeDeclarations(Element& parent) {
    std::vector<Element> rest;
    for (Element& child : parent.children) {
      if (child.name == paramSpec().name) {
        params_.push_back(std::move(child));
      } else if (child.name == defineSpec().name) {
        reporter_.attempt([&] { addDefine(std::move(child)); });
      } else {
        takeDeclarations(rest.emplace_back(std::move(child)));
      }
    }
    parent.children = std::move(rest);
  }

  /// The model's own procedure replaces an included one, so that a grammar that gains a name breaks no model.
  void addDefine(Element define) {
    const std::string name(Reader(define, defineSpec(), reporter_).text("name"));
    const auto earlier = defines_.find(name);
    const bool own = define.location.source == home_;
    if (earlier != defines_.end() && (earlier->second.location.source == home_) == own) {
      const Location& first = earlier->second.location;
      throw define.location.error(quote(name) + " is already defined, at " + first.source->name + ":" +
                                  std::to_string(first.line()));
    }
    if (earlier == defines_.end() || own) defines_[name] = std::move(define);
  }

  /// The element without its children, as it reads in the frame.
  Element headOf(const Element& element, const Frame& frame) {
    Element head{element.name, element.location, element.attributes};
    head.location.calledAt = frame.calledAt;
    for (Attribute& attribute : head.attributes) {
      attribute.bindings = frame.bindings;
      attribute.nameAt.calledAt = attribute.valueAt.calledAt = frame.calledAt;
      bytes_ += growthOf(attribute);
      if (frame.calledAt) bytes_ += sizeof attribute + attribute.value.size();
    }
    if (frame.calledAt) ++elements_;
    return head;
  }

  [[nodiscard]] bool overLimit() const {
    return elements_ > limits::expandedElements || bytes_ > limits::expandedBytes;
  }

  void appendChildren(const Element& parent, const Frame& frame, int depth, std::vector<Element>& into) {
    for (const Element& child : parent.children) {
      if (overLimit()) return;
      if (&parent == frame.define && child.name == paramSpec().name) continue;
      reporter_.attempt([&] { append(child, frame, depth + 1, into); });
    }
  }

  void append(const Element& element, const Frame& frame, int depth, std::vector<Element>& into) {
    Element head = headOf(element, frame);
    if (overLimit()) {
      throw head.location.error("the calls and parameters expand past the limit of " +
                                std::to_string(limits::expandedElements) + " elements or " +
                                std::to_string(limits::expandedBytes >> 20) + " MB");
    }
    if (depth > limits::nesting) {
      throw head.location.error("calls and elements are nested deeper than the limit of " +
                                std::to_string(limits::nesting));
    }
    if (head.name == defineSpec().name || head.name == paramSpec().name) {
      throw head.location.error("a <" + head.name + "> cannot stand here; move it out of this element");
    }
    // A model's root node stays, since it declares the grid.
    const bool isRoot = wrapped_ && depth == 1 && head.find("values") != nullptr;
    if (!isRoot && !settleCondition(head)) return;
    if (head.name == callSpec().name) return appendCall(head, frame, depth, into);
    appendChildren(element, frame, depth, head.children);
    into.push_back(std::move(head));
  }

  /// Removes a constant `when`. Returns false if that was false.
  static bool settleCondition(Element& element) {
    const auto when = std::ranges::find(element.attributes, whenAttribute().name, &Attribute::name);
    if (when == element.attributes.end()) return true;
    const Syntax condition = expressionOf(*when);
    checkNotText(condition);
    if (!condition.isConstant()) return true;
    element.attributes.erase(when);
    return condition.number != 0;
  }

  void appendCall(const Element& call, const Frame& caller, int depth, std::vector<Element>& into) {
    const Element& define = findDefine(call);
    checkNoCycle(define, call, caller);
    const Frame frame{bindArguments(define, call, model_.bindings, reporter_),
                      std::make_shared<Location>(call.location), &define, &caller};
    for (const Binding* own = frame.bindings.get(); own != model_.bindings.get(); own = own->outer.get()) {
      bytes_ += own->text.size();
    }
    const std::size_t first = into.size();
    appendChildren(define, frame, depth, into);
    if (const Attribute* when = call.find(whenAttribute().name)) {
      for (Element& element : std::span(into).subspan(first))
        element.conditions.insert(element.conditions.begin(), *when);
    }
  }

  [[nodiscard]] const Element& findDefine(const Element& call) const {
    const Attribute* attribute = call.find("name");
    if (attribute == nullptr) throw call.location.error("<call> needs 'name': the <define> to use");
    const std::string name(trim(textOf(*attribute)));
    if (const auto found = defines_.find(name); found != defines_.end()) return found->second;
    std::vector<std::string> names;
    for (const auto& [known, define] : defines_) names.push_back(known);
    const std::string guess = didYouMean(name, names);
    throw attribute->valueAt.error("there is no <define> named " + quote(name) +
                                   (guess.empty() ? "; is an <include> missing?" : guess));
  }

  static void checkNoCycle(const Element& define, const Element& call, const Frame& caller) {
    const Frame* first = &caller;
    while (first != nullptr && first->define != &define) first = first->caller;
    if (first == nullptr) return;
    const auto nameOf = [](const Element& procedure) { return quote(procedure.find("name")->value); };
    std::string cycle = nameOf(define);
    for (const Frame* frame = &caller; frame != first->caller; frame = frame->caller) {
      cycle.insert(0, nameOf(*frame->define) + " calls ");
    }
    throw call.location.error("the calls form a cycle: " + cycle + "; loop with <repeat>");
  }

  std::shared_ptr<const Source> home_;
  bool wrapped_;
  Reporter& reporter_;
  std::vector<Element> params_;
  std::map<std::string, Element> defines_;
  ModelParameters model_;
  int elements_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace

std::span<const ElementSpec* const> expandedSpecs() {
  static const std::array specs = {&paramSpec(), &includeSpec(), &defineSpec(), &callSpec()};
  return specs;
}

ModelParameters expandDocument(Element& document, const std::map<std::string, std::string>& settings,
                               Reporter& reporter) {
  return Expander(document, reporter).expand(document, settings);
}

}  // namespace gridloom
