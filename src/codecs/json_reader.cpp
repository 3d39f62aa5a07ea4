#include <array>
#include <cstdint>
#include <iterator>
#include <limits>
#include <nlohmann/json.hpp>

#include "codecs/json.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/unicode.hpp"

namespace gridloom {
namespace {

/// Walks a text for the parser, which does not itself tell how far it has come.
struct Cursor {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char** position;

  reference operator*() const { return **position; }
  Cursor& operator++() {
    ++*position;
    return *this;
  }
  bool operator==(const Cursor& other) const { return *position == *other.position; }
};

/// What people and other programs often write that is no JSON, if that is what stands at the offset.
std::string slipNear(std::string_view text, std::size_t offset) {
  if (trim(text).empty()) return "the file is empty";
  const std::string_view before = trim(text.substr(0, offset));
  const std::string_view rest = text.substr(offset);
  if (rest.starts_with("```")) return "this is a Markdown code fence; delete its line";
  if (rest.starts_with("NaN") || rest.starts_with("Inf")) return "a number must be finite, not NaN or Infinity";
  if (rest.starts_with("True") || rest.starts_with("False")) return "write true or false in lower case";
  if (rest.starts_with('\'')) return "text goes in double quotes";
  if ((rest.starts_with('}') || rest.starts_with(']')) && before.ends_with(','))
    return "no comma may follow the last item";
  const std::optional<Lookalike> odd = findLookalike(rest.substr(0, 3));
  return odd && odd->offset == 0 ? std::string(odd->advice) : "";
}

}  // namespace

/// Fills a file from the parser's events, with a stack of its own in the place of recursion.
class JsonFile::Builder final : public nlohmann::json::json_sax_t {
 public:
  Builder(JsonFile& file, const JsonStream& stream)
      : file_(file), source_(file.source_), stream_(stream), position_(source_->text.data()) {}

  void build() {
    const char* end = position_ + source_->text.size();
    nlohmann::json::sax_parse(Cursor{&position_}, Cursor{&end}, this, nlohmann::json::input_format_t::json, true,
                              /*ignore_comments=*/true);
  }

  bool null() override { return inObject() || add({std::numeric_limits<double>::quiet_NaN()}); }
  bool boolean(bool value) override { return add({value}); }
  bool number_integer(std::int64_t value) override { return number(static_cast<double>(value)); }
  bool number_unsigned(std::uint64_t value) override { return number(static_cast<double>(value)); }
  bool number_float(double value, const std::string& /*text*/) override { return number(value); }
  bool string(std::string& value) override {
    const std::optional<double> written = streaming_ ? parseTypedReal(value) : std::nullopt;
    return written ? number(*written) : add({std::move(value)});
  }
  bool binary(binary_t& /*value*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return open({Properties()}); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  bool start_array(std::size_t /*size*/) override {
    requireRoot();
    open({PropertyList()});
    streaming_ = stream_.take && (stream_.anywhere || open_.size() == 2) && open_.end()[-2].key == stream_.name;
    markStream();
    return true;
  }

  bool key(std::string& name) override {
    if (open_.size() == 1) {
      if (!file_.offsets_.emplace(name, offset()).second) throw error(quote(name) + " is given twice");
      itemOffsets_ = &file_.itemOffsets_[name];
    }
    open_.back().key = std::move(name);
    return true;
  }

  bool parse_error(std::size_t /*at*/, const std::string& /*token*/, const nlohmann::json::exception& cause) override {
    if (const std::string slip = slipNear(source_->text, offset()); !slip.empty()) throw error("bad JSON: " + slip);
    // The library's text has its own position before the reason, and a token of any length after it.
    std::string_view reason = cause.what();
    const std::size_t dash = reason.find(" - ");
    reason.remove_prefix(dash != std::string_view::npos ? dash + 3 : reason.find(' ') + 1);
    constexpr std::size_t longest = 100;
    throw error("bad JSON: " + printable(decodeUtf8(reason.substr(0, std::min(reason.find("; last read"), longest)))));
  }

 private:
  struct Container {
    Property property;
    std::string key;  ///< Of the member being read.
  };

  /// Of the last character that the parser has taken.
  [[nodiscard]] std::size_t offset() const { return std::max<std::ptrdiff_t>(position_ - source_->text.data() - 1, 0); }
  [[nodiscard]] Error error(std::string_view message) const { return Location{source_, offset()}.error(message); }
  [[nodiscard]] bool inObject() const {
    return !open_.empty() && std::holds_alternative<Properties>(open_.back().property.value);
  }

  void requireRoot() const {
    if (open_.empty()) throw error("the file must hold a JSON object");
  }

