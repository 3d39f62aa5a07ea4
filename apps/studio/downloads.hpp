// Files for the browser. None of them touches the disk.
#pragma once

#include <string>

#include "gridloom/export.hpp"
#include "studio/session.hpp"

namespace gridloom::studio {

/// A PNG of the result, a few hundred pixels wide. Throws Error if the run fails or takes more than some seconds.
std::string thumbnailOf(const Model& model, RunOptions options);

/// What 'gridloom run -o NAME' would write for the result, or for the level after that turn. With `image`, it is the
/// image that goes beside that file, or empty. `paths` only resolves the way to a tileset. Throws Error.
std::string downloadOf(const Session& session, std::optional<std::int64_t> turn, const std::string& name, bool image,
                       const SaveOptions& look, const Files& paths);

}  // namespace gridloom::studio
