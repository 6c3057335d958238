// Fungi and foods: their start, their growth or supply, and the chemostat.
#pragma once
#include "world.hpp"

inline void World::addFungus(const json& f) {
  Fungus fungus{
      f["name"],
      number(f, "minimumFungus"),
      std::pow(10, -number(f, "zeroFungi")),
      number(f, "minHR"),
      number(f, "maxHR"),
      number(f, "maxRScale") * std::pow(number(f, "sporeMass"), -0.25) * std::exp(number(f, "NORMALIZATION_B")),
      number(f, "ACTIVATION_ENERGY"),
      paint(f["patches"]),
      {},
      vector<float>(cells),
      vector<float>(cells)};
  for (uint32_t c = 0; c < cells; c++)
    fungus.mass[c] = std::min(fungus.mass[c], 1.f) * 0.99 * capacity[c];
  fungi.push_back(fungus);
}

inline void World::addFood(const json& f) {
  vector<float> painted = paint(f["patches"]), none(cells);
  Fungus food{f["name"], 0, 0, 0, 1, 0, 0, none, {}, none, none, false, number(f, "supply", 0), number(f, "decay", 0)};
  for (uint32_t c : moist) {
    if (painted[c] > 0) food.cells.push_back(c);
  }
  for (uint32_t c : food.cells)
    food.mass[c] = number(f, "start", 0);
  fungi.push_back(food);
}

inline void World::supplyFoods() {
  for (auto& f : fungi) {
    for (uint32_t c : f.cells)
      f.mass[c] = f.mass[c] * (1 - f.decay) + f.supply;
  }
}

inline void World::shareCapacity() {
  for (uint32_t c : moist) {
    float excess = fungusIn(c) / (0.99f * capacity[c]);
    for (auto& f : fungi) {
      if (f.lives && excess > 1) f.mass[c] /= excess;
    }
  }
  for (auto& f : fungi)
    f.initial = f.mass;
}

inline float World::fungusIn(uint32_t c) const {
  float total = 0;
  for (auto& f : fungi) {
    if (f.lives) total += f.mass[c];
  }
  return total;
}

inline void World::addInflow() {
  for (uint32_t c : moist) {
    float total = 0;
    float room = std::max(0.f, capacity[c] - fungusIn(c));
    for (auto& f : fungi)
      total += f.inflow[c];
    for (auto& f : fungi) {
      f.mass[c] += total > room ? f.inflow[c] * room / total : f.inflow[c];
      f.inflow[c] = 0;
      if (f.mass[c] < f.zero) f.mass[c] = 0;
    }
  }
}

inline void World::growFungi() {
  for (auto& f : fungi) {
    if (!f.lives) continue;
    for (uint32_t c : moist) {
      float growth = f.rate[c] * f.mass[c];
      float crowding = capacity[c] > 0 ? std::min(1.f, fungusIn(c) / capacity[c]) : 1;
      f.inflow[c] += growth * (1 - crowding);
      for (int o : offset) {
        if (f.rate[c + o] > 0 && moisture[c + o] > 0) f.inflow[c + o] += growth * crowding / 26;
      }
    }
  }
  addInflow();
}

inline void World::pulse() {
  double now = 0, start = 0;
  for (auto& f : fungi) {
    if (!f.lives) continue;
    for (uint32_t c : moist) {
      now += f.mass[c];
      start += f.initial[c];
    }
  }
  if (pulseEvery > 0 ? day % pulseEvery != 0 : now >= pulseThreshold * start) return;
  for (auto& f : fungi) {
    if (!f.lives) continue;
    for (uint32_t c : moist)
      f.inflow[c] = pulseSize * f.initial[c];
  }
  addInflow();
}
