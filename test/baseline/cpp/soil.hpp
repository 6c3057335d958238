// The grid, its patches and the weather.
#pragma once
#include "world.hpp"

inline uint32_t World::cellAt(int x, int y, int z) const {
  return ((z + 1) * (length + 2) + y + 1) * (width + 2) + x + 1;
}

inline std::array<int, 3> World::place(uint32_t c) const {
  return {int(c % (width + 2)) - 1, int(c / (width + 2) % (length + 2)) - 1, int(c / (width + 2) / (length + 2)) - 1};
}

inline vector<float> World::paint(const json& patches) const {
  vector<float> field(cells);
  for (auto& p : patches) {
    bool everywhere = p["type"] == "homogeneous";
    bool box = p["type"] == "box";
    double r = number(p, "radius", 0);
    double cx = number(p, "xPos", 0);
    double cy = number(p, "yPos", 0);
    double cz = number(p, "zPos", 0);
    double value = number(p, "value", 1);
    double w = number(p, "width", 0);
    double l = number(p, "length", 0);
    double d = number(p, "depth", 0);
    for (int z = 0; z < depth; z++) {
      for (int y = 0; y < length; y++) {
        for (int x = 0; x < width; x++) {
          if (everywhere || (box ? x >= cx && x < cx + w && y >= cy && y < cy + l && z >= cz && z < cz + d
                                 : (x - cx) * (x - cx) + (y - cy) * (y - cy) + (z - cz) * (z - cz) <= r * r))
            field[cellAt(x, y, z)] = std::max<float>(field[cellAt(x, y, z)], value);
        }
      }
    }
  }
  return field;
}

inline void World::buildSoil(const json& soil) {
  const json& size = soil["dimensions"];
  width = number(size, "width");
  length = number(size, "length");
  depth = number(size, "depth");
  cells = size_t(width + 2) * (length + 2) * (depth + 2);
  soilCelsius = number(soil, "temperature");
  pulseEvery = number(soil, "timelapseForChemostatEffect");
  pulseThreshold = number(soil, "thresholdForChemostatEffect");
  pulseSize = number(soil, "increaseForChemostatEffect");
  int n = 0;
  for (int z = -1; z <= 1; z++) {
    for (int y = -1; y <= 1; y++) {
      for (int x = -1; x <= 1; x++) {
        if (x || y || z) offset[n++] = (z * (length + 2) + y) * (width + 2) + x;
      }
    }
  }
  inside.assign(cells, 0);
  for (int z = 0; z < depth; z++) {
    for (int y = 0; y < length; y++) {
      for (int x = 0; x < width; x++)
        inside[cellAt(x, y, z)] = 1;
    }
  }
  moisture = paint(soil["moisture"]["patches"]);
  vector<float> blocked = paint(soil.value("obstacles", json::array()));
  for (uint32_t c = 0; c < cells; c++) {
    if (blocked[c] > 0) {
      inside[c] = 0;
      moisture[c] = 0;
    }
  }
  warmth.assign(cells, 0);
  for (json patch : climate.value("warmPatches", json::array())) {
    double degrees = number(patch, "value");
    patch["value"] = 1;
    vector<float> shape = paint(json::array({patch}));
    for (uint32_t c = 0; c < cells; c++)
      warmth[c] += degrees * shape[c];
  }
  wettest = *std::max_element(moisture.begin(), moisture.end());
  minK = number(soil, "minK");
  maxK = number(soil, "maxK");
  capacity.assign(cells, 0);
  for (uint32_t c = 0; c < cells; c++) {
    if (moisture[c] > 0) {
      moist.push_back(c);
      capacity[c] = minK + (maxK - minK) * moisture[c] / wettest;
    }
  }
  bucket.assign(cells, 0);
}

// Today's temperature and wetness, and what they make of each cell's capacity and fungi.
inline void World::weather() {
  int entry = std::max(day, 1) - 1;
  double nowCelsius = (temperatures.empty() ? soilCelsius : temperatures[entry % temperatures.size()]) +
                      number(climate, "warming", 0) + number(climate, "warmingPerYear", 0) * day / 365 +
                      number(climate, "seasonalAmplitude", 0) *
                          std::cos(2 * std::numbers::pi * (day - number(climate, "warmestDay", 200)) / 365);
  double nowWetness = wetnesses.empty() || !day ? 1 : wetnesses[entry % wetnesses.size()];
  for (auto& e : events) {
    if (e.type == "heat" && e.on(day)) nowCelsius += e.amount;
    if (e.type == "drought" && e.on(day)) nowWetness *= e.amount;
  }
  if (nowCelsius == celsius && nowWetness == wetness) return;
  bool soaked = nowWetness != wetness;
  celsius = nowCelsius;
  wetness = nowWetness;
  for (uint32_t c : moist) {
    double m = moisture[c] * wetness;
    for (auto& f : fungi)
      f.rate[c] = std::max(0.0, f.rateScale * std::exp(-f.energy / (BOLTZMANN * (celsiusIn(c) + 273.15))) * 4 *
                                    (m - f.dry) * (f.wet - m) / ((f.wet - f.dry) * (f.wet - f.dry)));
    if (!soaked) continue;
    capacity[c] = minK + (maxK - minK) * m / wettest;
    float total = fungusIn(c);
    for (auto& f : fungi) {
      if (f.lives && total > capacity[c]) f.mass[c] *= capacity[c] / total;
    }
  }
}

inline double World::celsiusIn(uint32_t c) const {
  return std::clamp(celsius + warmth[c], -20.0, 60.0);
}
