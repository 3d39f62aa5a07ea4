#pragma once

#include <string>

#include "core/deadline.hpp"
#include "gridloom/model.hpp"
#include "gridloom/text.hpp"

namespace gridloom {

/// Calls `load` with the deadline of the options' `timeout` and `clock`. Throws LoadTimeout, naming the file.
template <class Options, class Load>
auto loadInTime(const Options& options, const std::string& file, const Load& load) try {
  return load(Deadline(options.timeout, options.clock ? options.clock : systemClock));
} catch (const Deadline::Passed& passed) {
  throw LoadTimeout("loading timed out after " + formatReal(passed.seconds) + " s", file);
}

}  // namespace gridloom
