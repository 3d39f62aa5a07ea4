#include "api/c/handles.hpp"
#include "core/text.hpp"

using namespace gridloom;
using namespace gridloom::c;

int32_t gridloom_seed_from_text(const char* text) { return text != nullptr ? seedFromText(text) : 0; }

int32_t gridloom_seed_derived(int32_t first, int32_t index) { return derivedSeed(first, index); }

int32_t gridloom_seed_fresh() { return guarded(nullptr, freshSeed); }

int32_t gridloom_best_of(const gridloom_model* model, int32_t* seed, int32_t candidates, const char* measure,
                         int32_t least, const gridloom_options* options, gridloom_error** error) {
  return guarded(error, [&] {
    const auto& given = gridloom_options::of(options);
    const Best best = bestOf(required(model, "the model")->model, given.seeded(*required(seed, "the seed")),
                             {.candidates = candidates,
                              .measure = required(measure, "the measure"),
                              .least = least != 0,
                              .threads = given.threads});
    if (!best.score) throw Error("no seed gives a level that has the measure " + quote(measure));
    *seed = best.seed;
    return 1;
  });
}
