#pragma once

namespace gridloom::cli {

/// Makes malloc() keep what is freed, and take huge pages: the first touch of a page costs more than filling it. It
/// affects the whole process, so the library leaves it to main().
void tuneHeapForShortRuns();

}  // namespace gridloom::cli
