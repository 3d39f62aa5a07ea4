#include "core/grid/rule.hpp"

#include <algorithm>
#include <utility>

#include "core/grid/drawing.hpp"

namespace gridloom {

std::vector<Rule> expand(const Rule& rule, Symmetry symmetry) {
  std::vector<Box<SetId>> inputs = variantsOf(rule.input, symmetry);
  std::vector<Box<Value>> outputs = variantsOf(rule.output, symmetry);
  const std::vector<Clip> clips = rule.clip ? rule.clip->variants(symmetry) : std::vector<Clip>();
  std::vector<Rule> variants;
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    const auto same = [&](const Rule& earlier) { return earlier.input == inputs[i] && earlier.output == outputs[i]; };
    if (std::ranges::any_of(variants, same)) continue;
    Rule& variant = variants.emplace_back(rule);
    variant.input = std::move(inputs[i]);
    variant.output = std::move(outputs[i]);
    if (rule.clip) variant.clip = std::make_shared<const Clip>(clips[i]);
  }
  return variants;
}

}  // namespace gridloom
