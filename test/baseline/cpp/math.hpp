// Two curves, and the SplitMix64 generator.
#pragma once
#include <cmath>
#include <cstdint>
#include <numbers>
#include <utility>

inline double logistic(double x) {
  return 1 / (1 + std::exp(-x));
}

inline double warming(double q10, double celsius) {
  double x = (celsius - 15) / 10;
  return x >= 0 && x <= 1 ? 1 + (q10 - 1) * x : std::pow(q10, x);
}

struct Random {
  uint64_t state;

  uint64_t next() {
    uint64_t z = state += 0x9e3779b97f4a7c15;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    return z ^ z >> 31;
  }

  double uniform() { return (next() >> 11) * 0x1p-53; }

  double normal() {
    double radius = std::sqrt(-2 * std::log1p(-uniform()));
    return radius * std::cos(2 * std::numbers::pi * uniform());
  }

  uint32_t below(uint32_t n) { return (next() >> 32) * n >> 32; }

  void shuffle(uint32_t* items, size_t n) {
    for (; n > 1; n--)
      std::swap(items[n - 1], items[below(n)]);
  }
};