  bool number(double value) {
    if (!streaming_) return add({value});
    // The parser finds the end of a number by taking the character after it.
    try {
      stream_.take(value, offset() - 1);
    } catch (const Error& cause) {
      throw placedAt({source_, offset() - 1}, cause);
    }
    ++taken_;
    return true;
  }

  void markStream() {
    if (streaming_ && stream_.anywhere) attach({static_cast<double>(taken_)});
  }

  void beginValue() {
    if (streaming_) throw error(quote(stream_.name) + " must be a list of numbers");
    if (++values_ > limits::jsonValues) {
      throw error("the file is over the limit of " + std::to_string(limits::jsonValues) + " values");
    }
    if (open_.size() == 2 && !inObject()) itemOffsets_->push_back(offset());
  }

  bool add(Property property) {
    requireRoot();
    beginValue();
    attach(std::move(property));
    return true;
  }

  bool open(Property property) {
    if (open_.size() >= limits::nesting) throw error("nested more than " + std::to_string(limits::nesting) + " deep");
    beginValue();
    open_.push_back({std::move(property)});
    return true;
  }

  bool close() {
    markStream();
    streaming_ = false;
    Property closed = std::move(open_.back().property);
    open_.pop_back();
    if (open_.empty()) {
      file_.root = std::get<Properties>(std::move(closed.value));
    } else {
      attach(std::move(closed));
    }
    return true;
  }

  void attach(Property property) {
    auto& [parent, key] = open_.back();
    if (auto* members = std::get_if<Properties>(&parent.value)) {
      (*members)[key] = std::move(property);
    } else {
      std::get<PropertyList>(parent.value).push_back(std::move(property));
    }
  }

  JsonFile& file_;
  std::shared_ptr<const Source> source_;
  const JsonStream& stream_;
  const char* position_;
  std::vector<Container> open_;
  bool streaming_ = false;
  std::int64_t taken_ = 0;
  std::int64_t values_ = 0;
  std::vector<std::size_t>* itemOffsets_ = nullptr;  ///< Of the root's member being read.
};

JsonFile::JsonFile(std::shared_ptr<const Source> source, const JsonStream& stream) : source_(std::move(source)) {
  Builder(*this, stream).build();
}

Location JsonFile::placeOf(const char* name) const {
  const auto found = offsets_.find(name);
  return {source_, found != offsets_.end() ? found->second : 0};
}

void JsonFile::forEachObject(const char* list,
                             const std::function<void(const Properties&, const Location&)>& visit) const {
  std::size_t index = 0;
  for (const Property& item : *within(list, [&] { return &optionalMember<PropertyList>(root, list); })) {
    const Location place = placeOf(list, index);
    const std::string name = list + ('/' + std::to_string(index++));
    withErrorsAt(place, [&] { visit(propertyAs<Properties>(item, name), place); });
  }
}

Properties parseJson(std::string_view text, const std::string& fileName) {
  return JsonFile(std::make_shared<const Source>(Source{fileName, std::string(text)})).root;
}

template <class T>
PropertyValue<T> propertyAs(const Property& property, std::string_view name) {
  if constexpr (std::is_integral_v<T> && !std::is_same_v<T, bool>) {
    // Beyond 2^53 a double skips whole numbers.
    constexpr std::int64_t most = std::min<std::int64_t>(std::numeric_limits<T>::max(), std::int64_t{1} << 53);
    constexpr std::int64_t least = std::max<std::int64_t>(std::numeric_limits<T>::min(), -(std::int64_t{1} << 53));
    return static_cast<T>(wholeNumber(propertyAs<double>(property, name), quote(name), least, most));
  } else {
    if (const T* value = std::get_if<T>(&property.value)) return *value;
    if (const auto* text = std::get_if<std::string>(&property.value)) {
      if constexpr (std::is_same_v<T, double>) {
        if (const std::optional<double> number = parseTypedReal(*text)) return *number;
        throw Error(quote(name) + " must be a number, not " + quote(*text) + adviceOnNumber(*text));
      } else if constexpr (std::is_same_v<T, bool>) {
        if (const std::string word = lowercase(trim(*text)); word == "true" || word == "false") return word == "true";
      }
    }
    constexpr std::array kinds{"true or false", "a number", "text", "a list", "an object"};
    throw Error(quote(name) + " must be " + kinds[Property{T()}.value.index()] + ", not " +
                kinds[property.value.index()]);
  }
}

template bool propertyAs<bool>(const Property&, std::string_view);
template double propertyAs<double>(const Property&, std::string_view);
template int propertyAs<int>(const Property&, std::string_view);
template std::int64_t propertyAs<std::int64_t>(const Property&, std::string_view);
template const std::string& propertyAs<std::string>(const Property&, std::string_view);
template const PropertyList& propertyAs<PropertyList>(const Property&, std::string_view);
template const Properties& propertyAs<Properties>(const Property&, std::string_view);

}  // namespace gridloom
