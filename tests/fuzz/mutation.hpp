// Changes that leave a file well formed. Most random changes of bytes do not, and so never get past the first checks.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace gridloom::fuzz {

/// Changes a text in place, as the fuzzer sees fit.
using TextMutation = void (*)(std::string& text);

/// These give nothing unless they were given their kind of file.
std::optional<std::string> mutatedJson(std::string_view json, unsigned seed, TextMutation mutateText);
std::optional<std::string> mutatedXml(std::string_view xml, unsigned seed, TextMutation mutateText);
/// With an element or an attribute from the donor.
std::optional<std::string> graftedXml(std::string_view xml, std::string_view donor, unsigned seed);
/// With one part changed, and the checksums put right.
std::optional<std::string> mutatedPng(std::string_view bytes, unsigned seed, TextMutation mutateText);

}  // namespace gridloom::fuzz
