#include "mutation.hpp"

#include <array>
#include <iterator>
#include <pugixml.hpp>
#include <random>
#include <sstream>

namespace gridloom::fuzz {
namespace {

/// Those at which checks of a range tend to be wrong.
constexpr std::array edgeValues = {"",    "0",   "1",     "-1",    "2",          "0.5",         "16",   "127",
                                   "255", "256", "65536", "1e-30", "2147483647", "-2147483648", "1e15", "1e300",
                                   "*",   "BW",  "true",  "B/W",   "B W",        "(xyz)",       "{n}",  "x"};

class Tree {
 public:
  Tree(std::string_view xml, unsigned seed) : random_(seed) {
    if (!document_.load_buffer(xml.data(), xml.size())) document_.reset();
  }

  [[nodiscard]] bool empty() const { return document_.document_element().empty(); }
  std::size_t below(std::size_t bound) { return random_() % bound; }

  pugi::xml_node anyElement() { return any("//*").node(); }
  pugi::xpath_node anyAttribute() { return any("//@*"); }

  [[nodiscard]] std::string text() const {
    std::ostringstream out;
    document_.save(out, "", pugi::format_raw | pugi::format_no_declaration);
    return out.str();
  }

 private:
  pugi::xpath_node any(const char* query) {
    const pugi::xpath_node_set found = document_.select_nodes(query);
    return found.empty() ? pugi::xpath_node() : found[below(found.size())];
  }

  pugi::xml_document document_;
  std::mt19937 random_;
};

}  // namespace

// pugixml ignores a change that is asked of a missing node or attribute.
std::optional<std::string> mutatedXml(std::string_view xml, unsigned seed, TextMutation mutateText) {
  Tree tree(xml, seed);
  if (tree.empty()) return std::nullopt;
  const pugi::xml_node element = tree.anyElement();
  const pugi::xpath_node chosen = tree.anyAttribute();
  pugi::xml_attribute attribute = chosen.attribute();
  std::string value = attribute.value();
  switch (tree.below(8)) {
    case 0:
      element.parent().remove_child(element);
      break;
    case 1:
      tree.anyElement().append_move(element);
      break;
    case 2:
      chosen.parent().remove_attribute(attribute);
      break;
    case 3:
      attribute = tree.anyAttribute().attribute().value();
      break;
    case 4:
    case 5:
      attribute = edgeValues[tree.below(edgeValues.size())];
      break;
    default:
      mutateText(value);
      attribute = value.c_str();
  }
  return tree.text();
}

std::optional<std::string> graftedXml(std::string_view xml, std::string_view donor, unsigned seed) {
  Tree tree(xml, seed);
  Tree other(donor, seed + 1);
  if (tree.empty() || other.empty()) return std::nullopt;
  pugi::xml_node host = tree.anyElement();
  if (tree.below(2) == 0) {
    const pugi::xml_attribute attribute = other.anyAttribute().attribute();
    host.remove_attribute(attribute.name());
    host.append_copy(attribute);
  } else if (tree.below(2) == 0) {
    host.prepend_copy(other.anyElement());
  } else {
    host.parent().insert_copy_after(other.anyElement(), host);
  }
  return tree.text();
}

}  // namespace gridloom::fuzz
