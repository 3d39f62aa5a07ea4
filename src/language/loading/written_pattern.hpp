#pragma once

#include "language/loading/symbols.hpp"

namespace gridloom {

/// Whether the attribute's value has one word on each of several lines of its file.
bool isWrittenInLines(Reader& reader, std::string_view attribute);

/// A pattern that stands in an attribute. For a flat grid, each of its lines may be a row. Throws Error.
Box<Symbol> readWrittenPattern(Reader& reader, std::string_view attribute, bool flat);

}  // namespace gridloom
