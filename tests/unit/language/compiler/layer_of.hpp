#pragma once

#include <doctest/doctest.h>

#include <string>

#include "generators/layers/layer.hpp"
#include "gridloom/gridloom.hpp"

namespace gridloom {

/// The layer of an expression, after some other nodes.
inline Layer layerOf(const std::string& expression, Size size, std::int32_t seed = 1, const std::string& before = "") {
  const std::string xml =
      "<sequence values='.#'>" + before + "<layer name='it' expr=\"" + expression + "\"/></sequence>";
  Run run(Model::parse(xml, "layer", {.size = size}), {.seed = seed});
  run.finish();
  return {size, run.layer("it")};
}

}  // namespace gridloom
