// Changes to XML that leave it well formed. Most random changes of bytes do not, and so never get past the parser.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace gridloom::fuzz {

/// Changes a text in place, as the fuzzer sees fit.
using TextMutation = void (*)(std::string& text);

/// These give nothing unless they were given XML.
std::optional<std::string> mutatedXml(std::string_view xml, unsigned seed, TextMutation mutateText);
/// With an element or an attribute from the donor.
std::optional<std::string> graftedXml(std::string_view xml, std::string_view donor, unsigned seed);

}  // namespace gridloom::fuzz
