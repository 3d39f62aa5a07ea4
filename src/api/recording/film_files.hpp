#pragma once

#include <filesystem>
#include <functional>

#include "api/recording/film.hpp"
#include "host/atomic_file.hpp"

namespace gridloom {

/// Whether the name asks for an animation: it holds {frame}, or ends in .gif.
bool isAnimated(const std::filesystem::path& path);

/// Whether the file is a .png or a .gif, which is where a panel can go.
bool isPicture(const std::filesystem::path& path);

/// The path with each {frame} made a number of at least four digits, and as many as the last of `frames` has.
std::filesystem::path framePath(const std::filesystem::path& path, std::int64_t frame, std::int64_t frames);

/// Gives the bytes of the film as a GIF.
void streamGif(const Film& film, const SaveOptions& options, const ByteSink& sink);

/// Writes what record() describes, and tells `onWritten` of each file once it is whole. Throws Error.
void saveFilm(const Film& film, const std::filesystem::path& path, const SaveOptions& options,
              const std::function<void(const std::filesystem::path&)>& onWritten);

}  // namespace gridloom
