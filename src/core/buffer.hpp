#pragma once

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <span>
#include <type_traits>
#include <utility>

#include "core/memory.hpp"

namespace gridloom {

/// A vector of plain data for hot loops. It leaves new elements uninitialised, and lets a loop write past the end
/// before it knows how many elements it will keep.
template <class T>
class Buffer {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  Buffer() = default;
  explicit Buffer(std::size_t size) { resize(size); }
  Buffer(Buffer&& other) noexcept { swap(other); }
  Buffer& operator=(Buffer&& other) noexcept {
    Buffer(std::move(other)).swap(*this);
    return *this;
  }
  ~Buffer() { releaseBlock({data_, bytes_}); }

  /// The pages of a large one cost nothing until they are touched.
  static Buffer zeroed(std::size_t size) {
    Buffer buffer;
    buffer.adopt(allocateZeroedBlock(sizeProduct(size, sizeof(T))));
    buffer.size_ = size;
    return buffer;
  }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  T* data() { return data_; }
  T* begin() { return data_; }
  T* end() { return data_ + size_; }
  T& back() { return data_[size_ - 1]; }
  T& operator[](std::size_t index) { return data_[index]; }
  [[nodiscard]] const T* data() const { return data_; }
  [[nodiscard]] const T* begin() const { return data_; }
  [[nodiscard]] const T* end() const { return data_ + size_; }
  const T& operator[](std::size_t index) const { return data_[index]; }

  void clear() { size_ = 0; }
  void resize(std::size_t size) {
    if (size > capacity_) grow(size);
    size_ = size;
  }
  void assign(std::size_t size, T value) {
    clear();
    resize(size);
    std::fill(begin(), end(), value);
  }
  void assign(std::span<const T> items) {
    clear();
    append(items);
  }
  void append(std::span<const T> items) { endAt(std::copy(items.begin(), items.end(), room(items.size()))); }
  void push(T item) {
    *room(1) = item;
    ++size_;
  }
  T pop() { return data_[--size_]; }

  /// The end, with space for that many more elements. Write them, then pass the new end to endAt().
  T* room(std::size_t count) {
    if (size_ + count > capacity_) [[unlikely]] {
      grow(size_ + count);
    }
    return end();
  }
  void endAt(const T* newEnd) { size_ = newEnd - data_; }

  void swap(Buffer& other) noexcept {
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
    std::swap(bytes_, other.bytes_);
  }

 private:
  void adopt(Block block) {
    data_ = static_cast<T*>(block.start);
    capacity_ = block.bytes / sizeof(T);
    bytes_ = block.bytes;
  }

  [[gnu::noinline]] void grow(std::size_t least) {
    constexpr std::size_t fewest = 16;
    const std::size_t bytes = sizeProduct(std::max({least, 2 * capacity_, fewest}), sizeof(T));
    adopt(growBlock({data_, bytes_}, size_ * sizeof(T), bytes));
  }

  T* data_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace gridloom
