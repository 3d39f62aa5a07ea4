#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "codecs/xml.hpp"
#include "language/expressions/syntax.hpp"
#include "language/loading/reporter.hpp"
#include "language/loading/schema.hpp"

namespace gridloom {

/// Reads an element's attributes as its spec declares them. A bad value throws Error. An attribute that the spec
/// lacks is warned of at once, and one that nothing has read is warned of by finish().
class Reader {
 public:
  /// `extra` declares what the element may have because of where it stands. The arguments must outlive the reader.
  Reader(const Element& element, const ElementSpec& spec, Reporter& reporter, const AttributeSpecs* extra = nullptr);

  [[nodiscard]] const Element& element() const { return element_; }
  [[nodiscard]] const ElementSpec& spec() const { return spec_; }
  [[nodiscard]] Reporter& reporter() const { return reporter_; }
  [[nodiscard]] bool declares(std::string_view name) const { return findSpec(name) != nullptr; }
  [[nodiscard]] bool has(std::string_view name) const { return element_.find(name) != nullptr; }

  /// With its parameters filled in, and without the white space round it.
  std::string_view text(std::string_view name);
  /// A text that expressions can use as a name.
  std::string_view identifier(std::string_view name);
  bool flag(std::string_view name);
  /// These take any expression that needs no run. A computed fraction is rounded down to an integer.
  std::int64_t integer(std::string_view name);
  double real(std::string_view name);
  /// Resolved as far as can be without a run.
  Syntax expression(std::string_view name, Domain domain = Domain::run);
  /// As it is written, or with the fallback as its value.
  Attribute attribute(std::string_view name);
  /// The name must be declared.
  [[nodiscard]] const AttributeSpec& specOf(std::string_view name) const;

  /// The place of the value, `skip` bytes into its text(); or that of the element, if the attribute is not given.
  [[nodiscard]] Location locate(std::string_view name, std::size_t skip = 0) const;
  [[nodiscard]] Error error(std::string_view name, std::string_view message) const;

  /// Calls `read` with a reader for each child of that kind. An error in one child does not stop the others.
  template <class Read>
  void forEachPart(const ElementSpec& part, Read&& read) const {
    for (const Element& child : element_.children) {
      if (child.name != part.name) continue;
      reporter_.attempt([&] {
        if (!child.conditions.empty())
          throw child.conditions[0].valueAt.error("a <" + child.name + "> cannot depend on the run");
        Reader reader(child, part, reporter_);
        read(reader);
        reader.finish();
      });
    }
  }
  [[nodiscard]] bool hasPart(const ElementSpec& part) const;

  void finish() const;

 private:
  [[nodiscard]] const AttributeSpec* findSpec(std::string_view name) const;
  [[nodiscard]] std::string adviceOn(std::string_view unknown) const;
  /// Marks it as read. Null if the fallback stands in.
  const Attribute* take(std::string_view name);

  const Element& element_;
  const ElementSpec& spec_;
  Reporter& reporter_;
  const AttributeSpecs* extra_;
  std::vector<bool> read_;
  std::map<const Attribute*, std::string> filled_;
};

/// The number that an attribute of this spec takes a value for. Throws Error at `location` if that is out of range.
double admitted(double value, const AttributeSpec& spec, const Location& location);

}  // namespace gridloom
