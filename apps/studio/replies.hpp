// What the page is told, as page/src/protocol.ts declares it.
#pragma once

#include <cmath>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "studio/message.hpp"
#include "studio/session.hpp"

namespace gridloom::studio {

/// A value in the shape that the page knows it by.
struct Data {
  using Members = std::initializer_list<std::pair<const char*, Data>>;

  Property property;

  Data(Members members);
  Data(Properties members) : property{std::move(members)} {}
  Data(bool flag) : property{flag} {}
  template <class Number, class = std::enable_if_t<std::is_arithmetic_v<Number>>>
  Data(Number number) : property{static_cast<double>(number)} {}
  Data(std::string text) : property{std::move(text)} {}
  Data(std::string_view text) : Data(std::string(text)) {}
  Data(const char* text) : Data(std::string(text)) {}
  /// Not-a-number is written as null.
  template <class Value>
  Data(const std::optional<Value>& value) : Data(value ? Data(*value) : Data(NAN)) {}
  template <class Item>
  Data(const std::vector<Item>& items) : Data(list(items, [](const Item& item) { return Data(item); })) {}
  Data(Size size) : Data(std::vector{size.width, size.height, size.depth}) {}
  Data(Color color);
  Data(const LegendEntry& entry);
  Data(const Entity& entity);
  Data(const Parameter& parameter);
  Data(const PatternView& pattern);
  Data(const RuleView& rule);
  Data(const Activity& activity);

  template <class Items, class Convert>
  static Data list(const Items& items, const Convert& convert) {
    Data data = false;
    auto& all = data.property.value.emplace<std::vector<Property>>();
    for (const auto& item : items) all.push_back(Data(convert(item)).property);
    return data;
  }

  /// Adds members to an object.
  Data with(Members members) &&;
};

/// Each has a place in the source of that name if it has one there, be it only that of the call that led to it.
Data problemsData(std::span<const Diagnostic> diagnostics, const std::string& sourceName);

/// The model's description, size, parameters and outline.
Data modelData(const Session& session);

Reply jsonReply(const Data& data);
/// These are a line of JSON, then a byte for each cell, whose top bit says that the last turn changed it, and then a
/// float for each cell if there is an overlay.
Reply frameReply(const Snapshot& snapshot, Data::Members more = {});
Reply findingsReply(const Findings& findings, const std::string& sourceName);

}  // namespace gridloom::studio
