#include "cli/outputs.hpp"

#include "cli/output_names.hpp"
#include "cli/signals.hpp"

namespace gridloom::cli {

void checkOutputs(const Outputs& outputs, const Model& model, std::int32_t seed) {
  const SignalShield shield;
  for (const std::string& pattern : outputs.files) {
    checkSave(model.resultSize(model.size()), expandName(pattern, model.name(), seed), outputs.save);
  }
}

void writeOutputs(const Outputs& outputs, const Model& model, const RunOptions& options, const Level& result,
                  std::vector<std::string>& written) {
  for (const std::string& pattern : outputs.files) {
    const std::string file = expandName(pattern, model.name(), options.seed);
    const SignalShield shield;
    save(result, file, outputs.save);
    written.push_back(file);
  }
}

}  // namespace gridloom::cli
